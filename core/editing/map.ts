import { mapCells, PLACED, plainOf, tileOf } from './cells';
import { Block, type Box, boxOf, type Extent, forEachCell, type Grid, type Point } from './grid';

/** The tile that erasing leaves. */
export const EMPTY_TILE = 0;

/** A cart's map. Its tiles are the first sprites of the same bank. */
export interface TileMap {
  /** How many of the sprites a cell can show. It may hold a higher number, up to 255, which has no picture. */
  readonly tileCount: number;
  /** Whether the console draws the empty tile's sprite, rather than nothing. */
  readonly drawsEmptyTile: boolean;
  /** Whether all cells but the empty ones are placed cells, with flips, a turn and flags of their own. */
  readonly hasPlacedCells?: boolean;
  /** A window on `data`: it follows it, and writing to it changes it. */
  gridOf(data: Uint8Array, bank: number): Grid;
}

/** The maps of a document that has any number of them. */
export interface NamedMaps {
  readonly labels: readonly string[];
  readonly chosen: number;
  /** Of the chosen one. Missing if it cannot be shown. */
  readonly size?: Extent;
  /** What the chosen one's tilesheet is called. */
  readonly sheet: string;
}

type CellKind = Pick<TileMap, 'hasPlacedCells'>;

export function cellFor(tile: number, { hasPlacedCells }: CellKind): number {
  return hasPlacedCells ? PLACED | tile : tile;
}

/** Cells from any map, as this one can hold them. */
export function fitCells(block: Block, map: CellKind): Block {
  return mapCells(block, (cell) => (map.hasPlacedCells && cell !== EMPTY_TILE ? PLACED | cell : tileOf(cell)));
}

/** The tiles in a box of a sheet that is `columns` sprites wide. */
export function stampOf(box: Box, columns: number, map: CellKind = {}): Block {
  return new Block(box.width, box.height, (x, y) => cellFor((box.y + y) * columns + box.x + x, map));
}

/** Where the sheet has a stamp; or only its first tile, if it is put together in another way than there. */
export function sheetBoxOf(stamp: Block, columns: number): Box {
  const first = tileOf(stamp.get(0, 0));
  const box = boxOf(stamp, { x: first % columns, y: Math.floor(first / columns) });
  const isOnSheet = box.x + box.width <= columns && stampOf(box, columns).equals(mapCells(stamp, tileOf));
  return isOnSheet ? box : { ...box, width: 1, height: 1 };
}

/** The stamp of the same size beside this one on the sheet. Past the end of a row, it is the first of the next. */
export function nextStamp(stamp: Block, sheet: Extent, direction: Point, map: CellKind = {}): Block {
  const { x, y, width, height } = sheetBoxOf(stamp, sheet.width);
  const turn = (place: number, last: number): number => (place < 0 ? last : place > last ? 0 : place);
  const across = x + direction.x * width;
  const carry = across < 0 || across + width > sheet.width ? direction.x : 0;
  const at = {
    x: turn(across, sheet.width - width),
    y: turn(y + (direction.y + carry) * height, sheet.height - height),
  };
  return stampOf(boxOf({ width, height }, at), sheet.width, map);
}

/** The cells that hold any of these plain cells' tiles, however turned, row by row. */
export function cellsWith(map: Grid, tiles: Iterable<number>): Point[] {
  const wanted = new Set(tiles);
  const cells: Point[] = [];
  forEachCell(boxOf(map), (x, y) => wanted.has(plainOf(map.get(x, y))) && cells.push({ x, y }));
  return cells;
}
