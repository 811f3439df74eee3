import type { Art } from '../art';
import { readPixel, SIDE } from './graphics/bitmap';
import { SPRITE_FLAGS, SPRITE_SHEET } from './memory-map';
import { PALETTE } from './palette';

export const ART: Art = {
  sheet: { width: SIDE, height: SIDE },
  spriteSize: 8,
  pixelAt: (rom, x, y) => readPixel(rom, SPRITE_SHEET, x, y),
  flagsOf: (rom, sprite) => rom[SPRITE_FLAGS + sprite],
  paletteOf: () => PALETTE.slice(0, 16),
};
