import { COLOR_SIZE, PALETTE } from './memory-map';

/** In a colour's fourth byte, whose low bits are the colour that it draws as. */
export const TRANSPARENT = 0x80;

/** Raccoon's colours for a new bin, as 0xRRGGBB. */
// prettier-ignore
export const DEFAULT_PALETTE: readonly number[] = [
  0x000000, 0xffffff, 0xfd4637, 0xeeba59, 0xeee209, 0x64d838, 0x5840e3, 0x925484,
  0x000000, 0xadadad, 0xcb0e12, 0xd2844a, 0xdfd346, 0x5fb630, 0x383889, 0x513342,
];

/** The same as they lie in memory. Colour 0 is transparent. */
export const DEFAULT_PALETTE_BYTES: readonly number[] = DEFAULT_PALETTE.flatMap((rgb, color) => [
  rgb >> 16,
  (rgb >> 8) & 255,
  rgb & 255,
  color === 0 ? TRANSPARENT : color,
]);

/** The colours in a ROM or in RAM, as 0xRRGGBB. */
export function paletteOf(memory: Uint8Array): number[] {
  return DEFAULT_PALETTE.map((_, color) => {
    const at = PALETTE + color * COLOR_SIZE;
    return (memory[at] << 16) | (memory[at + 1] << 8) | memory[at + 2];
  });
}
