import type { Sprites } from '../../../editing/sprites';
import { readPixel, SIDE, writePixel } from '../graphics/bitmap';
import { SPRITE_FLAGS, SPRITE_SHEET } from '../memory-map';
import { PALETTE } from '../palette';
import { LABEL_OFFSET } from './data';

const COUNT = 256;
const COLORS = PALETTE.slice(0, 16);

export const SPRITES: Sprites = {
  spriteSize: 8,
  count: COUNT,
  pages: ['Sprites'],
  depths: [4],
  flagCount: 8,
  sheetOf: (data) => ({
    width: SIDE,
    height: SIDE,
    get: (x, y) => readPixel(data, SPRITE_SHEET, x, y),
    set: (x, y, color) => writePixel(data, SPRITE_SHEET, x, y, color),
  }),
  flagsOf: (data) => data.subarray(SPRITE_FLAGS, SPRITE_FLAGS + COUNT),
  paletteOf: () => COLORS,
  label: {
    name: 'Label',
    palette: PALETTE,
    gridOf: (data) => ({
      width: SIDE,
      height: SIDE,
      get: (x, y) => data[LABEL_OFFSET + y * SIDE + x],
      set: (x, y, color) => void (data[LABEL_OFFSET + y * SIDE + x] = color),
    }),
  },
  keys: {
    previousColor: ['1'],
    nextColor: ['2'],
    previousSprite: ['-'],
    nextSprite: ['='],
    spriteAbove: ['_'],
    spriteBelow: ['+'],
    shiftLeft: ['Left'],
    shiftRight: ['Right'],
    shiftUp: ['Up'],
    shiftDown: ['Down'],
  },
};
