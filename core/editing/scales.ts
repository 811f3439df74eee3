import { OCTAVE } from './piano';

/** Each with its semitones above the root. */
export const SCALES = [
  { name: 'minor pent.', degrees: [0, 3, 5, 7, 10] },
  { name: 'major pent.', degrees: [0, 2, 4, 7, 9] },
  { name: 'major', degrees: [0, 2, 4, 5, 7, 9, 11] },
  { name: 'minor', degrees: [0, 2, 3, 5, 7, 8, 10] },
  { name: 'harm. minor', degrees: [0, 2, 3, 5, 7, 8, 11] },
  { name: 'dorian', degrees: [0, 2, 3, 5, 7, 9, 10] },
  { name: 'blues', degrees: [0, 3, 5, 6, 7, 10] },
  { name: 'diminished', degrees: [0, 2, 3, 5, 6, 8, 9, 11] },
  { name: 'whole tone', degrees: [0, 2, 4, 6, 8, 10] },
];

export interface Scale {
  /** Semitones above C. */
  readonly root: number;
  /** An index of `SCALES`. */
  readonly kind: number;
}

export function isInScale({ root, kind }: Scale, note: number): boolean {
  return SCALES[kind].degrees.includes((note - root + OCTAVE) % OCTAVE);
}

/** The nearest note of the scale from 0 to `max`; of two as near, the lower. */
export function snapTo(scale: Scale, note: number, max: number): number {
  for (let distance = 0; distance < OCTAVE; distance++) {
    const near = [note - distance, note + distance].find((each) => each >= 0 && each <= max && isInScale(scale, each));
    if (near !== undefined) return near;
  }
  return note;
}
