import { expect, test } from 'vitest';
import { paintLabel } from '../../../../../core/consoles/tic80/graphics/label';
import { PALETTE_MAP } from '../../../../../core/consoles/tic80/memory-map';
import { screen } from './screen';

test('print trims each glyph, and passes the palette map by', () => {
  const { ram, print, picture } = screen();
  ram[PALETTE_MAP] = 0x50;
  expect(print('T.', 0, 0, 1)).toBe(8);
  expect(picture(8, 5)).toBe('1111.... .11..... .11..... .11..11. .11..11.');
});

test.each([
  [[' '], 4],
  [['ii', 0, 0, 1, true], 12],
  [['ii', 0, 0, 1, true, 3, true], 24],
  [['a\nbbb\ncc', 0, -100, 1, true], 18],
  [['a\0b', 0, 0, 1, true], 6],
  [['a', 0, 0, 1, true, 0], 0],
])('the width of %j', (args, width) => {
  expect(screen().print(...args)).toBe(width);
});

test('font takes its glyphs from the sprites', () => {
  const { font, setTile, picture } = screen();
  setTile(256 + 65, '..12');
  expect(font('AA A\nA', 0, 0, 0, 2, 1)).toBe(11);
  expect(picture(11, 2)).toBe('12.12...12. 12.........');
});

test('a label is cut at the edges of the picture', () => {
  const rgba = new Uint8Array(240 * 136 * 4);
  paintLabel(rgba, ' T', 230, -4, 0x010203);
  expect([...rgba.subarray(238 * 4, 240 * 4)]).toEqual([1, 2, 3, 255, 1, 2, 3, 255]);
  expect(rgba.filter((byte) => byte !== 0)).toHaveLength(8);
});
