import { expect, test } from 'vitest';
import { formatLog } from '../../../core/pixelbox/run/describe';
import { parseStack } from '../../../core/pixelbox/run/stack';

class Hero {
  x = 1;
  self = this;
}
const WITH_GETTER = {
  get trap() {
    throw new Error('called');
  },
};

test.each([
  [[], ''],
  [['at', 1, null, undefined, ['a']], 'at 1 null undefined ["a"]'],
  [['%cscore %d of %s%%', 'color: red', 3.7, 'all', 'more'], 'score 3 of all% more'],
  [['100%s'], '100%s'],
  [[new Hero()], 'Hero {x: 1, self: [circular]}'],
  [[{ a: { b: { c: { d: 1 } } } }], '{a: {b: {c: {…}}}}'],
  [[new Map([['k', 1]]), new Uint8Array(2), Object.create(null)], 'Map [["k", 1]] Uint8Array [0, 0] {}'],
  [[new RangeError('far'), Math.max, Symbol('s')], 'RangeError: far function max() Symbol(s)'],
  [[WITH_GETTER], '{trap: [getter]}'],
  [[new Array(1e6).fill(0)], `[${'0, '.repeat(50)}…]`],
])('log %#', (values, line) => expect(formatLog(values)).toBe(line));

test("a stack keeps the calls in the game's files, in either engine's spelling", () => {
  const stack = [
    'Error: at 1:2:3',
    '    at console.log (about:srcdoc:1:500)',
    '    at new Hero (blob:null/a:3:4)',
    '    at async blob:null/a:5:6',
    'update@blob:null/a:7:8',
  ];
  const frames = parseStack(stack.join('\n'), (url) => (url === 'blob:null/a' ? 'a.js' : undefined));
  expect(frames).toEqual([
    { name: 'new Hero', path: 'a.js', line: 3, column: 4 },
    { name: '', path: 'a.js', line: 5, column: 6 },
    { name: 'update', path: 'a.js', line: 7, column: 8 },
  ]);
});
