import type { Picture } from '../../../media/png';
import { BANK, bytesOf, isBlank } from '../banks';
import { pixelAt } from '../graphics/canvas';
import { HEIGHT, WIDTH } from '../memory-map';

const SIZE = 256;
const MARGIN = 8;
const SHEET_SIDE = 128;
const [SHELL, GROOVE, CONTACT] = [
  [0x3a, 0x40, 0x52],
  [0x20, 0x23, 0x30],
  [0xd8, 0xb0, 0x50],
];

/** A cartridge whose label is the cart's cover, or else its tiles, above a strip of its colours. */
export function drawCartridge(rom: Uint8Array): Picture {
  const rgba = new Uint8Array(SIZE * SIZE * 4).fill(255);
  const paint = (left: number, top: number, width: number, height: number, rgb: ArrayLike<number>): void => {
    for (let y = top; y < top + height; y++) {
      for (let x = left; x < left + width; x++) rgba.set(rgb, (y * SIZE + x) * 4);
    }
  };
  const palette = bytesOf(rom, 0, BANK.palettes);
  const rgbOf = (color: number): Uint8Array => palette.subarray(color * 3, color * 3 + 3);

  paint(0, 0, SIZE, SIZE, SHELL);
  const labelAt = labelOf(rom);
  for (let y = 0; y < HEIGHT; y++) {
    for (let x = 0; x < WIDTH; x++) paint(MARGIN + x, MARGIN + y, 1, 1, rgbOf(labelAt(x, y)));
  }
  for (let color = 0; color < 16; color++) paint(MARGIN + color * 15, 152, 15, 12, rgbOf(color));
  for (let y = 176; y < 216; y += 8) paint(MARGIN, y, WIDTH, 3, GROOVE);
  paint(32, 228, 192, 28, GROOVE);
  for (let x = 37; x < 220; x += 12) paint(x, 234, 7, 22, CONTACT);
  return { width: SIZE, height: SIZE, rgba };
}

function labelOf(rom: Uint8Array): (x: number, y: number) => number {
  const [screen, tiles] = [bytesOf(rom, 0, BANK.screen), bytesOf(rom, 0, BANK.tiles)];
  if (!isBlank(screen)) return (x, y) => pixelAt(screen, y * WIDTH + x);
  return (labelX, labelY) => {
    const [x, y] = [labelX - (WIDTH - SHEET_SIDE) / 2, labelY - (HEIGHT - SHEET_SIDE) / 2];
    if (x < 0 || y < 0 || x >= SHEET_SIDE || y >= SHEET_SIDE) return 0;
    return pixelAt(tiles, ((y >> 3) * 16 + (x >> 3)) * 64 + (y & 7) * 8 + (x & 7));
  };
}
