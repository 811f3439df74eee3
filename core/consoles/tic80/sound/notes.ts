import { OCTAVE } from './layout';

const NAMES = ['C-', 'C#', 'D-', 'D#', 'E-', 'F-', 'F#', 'G-', 'G#', 'A-', 'A#', 'B-'];
const A_440 = 57;
/** Chords reach a little above the eight octaves. */
const HIGHEST = 103;

/** The console tunes its notes to whole hertz. */
const FREQUENCIES = Array.from({ length: HIGHEST + 1 }, (_, note) => Math.round(440 * 2 ** ((note - A_440) / OCTAVE)));

export function frequencyOf(note: number): number {
  return FREQUENCIES[Math.max(0, Math.min(note, HIGHEST))];
}

/** The note of a name such as `C#4`. The console counts octaves from 1, and takes any character for the digit. */
export function noteNamed(name: string): number | undefined {
  const semitone = NAMES.indexOf(name.slice(0, 2));
  if (semitone < 0 || name.length !== 3) return undefined;
  return (name.charCodeAt(2) - '1'.charCodeAt(0)) * OCTAVE + semitone;
}

export function nameOfNote(note: number): string {
  return `${NAMES[note % OCTAVE]}${Math.floor(note / OCTAVE) + 1}`;
}
