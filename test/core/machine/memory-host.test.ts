import { expect, test } from 'vitest';
import { MemoryHost } from '../../../core/machine/memory-host';

test('a cart reads back what it appended, and the file outside stays as it was', () => {
  const outside = Uint8Array.of(1, 2, 9, 9).subarray(0, 2);
  const host = new MemoryHost(() => outside);
  host.writeFile('log', Uint8Array.of(3), 'append');
  const earlier = host.readFile('log');
  for (const byte of [4, 5, 6, 7]) host.writeFile('log', Uint8Array.of(byte), 'append');
  expect([...host.readFile('log')!]).toEqual([1, 2, 3, 4, 5, 6, 7]);
  expect([...earlier!]).toEqual([1, 2, 3]);
  expect([...new Uint8Array(outside.buffer)]).toEqual([1, 2, 9, 9]);
});

test('files and saves are copies of the memory that they came from', () => {
  const [host, ram] = [new MemoryHost(), Uint8Array.of(1)];
  host.writeFile('a', ram, 'replace');
  host.writeSave('slot', ram);
  ram[0] = 2;
  expect([host.readFile('a')![0], host.readSave('slot')![0], host.readSave('other')]).toEqual([1, 1, undefined]);
});
