import { expect, test } from 'vitest';
import { MAP } from '../../../../../core/consoles/tic80/memory-map';
import { screen } from './screen';

const CORNERS = [0, 0, 4, 0, 0, 4];
const TILE_1 = [8, 0, 12, 0, 8, 4];
const ART = '1234 5678 9abc def1';

test.each([[CORNERS], [[0, 0, 0, 4, 4, 0]]])('tri covers the pixels whose middles are inside: %j', (corners) => {
  const { tri, picture } = screen();
  tri(...corners, 1);
  expect(picture(5, 4)).toBe('1111. 111.. 11... 1....');
});

test('ttri reads the sheet, the map or the other bank', () => {
  const { ttri, vbank, setTile, ram, picture } = screen();
  setTile(1, ART);
  ttri(...CORNERS, ...TILE_1, 0, 2);
  expect(picture(4, 4)).toBe('1.34 567. 9a.. d...');

  vbank(1);
  ttri(...CORNERS, 240, -136, 244, -136, 240, -132, 2);
  expect(picture(4, 4)).toBe('1.34 567. 9a.. d...');

  ram[MAP + 239] = 1;
  ttri(...CORNERS, -8, 0, -8, 4, -4, 0, true);
  expect(picture(4, 4)).toBe('159d 26a. 37.. 4...');
});

test('a nearer triangle hides a farther one until cls', () => {
  const { ttri, cls, pix, setTile } = screen();
  setTile(0, '123');
  const draw = (u: number, z: number) => {
    ttri(...CORNERS, u, 0.5, u, 0.5, u, 0.5, 0, -1, z, z, z);
    return pix(0, 0);
  };
  expect([draw(0.5, 2), draw(1.5, 3), draw(2.5, 1)]).toEqual([1, 1, 3]);
  cls();
  expect(draw(1.5, 3)).toBe(2);
});

test('textri follows its edges from the top left of each pixel', () => {
  const { textri, setTile, picture } = screen();
  setTile(1, ART);
  textri(0, 0, 4, 4, 0, 4, 8, 0, 12, 4, 8, 4);
  expect(picture(4, 5)).toBe('.... 5... 9a.. def. ....');
});
