import type { Art } from '../art';
import { BANK, bytesOf, PALETTE_SIZE } from './banks';
import { PAGE_TILES, TILE_SIZE } from './graphics/sheet';

const PAGE_SIDE = PAGE_TILES * TILE_SIZE;

/** The first bank at 4 bits a pixel: the page of tiles, and below it the page of sprites. */
export const ART: Art = {
  sheet: { width: PAGE_SIDE, height: 2 * PAGE_SIDE },
  spriteSize: TILE_SIZE,
  pixelAt(rom, x, y) {
    const tile = (y >> 3) * PAGE_TILES + (x >> 3);
    const nibble = (tile * TILE_SIZE + (y & 7)) * TILE_SIZE + (x & 7);
    return (rom[BANK.tiles.offset + (nibble >> 1)] >> ((nibble & 1) << 2)) & 15;
  },
  flagsOf: (rom, sprite) => rom[BANK.flags.offset + sprite],
  paletteOf(rom) {
    const bytes = bytesOf(rom, 0, BANK.palettes);
    return Array.from({ length: PALETTE_SIZE / 3 }, (_, color) =>
      bytes.subarray(color * 3, color * 3 + 3).reduce((rgb, level) => (rgb << 8) | level, 0),
    );
  },
};
