// How sounds and music lie in a ROM or in RAM.
import { MUSIC, SOUNDS } from '../memory-map';

export const SOUND_COUNT = 64;
export const NOTE_COUNT = 32;
export const SOUND_SIZE = 2 + 2 * NOTE_COUNT;
export const MUSIC_ROWS = 64;
export const ROW_SIZE = 4;

/** Sound is timed in ticks. */
export const TICK_RATE = 120;
export const TICKS_PER_FRAME = 4;

/** In each byte of a music row, above its sound. */
export const PLAYED = 0x40;
export const FLAG = 0x80;
/** Which byte of a row has which flag. */
export const LOOP_START = 0;
export const LOOP_END = 1;
const STOP = 2;

export const ENVELOPE_NAMES = ['flat', 'plucked', 'swelling', 'swelling and falling'];
// prettier-ignore
export const INSTRUMENT_NAMES = ['triangle', 'tilted saw', 'saw', 'square', 'pulse', 'organ', 'noise', 'phaser', 'sine'];
export const Effect = { none: 0, slide: 1, vibrato: 2, drop: 3, fadeIn: 4, fadeOut: 5 } as const;

export interface Timbre {
  readonly envelope: number;
  readonly instrument: number;
}

export interface Note {
  /** Semitones from C1. */
  readonly pitch: number;
  /** 0 to 7. */
  readonly volume: number;
  readonly effect: number;
}

export function soundAt(sound: number): number {
  return SOUNDS + sound * SOUND_SIZE;
}

export function noteAt(sound: number, index: number): number {
  return soundAt(sound) + 2 + 2 * index;
}

/** The ticks that each note of a sound lasts. */
export function periodOf(memory: Uint8Array, sound: number): number {
  return memory[soundAt(sound)] + TICKS_PER_FRAME;
}

/** From the second byte of a sound or of a register. */
export function readTimbre(memory: Uint8Array, at: number): Timbre {
  return { envelope: memory[at] >> 6, instrument: memory[at] & 63 };
}

export function writeTimbre(memory: Uint8Array, at: number, { envelope, instrument }: Timbre): void {
  memory[at] = (envelope << 6) | instrument;
}

/** From two bytes of a sound, or the last two of a register. */
export function readNote(memory: Uint8Array, at: number): Note {
  return { pitch: memory[at] & 63, volume: memory[at + 1] & 7, effect: (memory[at + 1] >> 3) & 7 };
}

/** The two top bits of both bytes mean nothing in a sound, and stay. */
export function writeNote(memory: Uint8Array, at: number, { pitch, volume, effect }: Note): void {
  memory[at] = (memory[at] & 0xc0) | pitch;
  memory[at + 1] = (memory[at + 1] & 0xc0) | (effect << 3) | volume;
}

/** For each track of a music row, its sound if it plays one. */
export function tracksOf(memory: Uint8Array, row: number): (number | undefined)[] {
  const at = MUSIC + row * ROW_SIZE;
  return Array.from(memory.subarray(at, at + ROW_SIZE), (byte) => (byte & PLAYED ? byte & 63 : undefined));
}

/** That of its slowest sound, or 0 if it has none. */
export function periodOfRow(memory: Uint8Array, row: number): number {
  return Math.max(...tracksOf(memory, row).map((sound) => (sound === undefined ? 0 : periodOf(memory, sound))));
}

export function hasFlag(memory: Uint8Array, row: number, which: number): boolean {
  return (memory[MUSIC + row * ROW_SIZE + which] & FLAG) !== 0;
}

/** The row that follows one, or nothing if the music stops there. A loop without a start repeats its last row. */
export function rowAfter(memory: Uint8Array, row: number): number | undefined {
  if (!hasFlag(memory, row, LOOP_END)) return hasFlag(memory, row, STOP) ? undefined : (row + 1) % MUSIC_ROWS;
  for (let start = row; start >= 0; start--) if (hasFlag(memory, start, LOOP_START)) return start;
  return row;
}
