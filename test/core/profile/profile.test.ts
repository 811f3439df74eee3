import { expect, test } from 'vitest';
import type { Profile, ProfileNode } from '../../../core/machine/debugger/profiler';
import { cpuProfileOf } from '../../../core/profile/cpu-profile';
import { heatAfter, heatOf } from '../../../core/profile/heat';
import { Scale } from '../../../core/profile/scale';
import { summarize } from '../../../core/profile/summary';

/** A function that begins on `line`, and spends `cost` on the next. */
const call = (name: string, line: number, cost: number, ...children: ProfileNode[]): ProfileNode => ({
  name,
  place: { file: '/g.p8', line, column: 1 },
  lines: [{ file: '/g.p8', line: line + 1, cost, hits: 2 }],
  children,
});
const PROFILE: Profile = {
  ...{ unit: 'cycles', frameBudget: 1000, frameRate: 50, firstFrame: 3, lastFrame: 4 },
  roots: [
    call('_update', 1, 100, call('fill', 20, 400, call('fill', 20, 200))),
    call('_draw', 10, 1, call('fill', 20, 200)),
  ],
};
const heat = heatOf(summarize(PROFILE), new Scale(PROFILE));

test('a function is summed over its callers, and recursion counts once', () => {
  const { total, functions } = summarize(PROFILE);
  expect([total, functions.map(({ name, self, total }) => [name, self, total])]).toEqual([
    901,
    [
      ['fill', 800, 800],
      ['_update', 100, 700],
      ['_draw', 1, 201],
    ],
  ]);
});

test('heat is a share of one frame, on lines and where functions begin', () => {
  expect(Object.fromEntries(heat.map(({ line, level, label }) => [line, [level, label]]))).toEqual({
    1: [0, '_update: 35.0%'],
    2: [1, '5.0%'],
    10: [0, '_draw: 10.1%'],
    11: [0, ''],
    20: [0, 'fill: 40.0%'],
    21: [4, '40.0%'],
  });
  expect(heat.find(({ line }) => line === 21)!.hover.replaceAll('\\', '')).toBe(
    '**This line**: 40.0% of the budget, 400 cycles a frame  \nStatements and loop turns a frame: 3\n\nMeasured over frames 3 to 4.',
  );
  expect(heat.find(({ line }) => line === 1)!.hover).toContain('**\\_update**');
});

test('time is told in milliseconds', () => {
  const scale = new Scale({ ...PROFILE, unit: 'milliseconds', frameBudget: 20, lastFrame: 3 });
  expect([scale.amount(0.01234), scale.share(0.01234), scale.range]).toEqual(['0.0123 ms', '<0.1%', 'frame 3']);
});

test('heat follows its line, and leaves one that is edited', () => {
  const lines = (first: number, last: number, linesGained: number, file = '/g.p8') =>
    heatAfter(heat, { file, first, last, linesGained })
      .map(({ line }) => line)
      .sort((a, b) => a - b);
  expect(lines(11, 10, 2)).toEqual([1, 2, 10, 13, 22, 23]);
  expect(lines(10, 11, -1)).toEqual([1, 2, 19, 20]);
  expect(lines(1, 30, 0, '/other.lua')).toEqual([1, 2, 10, 11, 20, 21]);
});

test("a .cpuprofile has the call tree, in microseconds of the console's time", () => {
  const { nodes, samples, timeDeltas, endTime } = cpuProfileOf(PROFILE, (file) => `file://${file}`);
  expect(
    nodes.map(({ id, callFrame, children, hitCount }) => [id, callFrame.functionName, children, hitCount]),
  ).toEqual([
    [1, '(root)', [2, 5, 7], 0],
    [2, '_update', [3], 2000],
    [3, 'fill', [4], 8000],
    [4, 'fill', [], 4000],
    [5, '_draw', [6], 20],
    [6, 'fill', [], 4000],
    [7, '(idle)', [], 0],
  ]);
  expect([samples, timeDeltas, endTime]).toEqual([[2, 3, 4, 5, 6, 7], [0, 2000, 8000, 4000, 20, 4000], 18020]);
  expect(nodes[2]).toMatchObject({
    callFrame: { url: 'file:///g.p8', lineNumber: 19, columnNumber: 0 },
    positionTicks: [{ line: 21, ticks: 8000 }],
  });
});
