import { expect, test } from 'vitest';
import { openCart } from '../../../core/consoles/registry';
import { compareCarts } from '../../../core/git/comparison';
import { decodePng } from '../../../core/media/png';
import { cell, pixel, sound, version } from './versions';

test('a comparison pictures sprites and areas of the map, and names the rest', () => {
  const changes = [pixel(40, 0, 8), cell(10, 10, 5), cell(12, 11, 5), cell(60, 0, 5), sound(7, 1)];
  const [before, after] = [[], changes].map((each) => openCart('a.p8', () => version('a.p8', each)));
  const { sprites, areas, others, isCodeChanged } = compareCarts(
    after.console,
    before.program.cart,
    after.program.cart,
  );
  const colorAt = (png: Uint8Array, x: number, y: number) => {
    const { rgba, width } = decodePng(png, '');
    return Buffer.from(rgba).readUIntBE((y * width + x) * 4, 3);
  };
  const red = after.console.palette[8];

  expect(sprites.map((it) => [it.name, colorAt(it.before, 0, 0), colorAt(it.after, 0, 0)])).toEqual([
    ['sprite 5', 0, red],
  ]);
  expect(areas.map(({ name }) => name)).toEqual(['Cell 60,0', '2 cells from 10,10']);
  expect([areas[1].marks[0], colorAt(areas[1].after, 16, 16)]).toEqual([{ x: 16, y: 16, width: 8, height: 8 }, red]);
  expect([others, isCodeChanged]).toEqual([['sound 7'], false]);
});
