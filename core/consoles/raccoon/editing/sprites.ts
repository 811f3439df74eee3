import type { Grid } from '../../../editing/grid';
import type { Sprites } from '../../../editing/sprites';
import * as at from '../memory-map';
import { paletteOf } from '../palette';

const COUNT = (at.WIDTH * at.SHEET_HEIGHT) / at.SPRITE_SIZE ** 2;

function sheetOf(data: Uint8Array): Grid {
  const pairAt = (x: number, y: number): number => at.SPRITES + y * at.ROW_BYTES + (x >> 1);
  return {
    width: at.WIDTH,
    height: at.SHEET_HEIGHT,
    get: (x, y) => (data[pairAt(x, y)] >> ((x & 1) * 4)) & 15,
    set(x, y, color) {
      const pair = data[pairAt(x, y)];
      data[pairAt(x, y)] = x & 1 ? (pair & 0x0f) | (color << 4) : (pair & 0xf0) | (color & 15);
    },
  };
}

export const SPRITES: Sprites = {
  spriteSize: at.SPRITE_SIZE,
  count: COUNT,
  pages: ['Sprites'],
  depths: [4],
  flagCount: 8,
  sheetOf,
  flagsOf: (data) => data.subarray(at.SPRITE_FLAGS, at.SPRITE_FLAGS + COUNT),
  paletteOf,
  cartPalettes: {
    names: ['Palette'],
    isSet: () => true,
    // Each colour's fourth byte, which says how it is drawn, stays.
    write: (data, _bank, _index, colors) =>
      colors.forEach((rgb, color) => data.set([rgb >> 16, rgb >> 8, rgb], at.PALETTE + color * at.COLOR_SIZE)),
  },
  keys: {
    shiftLeft: ['Left'],
    shiftRight: ['Right'],
    shiftUp: ['Up'],
    shiftDown: ['Down'],
  },
};
