/** Reads a cart's pictures from its `rom`, as they are when it starts. */
export interface Art {
  /** In pixels. Sprites are numbered across it, row by row. */
  readonly sheet: { readonly width: number; readonly height: number };
  /** The side of one sprite, in pixels. */
  readonly spriteSize: number;
  /** The colour of a pixel within the sheet. */
  pixelAt(rom: Uint8Array, x: number, y: number): number;
  /** With flag 0 in the low bit. */
  flagsOf(rom: Uint8Array, sprite: number): number;
  /** The cart's colours as 0xRRGGBB, by number. */
  paletteOf(rom: Uint8Array): readonly number[];
}
