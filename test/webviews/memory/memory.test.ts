import { expect, test } from 'vitest';
import { findAddress, formatAddress, namesAt } from '../../../webviews/memory/addresses';
import { Mirror } from '../../../webviews/memory/mirror';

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

test('bytes are marked from one change to the next, but not for coming into sight', () => {
  const mirror = new Mirror();
  const read = (...bytes: number[]) => {
    mirror.update([{ start: 8, bytes: Uint8Array.from(bytes) }]);
    return [8, 9, 10].filter((start) => mirror.hasChanged({ start, size: 1 }));
  };
  expect([read(1, 1), read(1, 2, 3), read(1, 2, 3), read(4, 2, 3)]).toEqual([[], [9], [9], [8]]);
});
