export interface Point {
  readonly x: number;
  readonly y: number;
}

export interface Extent {
  readonly width: number;
  readonly height: number;
}

export interface Box extends Point, Extent {}

/** A live view on a cart's bytes: pixels, or the cells of a map. Callers stay within its extent. */
export interface Grid extends Extent {
  get(x: number, y: number): number;
  set(x: number, y: number, value: number): void;
}

/** A rectangle of values that belongs to no cart. */
export class Block implements Grid {
  /** Row by row. */
  readonly values: Int32Array;

  constructor(
    readonly width: number,
    readonly height: number,
    valueAt: (x: number, y: number) => number = () => 0,
  ) {
    this.values = new Int32Array(width * height);
    for (let y = 0; y < height; y++) for (let x = 0; x < width; x++) this.set(x, y, valueAt(x, y));
  }

  get(x: number, y: number): number {
    return this.values[y * this.width + x];
  }

  set(x: number, y: number, value: number): void {
    this.values[y * this.width + x] = value;
  }

  equals({ width, height, values }: Block): boolean {
    return width === this.width && height === this.height && values.every((value, i) => value === this.values[i]);
  }
}

export const clamp = (value: number, min: number, max: number): number => Math.max(min, Math.min(value, max));

/** The remainder that is never negative. */
export const wrap = (value: number, size: number): number => ((value % size) + size) % size;

export function boxOf({ width, height }: Extent, { x, y }: Point = { x: 0, y: 0 }): Box {
  return { x, y, width, height };
}

/** The smallest box that holds both cells. */
export function boxBetween(a: Point, b: Point): Box {
  const [x, y] = [Math.min(a.x, b.x), Math.min(a.y, b.y)];
  return { x, y, width: Math.abs(a.x - b.x) + 1, height: Math.abs(a.y - b.y) + 1 };
}

export function contains(box: Box, { x, y }: Point): boolean {
  return x >= box.x && y >= box.y && x < box.x + box.width && y < box.y + box.height;
}

export function isEmpty({ width, height }: Extent): boolean {
  return width <= 0 || height <= 0;
}

/** What two boxes have in common, which may be empty. */
export function clip(box: Box, within: Box): Box {
  const [x, y] = [Math.max(box.x, within.x), Math.max(box.y, within.y)];
  const width = Math.max(0, Math.min(box.x + box.width, within.x + within.width) - x);
  const height = Math.max(0, Math.min(box.y + box.height, within.y + within.height) - y);
  return { x, y, width, height };
}

/** The cell of a box that is nearest to a point. */
export function nearestIn(box: Box, { x, y }: Point): Point {
  return { x: clamp(x, box.x, box.x + box.width - 1), y: clamp(y, box.y, box.y + box.height - 1) };
}

/** Moves a box as little as brings it within a larger one. */
export function pushInto(room: Box, box: Box): Box {
  const x = clamp(box.x, room.x, room.x + room.width - box.width);
  return boxOf(box, { x, y: clamp(box.y, room.y, room.y + room.height - box.height) });
}

export function forEachCell(box: Box, visit: (x: number, y: number) => void): void {
  for (let y = box.y; y < box.y + box.height; y++) for (let x = box.x; x < box.x + box.width; x++) visit(x, y);
}

/** What lies outside the grid reads as 0. */
export function readBlock(grid: Grid, box: Box = boxOf(grid)): Block {
  const block = new Block(box.width, box.height);
  forEachCell(clip(box, boxOf(grid)), (x, y) => block.set(x - box.x, y - box.y, grid.get(x, y)));
  return block;
}

interface WriteOptions {
  /** Nothing outside this box changes. */
  readonly within?: Box;
  /** The value that leaves what is beneath it. */
  readonly transparent?: number;
}

/** What falls outside the grid is left out. */
export function writeBlock(grid: Grid, block: Grid, at: Point, { within, transparent }: WriteOptions = {}): void {
  const box = clip(boxOf(block, at), boxOf(grid));
  forEachCell(clip(box, within ?? box), (x, y) => {
    const value = block.get(x - at.x, y - at.y);
    if (value !== transparent) grid.set(x, y, value);
  });
}

export function flipHorizontally(block: Block): Block {
  return new Block(block.width, block.height, (x, y) => block.get(block.width - 1 - x, y));
}

export function flipVertically(block: Block): Block {
  return new Block(block.width, block.height, (x, y) => block.get(x, block.height - 1 - y));
}

/** A quarter turn clockwise. */
export function rotate(block: Block): Block {
  return new Block(block.height, block.width, (x, y) => block.get(y, block.height - 1 - x));
}

/** What leaves on one side comes back on the other. */
export function shift(block: Block, by: Point): Block {
  const { width, height } = block;
  return new Block(width, height, (x, y) => block.get(wrap(x - by.x, width), wrap(y - by.y, height)));
}
