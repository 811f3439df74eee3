// Music as every console has it: a track is a list of steps, and a step gives each channel a part to play.

/** Stands for a channel that plays nothing. */
export const NO_PART = -1;

export interface Step {
  /** For each channel, a part counted from 0, or `NO_PART`. */
  readonly parts: readonly number[];
  /** Bit n is whether the console's nth mark is set. */
  readonly marks: number;
}

/** How a step plays. */
export interface Flow {
  readonly seconds: number;
  /** The step that follows it; nothing if the music stops. */
  readonly next: number | undefined;
}

/** For consoles whose first few parts can be the instruments of the others. */
export interface Instruments {
  readonly count: number;
  usedBy(part: Uint8Array): number[];
  renumber(part: Uint8Array, numbers: ReadonlyMap<number, number>): void;
}

/** What a console's music is made of, whatever the cart. */
export interface ScoreShape {
  /** The console's own words, in lower case. `row` is a line of the tracker. */
  readonly words: { readonly step: string; readonly part: string; readonly row: string };
  readonly trackCount: number;
  readonly stepCount: number;
  readonly channelCount: number;
  readonly partCount: number;
  /** In bytes. */
  readonly partSize: number;
  /** The number that the console shows for part 0. */
  readonly firstPart: number;
  readonly instruments?: Instruments;
  /** What encloses copied steps: `[tag]…[/tag]`. */
  readonly clipboardTag: string;
  /** Whether a part's bytes hold nothing to be heard or obeyed. */
  isBlank(part: Uint8Array): boolean;
  /** Makes a blank part keep time with another, where parts have a pace of their own. */
  keepTime?(part: Uint8Array, other: Uint8Array): void;
}

/** The music of one bank. It is a view: it reads and writes the cart's data in place. */
export interface Score {
  readonly shape: ScoreShape;
  step(track: number, index: number): Step;
  setStep(track: number, index: number, step: Step): void;
  flow(track: number, index: number): Flow;
  part(part: number): Uint8Array;
  /** The notes that a part has in a track, row by row, for a picture: a pitch, or nothing for a row without one. */
  melody(track: number, part: number): (number | undefined)[];
}

export const upTo = (count: number): number[] => Array.from({ length: count }, (_, index) => index);

export function stepsOf(score: Score, track: number): Step[] {
  return upTo(score.shape.stepCount).map((index) => score.step(track, index));
}

export function emptyStep({ channelCount }: ScoreShape): Step {
  return { parts: upTo(channelCount).map(() => NO_PART), marks: 0 };
}

export function isSilent({ parts }: Step): boolean {
  return parts.every((part) => part === NO_PART);
}

/** As the console shows it. */
export function partNumber({ firstPart }: ScoreShape, part: number): string {
  return String(part + firstPart).padStart(2, '0');
}
