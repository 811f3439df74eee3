import type { Audition } from './audition';
import type { Part } from './tracker';

/** How to play a sound, if not whole and as it is stored. */
export interface SoundCue {
  /** For a sound made of notes: the first row, and how many to play. */
  readonly from?: number;
  readonly rows?: number;
  /** For a sound that can be played at any pitch: the note, and for how long. */
  readonly note?: number;
  readonly seconds?: number;
}

/** The row that a sound is on, or the step of each of its envelopes. */
export type SoundPosition = readonly number[];

/** A console's sound effects. */
export interface Sounds {
  /** In each bank. */
  readonly count: number;
  isEmpty(data: Uint8Array, bank: number, sound: number): boolean;
  /** For a console whose sounds are rows of notes. */
  part?(bank: number, sound: number): Part;
  audition(data: Uint8Array, bank: number, sound: number, cue?: SoundCue): Audition<SoundPosition>;
}
