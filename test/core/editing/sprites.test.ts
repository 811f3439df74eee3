import { expect, test } from 'vitest';
import { CONSOLES } from '../../../core/consoles/registry';
import { backgroundOf, frameAt, frameBefore, framesOf } from '../../../core/editing/animation';
import { exportPng, importPng } from '../../../core/editing/sprite-files';
import { withCommonKeys } from '../../../core/editing/sprite-keys';
import { artOf, blockOf, box, openDesk } from './sprite-support';

test('PICO-8 keeps pixels, flags and the label of 32 colours where the console does', () => {
  const { desk, edits, put, lines } = openDesk('p8', { cells: box(1, 0) });
  put('ab', 1, 0);
  edits.toggleFlag(7);
  desk.show({ isLabel: true });
  put('v', 2, 0);
  expect(desk.palette).toHaveLength(32);
  const firstRowOf = (heading: string) => lines()[lines().indexOf(heading) + 1].slice(0, 4);
  expect(['__gfx__', '__gff__', '__label__'].map(firstRowOf)).toEqual(['0ab0', '0080', '00v0']);
});

test("TIC-80 keeps a bank's sprites and cover in its own blocks", () => {
  const { desk, put, lines } = openDesk('lua', { bank: 3 });
  put('ab', 8 + 1, 128 + 1);
  desk.show({ isLabel: true });
  put('c', 239, 135);
  expect(lines()).toEqual([
    '-- <SPRITES3>',
    `-- 001:${'000000000ab'.padEnd(64, '0')}`,
    '-- </SPRITES3>',
    '-- <SCREEN3>',
    `-- 135:${'c'.padStart(240, '0')}`,
    '-- </SCREEN3>',
  ]);
});

test.each([
  [1, 256, 4, '3210000000000002', '-- 000:b1000008'],
  [2, 512, 2, '1101', '-- 000:b0000000'],
])("TIC-80's sheet of fewer bits is wider, and packs low bits first", (depthIndex, width, colors, art, row) => {
  const { desk, put, lines } = openDesk('lua', { depthIndex });
  put(art);
  expect([desk.grid.width, desk.palette.length, desk.flags]).toEqual([width, colors, undefined]);
  expect(lines()[1].slice(0, row.length)).toBe(row);
});

test('a palette that the cart lacks looks like the first, and is added whole', () => {
  const { desk, edits, lines } = openDesk('lua', { bank: 1, paletteIndex: 1 });
  expect(desk.palette.slice(0, 2)).toEqual([0x1a1c2c, 0x5d275d]);
  edits.previewColors(1, [0x123456]);
  expect(lines().map((line) => line.slice(0, 25))).toEqual([
    '-- <PALETTE1>',
    '-- 001:1a1c2c123456b13e53',
    '-- </PALETTE1>',
  ]);
});

test('Raccoon keeps 192 sprites and their flags where the console does', () => {
  const { desk, edits, put } = openDesk('rcn.json');
  desk.step({ x: -1, y: 0 });
  put('ab', 126, 95);
  edits.toggleFlag(7);
  expect([desk.numbers, desk.data[0x17ff], desk.data[0x38ff]]).toEqual([[191], 0xba, 0x80]);
});

test("a colour of Raccoon's and the way it is drawn change apart", () => {
  const { desk, edits, steps } = openDesk('rcn.json', { color: 3 });
  edits.changeMode({ drawnAs: 9 });
  edits.changeMode({ isTransparent: true });
  expect(steps).toHaveLength(2);
  edits.previewColors(3, [0x123456]);
  expect([...desk.data.subarray(0x380c, 0x3811)]).toEqual([0x12, 0x34, 0x56, 0x89, 0xee]);
});

test("the palette's transparent colour is the one that is left behind and seen through", () => {
  const { desk, edits, put, art } = openDesk('rcn.json', { color: 0, isBlankClear: true });
  edits.changeMode({ isTransparent: false });
  desk.set({ color: 14 });
  edits.changeMode({ isTransparent: true });
  put('0e55');
  desk.select({ box: box(0, 0, 2, 1) });
  edits.shift({ x: 2, y: 0 });
  expect(art(box(0, 0, 4, 1))).toBe('ee05');
  desk.select(undefined);
  edits.clear();
  expect(art(box(0, 0, 4, 1))).toBe('eeee');
});

test("Raccoon's solid black outlasts a PNG, although its transparent colour is black too", () => {
  const { palette, grid } = openDesk('rcn.json').desk;
  const through = (transparent?: number) =>
    artOf(importPng(exportPng(blockOf('081'), palette, transparent), 'a.png', palette, grid));
  expect([through(0), through()]).toEqual(['081', '001']);
});

test('stepping goes by the size of the selection, and wraps within the page', () => {
  const { desk } = openDesk('lua', { cells: box(14, 16, 2, 2) });
  const step = (x: number, y: number) => (desk.step({ x, y }), desk.numbers[0]);
  expect([step(1, 0), step(0, -1), step(-1, 0)]).toEqual([288, 256, 494]);
});

test('selecting all a second time leaves out what the map shares', () => {
  const { desk } = openDesk('p8');
  const selectAll = () => (desk.selectAll(), desk.numbers.length);
  expect([selectAll(), selectAll(), selectAll()]).toEqual([256, 128, 256]);
});

test('a bank or a sprite that does not exist leaves the view as it was', () => {
  const { desk } = openDesk('p8', { cells: box(5, 0) });
  desk.show({ bank: 1, item: 256 });
  expect([desk.settings.bank, desk.numbers]).toEqual([0, [5]]);
});

test('an animation stays while it plays and its frames are selected', () => {
  const { desk } = openDesk('p8', { isPlaying: true });
  desk.selectSprites(box(2, 0, 3, 1));
  desk.selectSprites(box(4, 0));
  desk.stepFrame(1);
  expect([desk.frames.length, desk.numbers]).toEqual([3, [2]]);
  desk.selectSprites(box(9, 0));
  expect(desk.frames).toEqual([box(9, 0)]);
});

test('frames run across and then down, and the onion skin is the one before', () => {
  const frames = framesOf(box(1, 1, 5, 2), { width: 2, height: 1 });
  expect(frames).toEqual([box(1, 1, 2), box(3, 1, 2), box(1, 2, 2), box(3, 2, 2)]);
  expect(frameBefore(frames, frames[0])).toEqual(frames[3]);
  expect(frameBefore([box(4, 0, 2)], box(4, 0, 2))).toEqual(box(2, 0, 2));
  expect(
    ['e1e 111 e11', '102 000 304', '505 000 000'].map((art) => backgroundOf(blockOf(art), box(0, 0, 3, 3))),
  ).toEqual([14, 0, 0]);
});

test('ping-pong shows the ends once', () => {
  const order = (isPingPong: boolean) => Array.from({ length: 7 }, (_, step) => frameAt(step, 3, isPingPong)).join('');
  expect([order(false), order(true), frameAt(5, 1, true)]).toEqual(['0120120', '0121012', 0]);
});

test.each(CONSOLES)('on $id every action has a key of its own', ({ editing }) => {
  const keys = Object.values(withCommonKeys(editing.sprites.keys));
  keys.push(...(editing.sprites.colorKeys ?? []).map((key) => [key]));
  expect(keys.filter((own) => own.length === 0)).toEqual([]);
  expect([...new Set(keys.flat())]).toEqual(keys.flat());
});
