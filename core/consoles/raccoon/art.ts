import type { Art } from '../art';
import { ROW_BYTES, SHEET_HEIGHT, SPRITE_FLAGS, SPRITE_SIZE, SPRITES, WIDTH } from './memory-map';
import { paletteOf } from './palette';

export const ART: Art = {
  sheet: { width: WIDTH, height: SHEET_HEIGHT },
  spriteSize: SPRITE_SIZE,
  pixelAt: (rom, x, y) => (rom[SPRITES + y * ROW_BYTES + (x >> 1)] >> ((x & 1) << 2)) & 15,
  flagsOf: (rom, sprite) => rom[SPRITE_FLAGS + sprite],
  paletteOf,
};
