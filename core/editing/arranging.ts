// Changes to the list of steps. One that cannot be made whole throws before it has changed anything.
import { emptyStep, isSilent, NO_PART, type Score, type Step, stepsOf, upTo } from './score';

/** Steps of one track, both ends included. */
export interface StepRange {
  readonly track: number;
  readonly first: number;
  readonly last: number;
}

/** One channel of one step. */
export interface Slot {
  readonly track: number;
  readonly step: number;
  readonly channel: number;
}

export function stepsIn(score: Score, { track, first, last }: StepRange): Step[] {
  return stepsOf(score, track).slice(first, last + 1);
}

function setSteps(score: Score, track: number, first: number, steps: readonly Step[]): void {
  steps.forEach((step, offset) => score.setStep(track, first + offset, step));
}

export function setPart(score: Score, { track, step, channel }: Slot, part: number): void {
  const { parts, marks } = score.step(track, step);
  score.setStep(track, step, { parts: parts.with(channel, part), marks });
}

export function toggleMark(score: Score, track: number, step: number, mark: number): void {
  const { parts, marks } = score.step(track, step);
  score.setStep(track, step, { parts, marks: marks ^ (1 << mark) });
}

export function clearSteps(score: Score, range: StepRange): void {
  const cleared = stepsIn(score, range).map(() => emptyStep(score.shape));
  setSteps(score, range.track, range.first, cleared);
}

/** The later steps move up. */
export function deleteSteps(score: Score, { track, first, last }: StepRange): void {
  const fresh = upTo(last - first + 1).map(() => emptyStep(score.shape));
  setSteps(score, track, first, [...stepsOf(score, track).slice(last + 1), ...fresh]);
}

/** The later steps move down, as long as none that plays anything falls off the end. */
export function insertSteps(score: Score, track: number, at: number, steps: readonly Step[]): void {
  const { stepCount, words } = score.shape;
  const moved = [...steps, ...stepsOf(score, track).slice(at)];
  if (!moved.slice(stepCount - at).every(isSilent)) {
    throw new Error(`There is no room: music would be pushed past ${words.step} ${stepCount - 1}.`);
  }
  setSteps(score, track, at, moved.slice(0, stepCount - at));
}

/** Swaps the range with the step above or below it. False at either end. */
export function moveSteps(score: Score, range: StepRange, by: 1 | -1): boolean {
  const { track, first, last } = range;
  if (first + by < 0 || last + by >= score.shape.stepCount) return false;
  const steps = stepsIn(score, range);
  if (by < 0) setSteps(score, track, first - 1, [...steps, score.step(track, first - 1)]);
  else setSteps(score, track, first, [score.step(track, last + 1), ...steps]);
  return true;
}

/** Every channel of every step that plays a part. */
export function slotsOf(score: Score, part: number): Slot[] {
  return upTo(score.shape.trackCount).flatMap((track) =>
    stepsOf(score, track).flatMap(({ parts }, step) =>
      parts.flatMap((played, channel) => (played === part ? [{ track, step, channel }] : [])),
    ),
  );
}

/** The parts that are blank and that nothing plays. Those that could serve as instruments come last. */
export function freeParts(score: Score): number[] {
  const { shape } = score;
  const parts = upTo(shape.partCount);
  const used = new Set([
    ...upTo(shape.trackCount).flatMap((track) => stepsOf(score, track).flatMap((step) => step.parts)),
    ...parts.flatMap((part) => shape.instruments?.usedBy(score.part(part)) ?? []),
  ]);
  const kept = shape.instruments?.count ?? 0;
  return [...parts.slice(kept), ...parts.slice(0, kept)].filter(
    (part) => !used.has(part) && shape.isBlank(score.part(part)),
  );
}

function firstFreePart(score: Score): number {
  const part = freeParts(score).at(0);
  if (part === undefined) throw new Error(`All ${score.shape.partCount} ${score.shape.words.part}s are in use.`);
  return part;
}

/** Gives a channel the next free part, which keeps time with the rest of its step, or else with the step before. */
export function giveFreePart(score: Score, slot: Slot): void {
  const part = firstFreePart(score);
  const neighbours = [slot.step, Math.max(0, slot.step - 1)].flatMap((step) => score.step(slot.track, step).parts);
  const other = neighbours.find((other) => other !== NO_PART && other < score.shape.partCount);
  if (other !== undefined) score.shape.keepTime?.(score.part(part), score.part(other));
  setPart(score, slot, part);
}

/** Gives a channel a copy of its part, to be changed without changing the other steps that play it. */
export function giveOwnCopy(score: Score, slot: Slot): void {
  const original = score.step(slot.track, slot.step).parts[slot.channel];
  if (original === NO_PART) return;
  const copy = firstFreePart(score);
  score.part(copy).set(score.part(original));
  setPart(score, slot, copy);
}
