import { DRAW_PALETTE, SCREEN_PALETTE, SECONDARY_PALETTE } from '../memory-map';

/** The bit of a draw palette entry that hides its colour in sprites. */
export const TRANSPARENT = 0x10;

/** The transparency bitfield of a fresh draw palette: colour 0 alone. */
export const DEFAULT_TRANSPARENCY = 0x8000;

const IDENTITY = Uint8Array.from({ length: 16 }, (_, color) => color);

/** By the number that `pal` gives them. */
const PALETTES = [
  { address: DRAW_PALETTE, initial: IDENTITY.map((color) => color || TRANSPARENT) },
  { address: SCREEN_PALETTE, initial: IDENTITY },
  // Each colour, paired with a darker one.
  {
    address: SECONDARY_PALETTE,
    initial: Uint8Array.of(0, 1, 0x12, 0x13, 0x24, 0x15, 0xd6, 0x67, 0x48, 0x49, 0x9a, 0x3b, 0xdc, 0x5d, 0x8e, 0xef),
  },
];

export function resetPalette(ram: Uint8Array, palette: number): void {
  if (palette < 0 || palette >= PALETTES.length) return;
  const { address, initial } = PALETTES[palette];
  for (let color = 0; color < 16; color++) ram[address + color] = initial[color];
}

export function resetPalettes(ram: Uint8Array): void {
  for (let palette = 0; palette < PALETTES.length; palette++) resetPalette(ram, palette);
}

/** Gives what `color` stood for until now. */
export function swapColor(ram: Uint8Array, palette: number, color: number, replacement: number): number {
  if (palette < 0 || palette >= PALETTES.length) return 0;
  const entry = PALETTES[palette].address + (color & 15);
  const previous = ram[entry];
  ram[entry] = palette === 0 ? (previous & TRANSPARENT) | (replacement & 15) : replacement;
  return palette === 0 ? previous & 15 : previous;
}

/** Gives whether `color` was transparent until now. */
export function swapTransparency(ram: Uint8Array, color: number, transparent: boolean): boolean {
  const entry = DRAW_PALETTE + (color & 15);
  const previous = ram[entry];
  ram[entry] = (previous & 15) | (transparent ? TRANSPARENT : 0);
  return (previous & TRANSPARENT) !== 0;
}

/** The same for all colours at once, with colour 0 in bit 15. */
export function swapTransparencies(ram: Uint8Array, bitfield: number): number {
  let previous = 0;
  for (let color = 0; color < 16; color++) {
    const bit = 0x8000 >> color;
    if (swapTransparency(ram, color, (bitfield & bit) !== 0)) previous |= bit;
  }
  return previous;
}
