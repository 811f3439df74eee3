import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { clockOf } from '../../../core/machine/session/clock';
import { FRAME_MS, GameTime } from '../../../core/pixelbox/run/game-time';

let time: GameTime;
let seen: unknown[];

beforeEach(() => {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'performance'] });
  seen = [];
  time = new GameTime(clockOf(globalThis), (error) => seen.push(error));
});
afterEach(() => void vi.useRealTimers());

test('a pause leaves no gap in time, and holds timers', () => {
  const start = time.now();
  time.setTimer(() => seen.push(time.now() - start), 100, false);
  vi.advanceTimersByTime(60);
  time.pause();
  vi.advanceTimersByTime(5000);
  expect([time.now() - start, seen]).toEqual([60, []]);
  time.resume();
  time.resume();
  vi.advanceTimersByTime(500);
  expect(seen).toEqual([100]);
});

test('a step runs the timers that are due, in order, and then one frame', () => {
  const loop = () => {
    seen.push('frame');
    time.requestFrame(loop);
  };
  time.requestFrame(loop);
  time.pause();
  const start = time.now();
  for (const ms of [25, 10, 5]) time.setTimer(() => seen.push(ms), ms, false);
  time.tick();
  time.step();
  time.step();
  expect(seen).toEqual([5, 10, 'frame', 25, 'frame']);
  expect(time.now() - start).toBeCloseTo(2 * FRAME_MS);
  expect(time.frame).toBe(2);
});

test('an interval outlasts its errors, until it clears itself', () => {
  const id = time.setTimer(
    () => {
      if (seen.length === 2) time.clearTimer(id);
      throw seen.length;
    },
    10,
    true,
  );
  vi.advanceTimersByTime(100);
  expect(seen).toEqual([0, 1, 2]);
});

test('a frame callback can cancel a later one, and its error spares the rest', () => {
  time.requestFrame(() => {
    time.cancelFrame(second);
    throw 'oops';
  });
  const second = time.requestFrame(() => seen.push('second'));
  time.requestFrame(() => seen.push('third'));
  time.tick();
  time.tick();
  expect([seen, time.frame, time.wantsFrame]).toEqual([['oops', 'third'], 1, false]);
});
