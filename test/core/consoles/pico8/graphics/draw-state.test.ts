import { expect, test } from 'vitest';
import { resetDrawState } from '../../../../../core/consoles/pico8/graphics/draw-state';
import { remap } from '../../../../../core/consoles/pico8/graphics/remap';
import { MEMORY_REGIONS } from '../../../../../core/consoles/pico8/memory-map';
import { FixedTable } from '../../../../../core/lua/runtime/fixed/numbers';
import { rig } from './rig';

test('a reset leaves the random state and the buttons', () => {
  const ram = new Uint8Array(0x10000).fill(9);
  resetDrawState(ram);
  expect([...ram.subarray(0x5f20, 0x5f28)]).toEqual([0, 0, 128, 128, 0, 6, 0, 0]);
  expect([...ram.subarray(0x5f43, 0x5f58)]).toEqual([0, ...Array(16).fill(9), 0, 0x60, 0x20, 128]);
  expect([ram[0x5f00], ram[0x5f5e], ram[0x5f7f], ram[0x5f80]]).toEqual([0x10, 0xff, 0, 9]);
});

test('setters give the state until now', () => {
  const g = rig();
  g.camera(-3.5, 300);
  expect([...g.ram.subarray(0x5f28, 0x5f2c)]).toEqual([0xfc, 0xff, 44, 1]);
  expect(g.camera()).toEqual([-4, 300]);
  g.cursor(5, 7, 9);
  expect(g.cursor()).toEqual([5, 7, 9]);
  expect([g.color(), g.color()]).toEqual([[9], [6]]);
  expect([g.pal(3, 4), g.pal(3, 5)]).toEqual([[3], [4]]);
  expect([g.palt(1, true), g.palt(), g.palt()]).toEqual([[false], [-0x4000], [-0x8000]]);
});

test('clip keeps to the screen, and on request to the old rectangle', () => {
  const g = rig();
  g.clip(-10, 100, 30, 300);
  expect(g.clip(10, 0, 50, 110, true)).toEqual([0, 100, 20, 28]);
  expect(g.clip(-20, 0, 5, 5)).toEqual([10, 100, 10, 10]);
  g.pset(0, 0, 7);
  expect(g.pixel(0, 0)).toBe(0);
  g.cls();
  expect(g.clip()).toEqual([0, 0, 128, 128]);
});

test('pal takes a table, keeps transparency and resets one palette', () => {
  const g = rig();
  const table = new FixedTable();
  table.set(1 << 16, 129 << 16);
  table.set(16 << 16, 5 << 16);
  g.pal(table);
  g.pal(table, 1);
  expect([g.ram[0x5f00], g.ram[0x5f01], g.ram[0x5f10], g.ram[0x5f11]]).toEqual([0x15, 1, 5, 129]);
  g.pal(1);
  expect([g.ram[0x5f00], g.ram[0x5f10]]).toEqual([0x15, 0]);
});

test('reads out of range give 0, or what the cart chose', () => {
  const g = rig();
  const read = () => [g.sget(128, 0), g.mget(0, 64), g.pget(-1, 0)].flat();
  g.ram.set([1, 2, 3], 0x5f59);
  expect(read()).toEqual([0, 0, 0]);
  g.ram[0x5f36] = 0x10;
  expect(read()).toEqual([1, 2, 3]);
});

test('drawing and addresses follow the screen and the sheet', () => {
  const g = rig();
  g.ram.set([0x60, 0xa0], 0x5f54);
  g.pset(0, 0, 7);
  g.sset(1, 0, 8);
  expect([g.ram[0xa000], g.ram[0x6000]]).toEqual([0x07, 0x80]);
  expect([0x1fff, 0x2000, 0x6001, 0x8000].map((at) => remap(g.ram, at))).toEqual([0x7fff, 0x2000, 0xa001, 0x8000]);
  g.ram[0x5f56] = 0xb0;
  expect(remap(g.ram, 0x6001)).toBe(0x6001);
});

test('the regions cover the memory, and the registers their state, without gaps', () => {
  const end = (parts: typeof MEMORY_REGIONS, start: number) =>
    parts.reduce((next, part) => (part.start === next ? next + part.size : NaN), start);
  expect(end(MEMORY_REGIONS, 0)).toBe(0x10000);
  const registers = MEMORY_REGIONS.filter(({ start }) => start >= 0x5f00).flatMap((part) => part.registers ?? []);
  expect(end(registers, 0x5f00)).toBe(0x5f80);
});
