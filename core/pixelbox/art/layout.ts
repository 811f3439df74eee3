// A Pixelbox project as the sprite and map editors see it. Their data is 16-bit words: the tilesheet's pixels as
// numbers of colours, and then the cells of the chosen map.
import type { ArtTarget } from '../../editing/editing';
import type { Extent, Grid } from '../../editing/grid';
import type { NamedMaps, TileMap } from '../../editing/map';
import type { Palette, Sprites } from '../../editing/sprites';

/** A tilesheet is read as this many tiles across and down, whatever its size. */
export const SHEET_SIDE = 16;

/** All but the data, as JSON. */
export interface ArtLayout {
  readonly screen: Extent;
  readonly tileSize: Extent;
  /** The project's palette, then the clear colour, then whatever else the picture has. */
  readonly colors: Palette;
  readonly paletteSize: number;
  /** Only for the map editor. */
  readonly maps?: NamedMaps;
}

export function sheetSizeOf({ width, height }: Extent): Extent {
  return { width: width * SHEET_SIDE, height: height * SHEET_SIDE };
}

export function dataOf(sheet: Uint16Array, cells: Uint16Array = new Uint16Array(0)): Uint8Array {
  const words = new Uint16Array(sheet.length + cells.length);
  words.set(sheet);
  words.set(cells, sheet.length);
  return new Uint8Array(words.buffer);
}

/** Windows on `data`. */
export function partsOf(data: Uint8Array, tileSize: Extent): Record<'sheet' | 'cells', Uint16Array> {
  const { width, height } = sheetSizeOf(tileSize);
  const words = new Uint16Array(data.buffer, data.byteOffset, data.length / 2);
  return { sheet: words.subarray(0, width * height), cells: words.subarray(width * height) };
}

function gridOn(words: Uint16Array, { width, height }: Extent): Grid {
  return {
    width,
    height,
    get: (x, y) => words[y * width + x],
    set: (x, y, value) => void (words[y * width + x] = value),
  };
}

export function artTargetOf({ screen, tileSize, colors, paletteSize, maps }: ArtLayout): ArtTarget {
  const count = SHEET_SIDE ** 2;
  const sprites: Sprites = {
    spriteSize: tileSize.width,
    spriteHeight: tileSize.height,
    count,
    pages: ['Tilesheet'],
    depths: [16],
    flagCount: 0,
    clearColor: paletteSize,
    keys: {},
    sheetOf: (data) => gridOn(partsOf(data, tileSize).sheet, sheetSizeOf(tileSize)),
    flagsOf: () => new Uint8Array(count),
    paletteOf: () => colors,
  };
  const size = maps?.size;
  const map: TileMap | undefined = size && {
    tileCount: count,
    drawsEmptyTile: false,
    hasPlacedCells: true,
    gridOf: (data) => gridOn(partsOf(data, tileSize).cells, size),
  };
  return { name: 'Pixelbox', screen, editing: { bankCount: 1, sprites, map, namedMaps: maps } };
}
