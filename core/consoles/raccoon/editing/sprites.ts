import type { Grid } from '../../../editing/grid';
import type { ColorModes, Sprites } from '../../../editing/sprites';
import * as at from '../memory-map';
import { paletteOf, TRANSPARENT } from '../palette';

const COUNT = (at.WIDTH * at.SHEET_HEIGHT) / at.SPRITE_SIZE ** 2;
const DIGITS = [...'12345678'];

const colorAt = (color: number): number => at.PALETTE + color * at.COLOR_SIZE;

/** They are the fourth byte of each colour. */
const MODES: ColorModes = {
  read(data, _bank, color) {
    const mode = data[colorAt(color) + 3];
    return { isTransparent: mode >= TRANSPARENT, drawnAs: mode & 15 };
  },
  write(data, _bank, color, { isTransparent, drawnAs }) {
    const spare = data[colorAt(color) + 3] & 0x70;
    data[colorAt(color) + 3] = spare | (isTransparent ? TRANSPARENT : 0) | drawnAs;
  },
};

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
    write: (data, _bank, _index, colors) =>
      colors.forEach((rgb, color) => data.set([rgb >> 16, rgb >> 8, rgb], colorAt(color))),
    modes: MODES,
  },
  keys: {
    shiftLeft: ['Left'],
    shiftRight: ['Right'],
    shiftUp: ['Up'],
    shiftDown: ['Down'],
  },
  colorKeys: [...DIGITS, ...DIGITS.map((digit) => `Shift+${digit}`)],
};
