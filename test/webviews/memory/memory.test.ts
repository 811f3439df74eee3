import { expect, test } from 'vitest';
import { findAddress, findSelection, formatAddress, namesAt } from '../../../webviews/memory/addresses';
import { Mirror } from '../../../webviews/memory/mirror';
import { between, excluding, including } from '../../../webviews/memory/ranges';

const camera = { name: 'Camera x', start: 0x104, size: 2, doc: '' };
const state = { name: 'Draw state', start: 0x100, size: 16, doc: '', registers: [camera] };
const memory = { size: 0x18000, regions: [state] };

test.each([
  ['0x5F00', 0x5f00],
  [' 17fff ', 0x17fff],
  ['ff', 0xff],
  ['ca', 0x104],
  ['STATE', 0x100],
  ['18000', undefined],
  ['nothing', undefined],
  ['', undefined],
])('"%s" leads to %s', (typed, address) => {
  expect(findAddress(memory, typed)).toBe(address);
});

test('an address has its region and register, and the width of the last one', () => {
  expect(namesAt(memory, 0x105)).toEqual({ region: state, register: camera });
  expect(namesAt(memory, 0x106)).toEqual({ region: state });
  expect(namesAt(memory, 0x110)).toEqual({});
  expect(formatAddress(memory, 0x105)).toBe('00105');
});

test('two addresses select a range', () => {
  const found = ['0x10..0x1f', '10..', '10..zz'].map((typed) => findSelection(memory, typed));
  expect(found).toEqual([{ address: 16, anchor: 31 }, { address: 16, anchor: 16 }, undefined]);
});

test('a breakpoint swallows those it overlaps, and goes whole when a byte of it is removed', () => {
  const ranges = [between(0, 3), between(8, 9), between(10, 10)];
  expect(including(ranges, between(8, 2))).toEqual([between(0, 9), between(10, 10)]);
  expect(excluding(ranges, between(9, 9))).toEqual([ranges[0], ranges[2]]);
});

function reader() {
  const mirror = new Mirror(3);
  return (stop: string | undefined, ...bytes: number[]) => {
    mirror.update({ stop, parts: [{ start: 0, bytes: Uint8Array.from(bytes) }] });
    return [0, 1, 2].filter((start) => mirror.hasChanged({ start, size: 1 }));
  };
}

test("a running cart's changes glow for a while; coming into sight is no change", () => {
  const read = reader();
  expect([read(undefined, 1, 1), read(undefined, 1, 2, 3), read(undefined, 4, 2, 3)]).toEqual([[], [1], [0, 1]]);
  expect(Array.from({ length: 5 }, () => read(undefined, 4, 2, 3)).at(-1)).toEqual([]);
});

test('a stop lights what differs from the stop before, until the next', () => {
  const read = reader();
  expect([read('a', 1, 1, 1), read('b', 1, 2, 1), read('b'), read('a', 1, 1, 1)]).toEqual([[], [1], [1], [1]]);
  expect(read('c', 1, 1, 1)).toEqual([]);
  // A long step is seen running, and then only in part.
  read(undefined, 5);
  expect(read('d', 5, 1, 6)).toEqual([0, 2]);
});
