import { expect, test } from 'vitest';
import { miniatureOf, type TileLook, tileSetOf } from '../../../webviews/map/tile-set';
import { blockOf } from '../../core/editing/drawings';

const LOOK: TileLook = {
  sheet: blockOf('11.1 11.1'),
  size: { width: 2, height: 2 },
  palette: [0, 0xc86414],
  flags: new Uint8Array(2),
};
const bytesOf = (pixels: Uint32Array, index: number) => [...new Uint8Array(pixels.buffer, index * 4, 4)];

test('tiles have the colours of their sprites, except the blank one', () => {
  expect(bytesOf(tileSetOf(LOOK).tiles[0], 0)).toEqual([200, 100, 20, 255]);
  expect(bytesOf(tileSetOf({ ...LOOK, blank: 0 }).tiles[0], 0)).toEqual([0, 0, 0, 255]);
});

test('a cell value without a sprite is crossed out', () => {
  expect(bytesOf(tileSetOf(LOOK).tiles[255], 0)).toEqual([255, 59, 107, 255]);
});

test('each flag tints a stripe of the art in grey', () => {
  const [tile] = tileSetOf({ ...LOOK, flags: Uint8Array.of(0b1001, 0) }).tiles;
  expect([bytesOf(tile, 0), bytesOf(tile, 1)]).toEqual([
    [195, 54, 97, 255],
    [54, 180, 84, 255],
  ]);
});

test('tiles that are not lit are dimmed', () => {
  const { tiles } = tileSetOf({ ...LOOK, lit: new Set([1]) });
  expect(tiles.slice(0, 2).map((tile) => bytesOf(tile, 1))).toEqual([
    [70, 35, 7, 255],
    [200, 100, 20, 255],
  ]);
});

test('a miniature is the mean colour, or white where lit', () => {
  const { tiles } = miniatureOf(tileSetOf(LOOK), new Set([0]));
  expect(tiles.slice(0, 2).map((tile) => bytesOf(tile, 0))).toEqual([
    [255, 255, 255, 255],
    [100, 50, 10, 255],
  ]);
});
