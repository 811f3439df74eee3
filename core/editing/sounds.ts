// Sound effects as every console has them: rows of values, drawn as lanes, and a few settings.
import type { Audition } from './audition';
import type { View } from './editing';
import type { Shelf } from './shelf';
import type { Column, Part } from './tracker';

/** How to play a sound, if not whole and as it is stored. */
export interface SoundCue {
  /** For a sound made of notes: the first row, and how many to play. */
  readonly from?: number;
  readonly rows?: number;
  /** For a sound that has a `keyboard`. */
  readonly note?: number;
  /** How long the note, or each of the rows, lasts. */
  readonly seconds?: number;
  /** It is going to be repeated, which a console that can do so without a gap does by itself. */
  readonly repeats?: boolean;
}

/** The row that a sound is on, or the step of each of its envelopes. */
export type SoundPosition = readonly number[];

/** A whole number that belongs to a sound or a lane. A switch holds 0 or 1, and a choice has `names`. */
export interface Setting {
  readonly kind: 'number' | 'switch' | 'choice';
  readonly label: string;
  /** For the tooltip. */
  readonly doc: string;
  readonly min: number;
  readonly max: number;
  /** From `min` on. */
  readonly names?: readonly string[];
  /** From `min` on, to be shown in place of the names: SVG paths to stroke on a grid of 16, and CSS colours. */
  readonly icons?: readonly string[];
  readonly colors?: readonly string[];
  /** What a value comes to in other terms, such as `150 BPM`. */
  explain?(value: number): string;
  read(data: Uint8Array): number;
  write(data: Uint8Array, value: number): void;
}

/** `end` is the first row after it. */
export interface RowRange {
  readonly start: number;
  readonly end: number;
}

export interface Loop {
  /** Nothing if it is off. */
  read(data: Uint8Array): RowRange | undefined;
  /** Takes the nearest loop that can be stored. */
  write(data: Uint8Array, rows: RowRange | undefined): void;
}

/** One column of a part as a graph. */
export interface Lane {
  readonly label: string;
  readonly part: Part;
  readonly column: Column;
  /** `icons` is a single row that is painted with the pen. */
  readonly look: 'notes' | 'bars' | 'dots' | 'icons' | 'wave';
  /** Its share of the height. */
  readonly weight: number;
  /** The value that bars grow from, and that is called 0. */
  readonly zero?: number;
  /** A CSS colour, or the column whose colours the rows take. */
  readonly color: string | Column;
  /** Its entry in a `SoundPosition`. */
  readonly playhead?: number;
  readonly loop?: Loop;
  readonly settings?: readonly Setting[];
  /** Whether its values are the numbers of `Sounds.waves`. */
  readonly picksWaves?: boolean;
  /** How many rows are ever played, if not all. */
  playedRows?(data: Uint8Array): number;
}

/** How one sound is edited. */
export interface Sound {
  readonly part: Part;
  /** The first is also its thumbnail. */
  readonly lanes: readonly Lane[];
  readonly hasTracker: boolean;
  /** In groups that stay together. */
  readonly settings: readonly (readonly Setting[])[];
  /** For a sound that is played at any pitch. `base` is the note that it has by itself. */
  readonly keyboard?: { readonly max: number; readonly firstOctave: number; readonly base?: Setting };
}

/** Waveforms that a bank's sounds share. */
export interface Waves extends Shelf {
  lane(bank: number, wave: number): Lane;
  /** Something that cannot be seen from its shape. */
  remark(data: Uint8Array, bank: number, wave: number): string | undefined;
}

/** A piece of music, or another sound, that plays a sound. */
export interface SoundUse {
  /** In the plural, for all uses of its kind: `Patterns`. */
  readonly heading: string;
  readonly text: string;
  readonly view: View;
}

/** A console's sound effects. */
export interface Sounds extends Shelf {
  readonly waves?: Waves;
  /** Where the console's editor has keys of its own for moving all notes. */
  readonly keys?: Readonly<Record<'semitoneUp' | 'semitoneDown' | 'octaveUp' | 'octaveDown', string>>;
  isEmpty(data: Uint8Array, bank: number, sound: number): boolean;
  /** For a console whose music is made of its sounds' rows. */
  part?(bank: number, sound: number): Part;
  /** It reads `data` only to tell which form the sound has. */
  sound(data: Uint8Array, bank: number, sound: number): Sound;
  /** A sentence on how long it lasts. */
  describe(data: Uint8Array, bank: number, sound: number): string;
  usesOf(data: Uint8Array, bank: number, sound: number): SoundUse[];
  audition(data: Uint8Array, bank: number, sound: number, cue?: SoundCue): Audition<SoundPosition>;
}
