import type { Grid } from '../../../editing/grid';
import type { Palette, Sprites } from '../../../editing/sprites';
import { BANK, BANK_SIZE, bytesOf, isBlank, PALETTE_SIZE } from '../banks';
import { colorBytes } from '../formats/parts';
import { PAGE_TILES, SHEETS, TILE_SIZE } from '../graphics/sheet';
import { HEIGHT, TILES, WIDTH } from '../memory-map';
import { CLIP_FORM } from './sprite-clipboard';

const PAGES = ['Tiles', 'Sprites'];

/** Pixels of `depth` bits each, at the places that `bitAt` counts from the start of `data`. */
function packedGrid(
  data: Uint8Array,
  [width, height, depth]: readonly number[],
  bitAt: (x: number, y: number) => number,
): Grid {
  const mask = (1 << depth) - 1;
  return {
    width,
    height,
    get(x, y) {
      const bit = bitAt(x, y);
      return (data[bit >> 3] >> (bit & 7)) & mask;
    },
    set(x, y, color) {
      const bit = bitAt(x, y);
      data[bit >> 3] = (data[bit >> 3] & ~(mask << (bit & 7))) | ((color & mask) << (bit & 7));
    },
  };
}

/** As `spr` reads it with the first blit segment of that depth: 2, 4 or 8. */
function sheetOf(data: Uint8Array, bank: number, depth = 4): Grid {
  const sheet = SHEETS[8 / depth];
  const start = (bank * BANK_SIZE + BANK.tiles.offset - TILES) * 8;
  return packedGrid(
    data,
    [sheet.width * TILE_SIZE, PAGES.length * PAGE_TILES * TILE_SIZE, depth],
    (x, y) => start + sheet.tileAt(x >> 3, y >> 3) + (y & 7) * sheet.rowBits + (x & 7) * depth,
  );
}

function paletteBytes(data: Uint8Array, bank: number, index: number): Uint8Array {
  return bytesOf(data, bank, BANK.palettes).subarray(index * PALETTE_SIZE, (index + 1) * PALETTE_SIZE);
}

/** Most carts hold only the very first palette, and draw every bank with that. */
function paletteOf(data: Uint8Array, bank: number, index = 0): Palette {
  const bytes = paletteBytes(data, bank, index);
  if (isBlank(bytes) && index > 0) return paletteOf(data, bank);
  if (isBlank(bytes) && bank > 0) return paletteOf(data, 0);
  return Array.from(
    { length: PALETTE_SIZE / 3 },
    (_, color) => (bytes[color * 3] << 16) | (bytes[color * 3 + 1] << 8) | bytes[color * 3 + 2],
  );
}

export const SPRITES: Sprites = {
  spriteSize: TILE_SIZE,
  count: PAGES.length * PAGE_TILES * PAGE_TILES,
  pages: PAGES,
  depths: [4, 2, 1],
  flagCount: 8,
  sheetOf,
  flagsOf: (data, bank) => bytesOf(data, bank, BANK.flags),
  paletteOf,
  cartPalettes: {
    names: ['Video bank 0', 'Video bank 1'],
    isSet: (data, bank, index) => !isBlank(paletteBytes(data, bank, index)),
    write: (data, bank, index, colors) => paletteBytes(data, bank, index).set(colorBytes(colors)),
  },
  label: {
    name: 'Cover',
    gridOf: (data, bank) =>
      packedGrid(bytesOf(data, bank, BANK.screen), [WIDTH, HEIGHT, 4], (x, y) => (y * WIDTH + x) * 4),
  },
  clipForm: CLIP_FORM,
  keys: {
    pencil: ['1'],
    picker: ['2'],
    select: ['3'],
    fill: ['4'],
    flipHorizontally: ['5'],
    flipVertically: ['6'],
    rotate: ['7'],
    clear: ['8'],
    smallerBrush: ['-'],
    largerBrush: ['='],
    previousSprite: ['Left'],
    nextSprite: ['Right'],
    spriteAbove: ['Up'],
    spriteBelow: ['Down'],
  },
};
