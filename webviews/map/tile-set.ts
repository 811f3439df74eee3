import type { Grid } from '../../core/editing/grid';
import type { Palette } from '../../core/editing/sprites';
import { FLAG_COLORS } from '../ui/editor/flag-colors';

const FLAG_TINT = 0.55;
const DIMMING = 0.65;
/** A cell is a byte. */
const CELL_VALUES = 256;
const CROSS_COLOR = 0xff3b6b;

/** Square pictures by tile number, as the words of an `ImageData`. */
export interface TileSet {
  readonly size: number;
  readonly tiles: readonly Uint32Array[];
}

export interface TileLook {
  readonly sheet: Grid;
  readonly size: number;
  readonly palette: Palette;
  /** For each tile that has a sprite, the flags to show on it. The others are crossed out. */
  readonly flags: Uint8Array;
  /** A tile that is shown as colour 0, whatever its sprite holds. */
  readonly blank?: number;
  /** Tiles that stand out while the rest are dimmed. */
  readonly lit?: ReadonlySet<number>;
}

export function flagsIn(byte: number): number[] {
  return [...FLAG_COLORS.keys()].filter((flag) => byte & (1 << flag));
}

/** Overlays are painted into the tiles, so they cost nothing while the map is panned. */
export function tileSetOf({ sheet, size, palette, flags, blank, lit }: TileLook): TileSet {
  const columns = sheet.width / size;
  const tiles = Array.from({ length: CELL_VALUES }, (_, tile) => {
    if (tile >= flags.length) return crossOf(size);
    const [left, top] = [(tile % columns) * size, Math.floor(tile / columns) * size];
    const stripes = flagsIn(flags[tile]).map((flag) => FLAG_COLORS[flag]);
    return new Uint32Array(size * size).map((_, index) => {
      const [x, y] = [index % size, Math.floor(index / size)];
      let color = palette[tile === blank ? 0 : sheet.get(left + x, top + y)];
      if (stripes.length > 0) color = mix(greyOf(color), stripes[Math.floor((x * stripes.length) / size)], FLAG_TINT);
      if (lit && !lit.has(tile)) color = mix(color, 0, DIMMING);
      return wordOf(color);
    });
  });
  return { size, tiles };
}

function crossOf(size: number): Uint32Array {
  return new Uint32Array(size * size).map((_, index) => {
    const [x, y] = [index % size, Math.floor(index / size)];
    return wordOf(x === y || x + y === size - 1 ? CROSS_COLOR : 0);
  });
}

/** Each tile as one pixel: of its mean colour, or white if it is lit. */
export function miniatureOf({ tiles }: TileSet, lit?: ReadonlySet<number>): TileSet {
  const mean = (pixels: Uint32Array, shift: number): number =>
    (pixels.reduce((sum, word) => sum + ((word >> shift) & 0xff), 0) / pixels.length) << shift;
  const dotOf = (pixels: Uint32Array, tile: number): number =>
    lit?.has(tile) ? wordOf(0xffffff) : wordOf(0) | mean(pixels, 0) | mean(pixels, 8) | mean(pixels, 16);
  return { size: 1, tiles: tiles.map((pixels, tile) => Uint32Array.of(dotOf(pixels, tile))) };
}

/** The art loses its own hue under a flag, so that the flag's can be told. */
function greyOf(rgb: number): number {
  return Math.round(0.3 * (rgb >> 16) + 0.59 * ((rgb >> 8) & 0xff) + 0.11 * (rgb & 0xff)) * 0x010101;
}

function mix(from: number, to: number, share: number): number {
  const channel = (shift: number): number =>
    Math.round(((from >> shift) & 0xff) * (1 - share) + ((to >> shift) & 0xff) * share) << shift;
  return channel(0) | channel(8) | channel(16);
}

/** Red comes first in memory, and so is the low byte. */
function wordOf(rgb: number): number {
  return 0xff000000 | ((rgb & 0xff) << 16) | (rgb & 0xff00) | (rgb >> 16);
}
