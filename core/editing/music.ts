import type { Audition } from './audition';
import type { MusicKeys } from './music-keys';
import type { Score } from './score';
import type { Part } from './tracker';

/** A step of one of a bank's tracks. */
export interface StepPlace {
  readonly bank: number;
  readonly track: number;
  readonly step: number;
}

export interface MusicCue extends StepPlace {
  /** A row of one channel to start at, since channels may go through their rows at different speeds. */
  readonly from?: { readonly channel: number; readonly row: number };
  /** Plays this step over and over. */
  readonly staysOnStep?: boolean;
  /** Notes carry over from one step to the next. */
  readonly sustains?: boolean;
  /** Asked as it plays. Bit n silences channel n, which still keeps time. */
  muted?(): number;
}

export interface MusicPosition {
  readonly step: number;
  /** By channel; nothing for one that is not playing. */
  readonly rows: readonly (number | undefined)[];
}

/** A switch on a step that steers the music. */
export interface Mark {
  readonly label: string;
  readonly icon: 'loopStart' | 'loopEnd' | 'stop';
  readonly key: string;
}

/** A number or a choice that each track, or each part, has. */
export interface Setting {
  readonly label: string;
  readonly title: string;
  readonly min: number;
  readonly max: number;
  /** Of a choice, from `min` on. */
  readonly names?: readonly string[];
  read(data: Uint8Array, bank: number, owner: number): number;
  write(data: Uint8Array, bank: number, owner: number, value: number): void;
}

/** One channel of a step, as the tracker shows it. */
export interface Lane {
  readonly grid: Part;
  /** How many of its rows are reached before the step is over. */
  readonly played: number;
  /** The rows that repeat, the end not included. */
  readonly loop?: { readonly start: number; readonly end: number };
  /** On how it fits into its step: a few words, and a sentence for the tooltip. */
  readonly remark?: { readonly text: string; readonly title: string; readonly isWarning: boolean };
}

/** A console's music. */
export interface Music {
  /** What the number in a call to play music stands for. */
  readonly startsBy: 'track' | 'step';
  readonly marks: readonly Mark[];
  readonly trackSettings: readonly Setting[];
  readonly partSettings: readonly Setting[];
  /** Whether a call can ask for `MusicCue.sustains`. */
  readonly canSustain: boolean;
  /** Where the console's keys are not the usual ones. */
  readonly keys: Partial<MusicKeys>;
  score(data: Uint8Array, bank: number): Score;
  /** How many rows the tracker shows. */
  rows(data: Uint8Array, place: StepPlace): number;
  lanes(data: Uint8Array, place: StepPlace): Lane[];
  /** In words, for a console whose columns do not speak for themselves. `column` is an id. */
  explain?(data: Uint8Array, bank: number, part: number, row: number, column: string): string;
  /** The sound that a part plays at a row, for the sound editor to open. */
  soundAt(data: Uint8Array, bank: number, part: number, row: number): number | undefined;
  /** One row by itself, as it is typed; nothing if it has no note. */
  auditionRow(data: Uint8Array, bank: number, part: number, row: number): Audition<unknown> | undefined;
  /** What the running machine plays from there on. It has `looped` when it comes to a place for the second time. */
  audition(data: Uint8Array, cue: MusicCue): Audition<MusicPosition>;
}
