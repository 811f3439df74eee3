// Copied steps take their parts along, so that they sound the same in another cart. The text is PICO-8's own form:
// in hex, the counts of parts and of steps; each part's number and bytes; each step's channels and a digit of marks.
import { sameBytes } from '../cart/bytes';
import { freeParts, type StepRange, stepsIn } from './arranging';
import { hexOf } from './hex';
import { NO_PART, type Score, type ScoreShape, type Step, upTo } from './score';

/** A channel with this bit plays nothing. */
const OFF = 0x40;

interface Clip {
  readonly parts: ReadonlyMap<number, Uint8Array>;
  readonly steps: readonly Step[];
}

export function copySteps(score: Score, range: StepRange): string {
  const { clipboardTag, instruments, partCount } = score.shape;
  const steps = stepsIn(score, range);
  const played = steps.flatMap(({ parts }) => parts).filter((part) => part !== NO_PART && part < partCount);
  const parts = [...new Set([...played, ...played.flatMap((part) => instruments?.usedBy(score.part(part)) ?? [])])];
  const body = [
    hexOf([parts.length, steps.length]),
    ...parts.map((part) => hexOf([part, ...score.part(part)])),
    ...steps.map(
      ({ parts, marks }) =>
        hexOf(parts.map((part, channel) => (part === NO_PART ? OFF + channel + 1 : part))) + marks.toString(16),
    ),
  ];
  return `[${clipboardTag}]${body.join('')}[/${clipboardTag}]`;
}

function readClip({ clipboardTag, partSize, channelCount, words }: ScoreShape, text: string): Clip {
  const found = new RegExp(`\\[${clipboardTag}\\](.*?)\\[/${clipboardTag}\\]`, 'i').exec(text.replace(/\s/g, ''));
  if (!found) throw new Error(`The clipboard holds no ${words.step}s of this console.`);
  const digits = found[1];
  let at = 0;
  const take = (count: number): number => parseInt(digits.slice(at, (at += count)), 16);
  const bytes = (count: number): number[] => upTo(count).map(() => take(2));

  const [partCount, stepCount] = bytes(2);
  const length = 4 + partCount * (partSize + 1) * 2 + stepCount * (channelCount * 2 + 1);
  if (digits.length !== length || /[^\da-f]/i.test(digits)) {
    throw new Error(`The ${words.step}s on the clipboard are damaged or cut short.`);
  }
  if (stepCount === 0) throw new Error(`The clipboard holds ${words.part}s, but no ${words.step}s.`);
  return {
    parts: new Map(upTo(partCount).map(() => [take(2), Uint8Array.from(bytes(partSize))])),
    steps: upTo(stepCount).map(() => ({
      parts: bytes(channelCount).map((byte) => (byte & OFF ? NO_PART : byte & (OFF - 1))),
      marks: take(1),
    })),
  };
}

/** Finds each of a clip's parts a place: where the score has it already, or else a free one. It writes nothing. */
function placeParts(score: Score, clip: Clip): Map<number, { part: number; bytes: Uint8Array }> {
  const { instruments, partCount, words, isBlank } = score.shape;
  const asInstruments = new Set([...clip.parts.values()].flatMap((bytes) => instruments?.usedBy(bytes) ?? []));
  const free = new Set(freeParts(score));
  const places = new Map<number, { part: number; bytes: Uint8Array }>();
  const instrumentNumbers = new Map<number, number>();

  // Instruments go first, since the others' bytes name them.
  const inOrder = [...clip.parts].sort(([a], [b]) => Number(asInstruments.has(b)) - Number(asInstruments.has(a)));
  for (const [number, original] of inOrder) {
    const isInstrument = asInstruments.has(number);
    const bytes = original.slice();
    if (!isInstrument) instruments?.renumber(bytes, instrumentNumbers);
    const room = upTo(isInstrument && instruments ? instruments.count : partCount);
    const holdsIt = (part: number): boolean => sameBytes(score.part(part), bytes);
    const isTaken = (part: number): boolean => [...places.values()].some((place) => place.part === part);
    // Two blank parts are alike only until one is written in, so a blank one is never shared with another number.
    const part = [
      ...[number].filter(holdsIt),
      ...(isBlank(bytes) ? [] : room.filter(holdsIt)),
      ...[number, ...free].filter((part) => free.has(part)),
    ].find((part) => room.includes(part) && !isTaken(part));
    if (part === undefined) {
      const where = isInstrument ? `among the first ${room.length}, for an instrument of` : 'for all that is in';
      throw new Error(`There are too few free ${words.part}s ${where} the copied ${words.step}s.`);
    }
    places.set(number, { part, bytes });
    if (isInstrument) instrumentNumbers.set(number, part);
  }
  return places;
}

/** Writes over the steps from `first` on, and gives their range. If it throws, nothing has changed. */
export function pasteSteps(score: Score, track: number, first: number, text: string): StepRange {
  const { stepCount, words } = score.shape;
  const clip = readClip(score.shape, text);
  const last = first + clip.steps.length - 1;
  if (last >= stepCount) throw new Error(`${clip.steps.length} ${words.step}s do not fit from ${first} on.`);

  const places = placeParts(score, clip);
  for (const { part, bytes } of places.values()) score.part(part).set(bytes);
  clip.steps.forEach(({ parts, marks }, offset) =>
    score.setStep(track, first + offset, { parts: parts.map((part) => places.get(part)?.part ?? part), marks }),
  );
  return { track, first, last };
}
