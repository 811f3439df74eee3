import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { NO_INPUT } from '../../../../core/machine/input';
import { clockOf } from '../../../../core/machine/session/clock';
import { HEADLESS } from '../../../../core/machine/session/frontend';
import { OutputBuffer } from '../../../../core/machine/session/output-buffer';
import { Runner } from '../../../../core/machine/session/runner';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

/** A machine that needs two slices for each frame. */
function setUp(frameRate: number) {
  let slices = 0;
  const machine = {
    frame: 0,
    frameRate,
    debuggee: { stack: () => [] },
    run: () => (++slices % 2 ? { kind: 'busy' } : (machine.frame++, { kind: 'frame' })),
  };
  const takeInput = vi.fn(() => NO_INPUT);
  const runner = new Runner({ machine, run: machine.run, step: () => {} } as never, {
    clock: clockOf(globalThis),
    frontend: { ...HEADLESS, takeInput },
    options: { path: 'a', seed: 0, debug: false },
    fetched: async () => {},
    statusChanged: () => {},
  });
  runner.start(false);
  return { machine, runner, takeInput };
}

test.each([30, 60])('keeps %i frames a second without drift, and reads the input once for each', (rate) => {
  const { machine, takeInput } = setUp(rate);
  vi.advanceTimersByTime(59_995);
  expect(machine.frame).toBe(60 * rate);
  expect(takeInput).toHaveBeenCalledTimes(60 * rate);
});

test('stands still when paused, steps one frame, and does not race to catch up', () => {
  const { machine, runner } = setUp(30);
  vi.advanceTimersByTime(990);
  runner.pause();
  vi.advanceTimersByTime(5000);
  runner.stepFrame();
  vi.advanceTimersByTime(5000);
  expect(machine.frame).toBe(31);
  runner.resume();
  vi.advanceTimersByTime(990);
  expect(machine.frame).toBe(61);
  runner.dispose();
  expect(vi.getTimerCount()).toBe(0);
});

test('endless output is thinned, with a count of what was left out', () => {
  const output = new OutputBuffer(clockOf(globalThis));
  for (let i = 0; i < 100_000; i++) output.print('line');
  const [shown, note] = output.take();
  expect(shown.lines.length).toBeGreaterThan(10_000);
  expect(note.lines).toEqual([`Too much output: ${100_000 - shown.lines.length} more lines are not shown.`]);
});
