import { sourceOf } from '../../core/editing/cells';
import { boxOf, contains, type Extent, type Grid } from '../../core/editing/grid';
import { CLEAR_COLOR, type Palette } from '../../core/editing/sprites';
import { FLAG_COLORS } from '../ui/editor/mark-colors';
import { wordOf } from '../ui/editor/grid-picture';

const FLAG_TINT = 0.55;
const DIMMING = 0.65;
/** A tile's number is a byte. */
const CELL_VALUES = 256;
const CROSS_COLOR = 0xff3b6b;

/** Pictures by tile number, as the words of an `ImageData`. */
export interface TileSet {
  readonly size: Extent;
  readonly tiles: readonly Uint32Array[];
}

export interface TileLook {
  readonly sheet: Grid;
  readonly size: Extent;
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
  const columns = sheet.width / size.width;
  const tiles = Array.from({ length: CELL_VALUES }, (_, tile) => {
    if (tile >= flags.length) return crossOf(size);
    const [left, top] = [(tile % columns) * size.width, Math.floor(tile / columns) * size.height];
    const stripes = flagsIn(flags[tile]).map((flag) => FLAG_COLORS[flag]);
    return pictureOf(size, (x, y) => {
      let color = palette[tile === blank ? 0 : sheet.get(left + x, top + y)];
      if (stripes.length > 0)
        color = mix(greyOf(color), stripes[Math.floor((x * stripes.length) / size.width)], FLAG_TINT);
      if (lit && !lit.has(tile)) color = mix(color, 0, DIMMING) | (color & CLEAR_COLOR);
      return wordOf(color);
    });
  });
  return { size, tiles };
}

function pictureOf({ width, height }: Extent, wordAt: (x: number, y: number) => number): Uint32Array {
  return new Uint32Array(width * height).map((_, index) => wordAt(index % width, Math.floor(index / width)));
}

function crossOf(size: Extent): Uint32Array {
  return pictureOf(size, (x, y) => wordOf(x === y || x + y === size.width - 1 ? CROSS_COLOR : 0));
}

/** A tile as a placed cell has it. What a turn takes beyond the cell is left out. */
export function turned(tile: Uint32Array, size: Extent, cell: number): Uint32Array {
  return pictureOf(size, (x, y) => {
    const from = sourceOf(cell, size, x, y);
    return contains(boxOf(size), from) ? tile[from.y * size.width + from.x] : 0;
  });
}

/** Each tile as one pixel: of the mean colour of what is not clear, or white if it is lit. */
export function miniatureOf({ tiles }: TileSet, lit?: ReadonlySet<number>): TileSet {
  const mean = (pixels: Uint32Array, shift: number): number =>
    (pixels.reduce((sum, word) => sum + ((word >> shift) & 0xff), 0) / pixels.length) << shift;
  const dotOf = (pixels: Uint32Array, tile: number): number => {
    const seen = pixels.filter((word) => word >>> 24 > 0);
    return lit?.has(tile) ? wordOf(0xffffff) : mean(seen, 24) | mean(seen, 0) | mean(seen, 8) | mean(seen, 16);
  };
  return { size: { width: 1, height: 1 }, tiles: tiles.map((pixels, tile) => Uint32Array.of(dotOf(pixels, tile))) };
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
