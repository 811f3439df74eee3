import type { Box, Extent, Grid } from './grid';
import type { ClipForm } from './sprite-clipboard';
import type { SpriteKeys } from './sprite-keys';

/** Colours as 0xRRGGBB, by number. A byte above those says how far one is see-through, which a console's never are. */
export type Palette = readonly number[];

export const CLEAR_COLOR = 0xff000000;

export const alphaOf = (color: number): number => ~color >>> 24;

/** The picture that stands for a cart. */
export interface Label {
  /** As the console calls it. */
  readonly name: string;
  gridOf(data: Uint8Array, bank: number): Grid;
  /** Only where it has colours of its own. Otherwise it has the bank's first palette. */
  readonly palette?: Palette;
}

/** How the console draws a colour of a sprite. */
export interface ColorMode {
  readonly isTransparent: boolean;
  readonly drawnAs: number;
}

/** For a palette that says how each of its colours is drawn. */
export interface ColorModes {
  read(data: Uint8Array, bank: number, color: number): ColorMode;
  write(data: Uint8Array, bank: number, color: number, mode: ColorMode): void;
}

/** A bank's palettes, where a cart has its own. */
interface CartPalettes {
  readonly names: readonly string[];
  /** Whether the cart holds this one. If not, it is shown with the colours that a game would be left with. */
  isSet(data: Uint8Array, bank: number, index: number): boolean;
  write(data: Uint8Array, bank: number, index: number, colors: Palette): void;
  readonly modes?: ColorModes;
}

/** A cart's pictures. Grids and arrays are windows on `data`: they follow it, and writing to them changes it. */
export interface Sprites {
  /** The side of one sprite, in pixels. */
  readonly spriteSize: number;
  /** Where sprites may be other than square. `spriteSize` is then their width. */
  readonly spriteHeight?: number;
  /** In one bank, at the usual depth. */
  readonly count: number;
  /** The names of the equal parts that the sheet is divided into, from the top. */
  readonly pages: readonly string[];
  /** The bits a pixel that the sheet can be read with, the usual first. With fewer it is wider. */
  readonly depths: readonly number[];
  readonly flagCount: number;
  /** Sprites are numbered across it, row by row. */
  sheetOf(data: Uint8Array, bank: number, depth?: number): Grid;
  /** A byte for each sprite, with flag 0 in the low bit. */
  flagsOf(data: Uint8Array, bank: number): Uint8Array;
  /** `index` chooses among `cartPalettes`. */
  paletteOf(data: Uint8Array, bank: number, index?: number): Palette;
  /** For a picture in true colour: its clear one. The palette proper comes before, and the picture's other colours after. */
  readonly clearColor?: number;
  /** Missing where the colours are fixed. */
  readonly cartPalettes?: CartPalettes;
  readonly label?: Label;
  /** Where the console's editor does not use `[gfx]`. */
  readonly clipForm?: ClipForm;
  /** Those of the console's own editor that are not the same on all. */
  readonly keys: Partial<SpriteKeys>;
  /** By colour, where that editor has a key for each. */
  readonly colorKeys?: readonly string[];
}

/** Of one sprite, in pixels. */
export function sizeOf({ spriteSize, spriteHeight = spriteSize }: Sprites): Extent {
  return { width: spriteSize, height: spriteHeight };
}

/** The sprite in a column and row of the sheet. */
export function spriteAt({ spriteSize }: Sprites, sheet: Grid, column: number, row: number): number {
  return row * (sheet.width / spriteSize) + column;
}

/** A sprite's column and row of the sheet, as a box of one. */
export function cellOf({ spriteSize }: Sprites, sheet: Grid, sprite: number): Box {
  const columns = sheet.width / spriteSize;
  return { x: sprite % columns, y: Math.floor(sprite / columns), width: 1, height: 1 };
}

/** The pixels of a box of sprites. */
export function pixelsOf(sprites: Sprites, { x, y, width, height }: Box): Box {
  const { width: across, height: down } = sizeOf(sprites);
  return { x: x * across, y: y * down, width: width * across, height: height * down };
}
