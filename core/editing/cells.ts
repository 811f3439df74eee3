// What a cell of a map holds. On a console it is a tile's number and no more. A placed cell also says how its tile
// is turned and has flags of its own; it is never 0, so there tile 0 is a tile like any other.
import { Block, type Extent, flipHorizontally, flipVertically, type Point, rotate } from './grid';

const TILE_BITS = 0xff;
export const FLIP_H = 1 << 8;
export const FLIP_V = 1 << 9;
/** A quarter turn clockwise, made before the flips. */
export const TURN = 1 << 10;
export const CELL_FLAGS = [
  { name: 'A', bit: 1 << 11 },
  { name: 'B', bit: 1 << 12 },
] as const;
export const PLACED = 1 << 13;
export const ORIENTATION = FLIP_H | FLIP_V | TURN;

export const tileOf = (cell: number): number => cell & TILE_BITS;

/** The cell with its tile unturned and without flags. */
export const plainOf = (cell: number): number => cell & (PLACED | TILE_BITS);

export function mapCells(block: Block, change: (cell: number) => number): Block {
  return new Block(block.width, block.height, (x, y) => change(block.get(x, y)));
}

const mapPlaced = (block: Block, change: (cell: number) => number): Block =>
  mapCells(block, (cell) => (cell & PLACED ? change(cell) : cell));

export const flipCellsHorizontally = (block: Block): Block =>
  mapPlaced(flipHorizontally(block), (cell) => cell ^ FLIP_H);

export const flipCellsVertically = (block: Block): Block => mapPlaced(flipVertically(block), (cell) => cell ^ FLIP_V);

/** A turn makes each flip the other, and two turns are both flips. */
export function rotateCells(block: Block): Block {
  return mapPlaced(rotate(block), (cell) => {
    const swapped = (cell & ~(FLIP_H | FLIP_V)) | (cell & FLIP_H ? FLIP_V : 0) | (cell & FLIP_V ? FLIP_H : 0);
    return swapped ^ (cell & TURN ? ORIENTATION : TURN);
  });
}

/** Whether there are placed cells, and all of them have the flag. */
export function hasFlag({ values }: Block, bit: number): boolean {
  return values.some((cell) => cell & PLACED) && values.every((cell) => !(cell & PLACED) || cell & bit);
}

/** Sets it on all placed cells, unless they all have it. */
export function toggleFlag(block: Block, bit: number): Block {
  const value = hasFlag(block, bit) ? 0 : bit;
  return mapPlaced(block, (cell) => (cell & ~bit) | value);
}

/** The pixel of its tile that a cell shows at `x`, `y`. It may miss a tile that is turned and is no square. */
export function sourceOf(cell: number, size: Extent, x: number, y: number): Point {
  const across = cell & FLIP_H ? size.width - 1 - x : x;
  const down = cell & FLIP_V ? size.height - 1 - y : y;
  return cell & TURN ? { x: down, y: size.height - 1 - across } : { x: across, y: down };
}

/** As in `flipH`, `flagA`: the names that a game's code has for them. */
export function traitsOf(cell: number): string[] {
  const traits = [
    { name: 'flipH', bit: FLIP_H },
    { name: 'flipV', bit: FLIP_V },
    { name: 'flipR', bit: TURN },
    ...CELL_FLAGS.map(({ name, bit }) => ({ name: `flag${name}`, bit })),
  ];
  return traits.filter(({ bit }) => cell & bit).map(({ name }) => name);
}
