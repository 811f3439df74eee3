import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import type { Seek } from '../../../core/machine/session/protocol';
import { pixelAfterKey } from '../../../webviews/player/geometry';
import { Inspector } from '../../../webviews/player/pixel/inspector';
import { peakAt, positionAfterKey, positionAt, stretchBetween } from '../../../webviews/player/timeline/axis';
import { LoadLog } from '../../../webviews/player/timeline/load-log';
import { Scrubber } from '../../../webviews/player/timeline/scrubber';

/** Questions that are answered when the test says so. */
function slowly<Question, Answer>() {
  const asked: Question[] = [];
  const waiting: ((answer: Answer) => void)[] = [];
  return {
    asked,
    ask: (question: Question) => (asked.push(question), new Promise<Answer>((resolve) => waiting.push(resolve))),
    answer: (answer: Answer) => (waiting.shift()!(answer), new Promise(setImmediate)),
  };
}

describe('the graph', () => {
  test('keeps one slow frame in an hour of play, in its place', () => {
    const log = new LoadLog();
    for (let index = 0; index < 216_000; index++) log.set(index, index === 123_456 ? 1.9 : 0.3);
    const peaks = log.peaks(0, 216_000, 400);
    expect(peaks.loads.length).toBeLessThanOrEqual(400);
    expect(peaks.loads.filter((load) => load !== 0.3)).toEqual([1.9]);
    expect(peakAt(peaks, 123_457)).toBe(1.9);
  });

  test('agrees with a plain list through any overwriting and cutting', () => {
    const change = fc.tuple(fc.nat(300), fc.option(fc.integer({ min: 1, max: 99 })));
    const agrees = fc.property(fc.array(change), fc.nat(50), (changes, from) => {
      const [log, plain] = [new LoadLog(), [] as number[]];
      for (const [index, load] of changes) {
        if (load === null) log.resize((plain.length = index));
        else log.set(index, (plain[index] = load));
      }
      const { start, framesEach, loads } = log.peaks(Math.min(from, plain.length), plain.length, 8);
      const expected = Array.from({ length: Math.ceil((plain.length - start) / framesEach) }, (_, bar) =>
        Math.max(0, ...plain.slice(start + bar * framesEach, start + (bar + 1) * framesEach).filter(Boolean)),
      );
      expect(loads).toEqual(expected);
    });
    fc.assert(agrees, { seed: 1 });
  });
});

test('the slider stays within history, and a stretch counts its frames from 1', () => {
  const overview = { first: 100, frame: 150, last: 200, frameRate: 30, peaks: { start: 0, framesEach: 1, loads: [] } };
  expect([-1, 0.25, 2].map((share) => positionAt(overview, share))).toEqual([100, 125, 200]);
  const keys = ['ArrowLeft', 'PageDown', 'PageUp', 'Home', 'End', 'a'];
  expect(keys.map((key) => positionAfterKey(overview, 180, key))).toEqual([179, 150, 200, 100, 200, undefined]);
  expect(stretchBetween(overview, 250, 190)).toEqual({ first: 191, last: 200 });
  expect(stretchBetween(overview, 210, 250)).toBeUndefined();
});

describe('scrubbing', () => {
  test('lets each preview arrive, skips those that it has passed, and stops where it was let go', async () => {
    const { asked, ask, answer } = slowly<Seek, boolean>();
    const scrubber = new Scrubber(ask, () => {});
    for (const frame of [9, 8, 7]) scrubber.preview(frame);
    await answer(true);
    scrubber.preview(6);
    scrubber.settle();
    expect(asked).toEqual([{ frame: 9, isPreview: true }, { frame: 7, isPreview: true }, { frame: 6 }]);
    await answer(true);
    expect(scrubber.target).toBe(6);
    await answer(false);
    expect(scrubber.target).toBeUndefined();
  });

  test('does not pull back a cart that was told to go on', async () => {
    const { asked, ask, answer } = slowly<Seek, boolean>();
    const scrubber = new Scrubber(ask, () => {});
    scrubber.preview(9);
    await answer(false);
    scrubber.settle();
    scrubber.preview(5);
    await answer(true);
    scrubber.overtaken();
    scrubber.settle();
    expect(asked.every(({ isPreview }) => isPreview)).toBe(true);
  });
});

test('the mark stays on the screen, and only its last place is answered', async () => {
  const screen = { width: 128, height: 128 };
  expect(pixelAfterKey({ x: 3, y: 9 }, { key: 'ArrowLeft', shiftKey: true }, screen)).toEqual({ x: 0, y: 9 });
  const { asked, ask, answer } = slowly<{ x: number }, { frame: number; strokes: [] }>();
  const inspector = new Inspector(ask, () => {});
  for (const x of [1, 2, 3]) inspector.mark({ x, y: 0 });
  await answer({ frame: 1, strokes: [] });
  expect(inspector.answer).toBeUndefined();
  await answer({ frame: 3, strokes: [] });
  expect(asked.map(({ x }) => x)).toEqual([1, 3]);
  expect([inspector.answer, inspector.isBusy]).toEqual([{ frame: 3, strokes: [] }, false]);
});
