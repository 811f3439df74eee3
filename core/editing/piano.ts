// The computer's keyboard as a piano, and the names of notes.

export const OCTAVE = 12;
const NAMES = ['C-', 'C#', 'D-', 'D#', 'E-', 'F-', 'F#', 'G-', 'G#', 'A-', 'A#', 'B-'];

const codeOf = (key: string): string => (key.length > 1 ? key : /\d/.test(key) ? `Digit${key}` : `Key${key}`);
/** By place on the keyboard, so that the shape is the same in every layout. The second row is an octave up. */
const ROWS = [[...'ZSXDCVGBHNJM', 'Comma', 'L', 'Period', 'Semicolon', 'Slash'], [...'Q2W3ER5T6Y7UI9O0P']].map((row) =>
  row.map(codeOf),
);

/** Semitones above the lower row's C. Shift takes the lower row an octave down, and the upper row one up. */
export function pianoKey(code: string, shift = false): number | undefined {
  const row = ROWS.findIndex((codes) => codes.includes(code));
  if (row < 0) return undefined;
  return ROWS[row].indexOf(code) + OCTAVE * (shift ? [-1, 2][row] : row);
}

/** As a tracker writes it: `C-4`, `F#2`. `firstOctave` is what the console calls its lowest. */
export function noteName(note: number, firstOctave: number): string {
  return `${NAMES[note % OCTAVE]}${Math.floor(note / OCTAVE) + firstOctave}`;
}

export function isBlackKey(note: number): boolean {
  return NAMES[note % OCTAVE].endsWith('#');
}
