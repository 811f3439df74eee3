import { Block, type Box, boxOf, clip, type Grid, type Point, readBlock, writeBlock } from './grid';

/**
 * A part of a grid that has been selected. Once moved or pasted it floats: the grid holds it, so that there is
 * nothing to lose, but it remembers what it covers and what hangs over the edge, and gives both back as it moves on.
 */
export interface Selection {
  readonly box: Box;
  readonly floating?: {
    readonly block: Block;
    readonly beneath: Block;
    /** What the grid held afterwards. If it no longer does, as after an undo, the selection has stopped floating. */
    readonly result: Block;
  };
}

export interface PlaceOptions {
  /** What a selection leaves behind when it is lifted. */
  readonly blank?: number;
  /** The value that lets what is beneath show. */
  readonly transparent?: number;
  /** Leaves the selection where it was as well. */
  readonly isCopy?: boolean;
}

function floatingOf(grid: Grid, { box, floating }: Selection): Selection['floating'] {
  return floating?.result.equals(readBlock(grid, box)) ? floating : undefined;
}

export function contentOf(grid: Grid, selection: Selection): Block {
  return floatingOf(grid, selection)?.block ?? readBlock(grid, selection.box);
}

/** Takes a selection out of the grid, and gives what it held. */
export function lift(grid: Grid, selection: Selection, blank = 0): Block {
  const { box } = selection;
  const block = contentOf(grid, selection);
  writeBlock(grid, floatingOf(grid, selection)?.beneath ?? new Block(box.width, box.height, () => blank), box);
  return block;
}

export function paste(grid: Grid, block: Block, at: Point, { transparent }: PlaceOptions = {}): Selection {
  const box = boxOf(block, at);
  const beneath = readBlock(grid, box);
  writeBlock(grid, block, at, { transparent });
  return { box, floating: { block, beneath, result: readBlock(grid, box) } };
}

/** At least one of its cells stays on the grid, where it can be taken hold of again. */
export function moveSelection(grid: Grid, selection: Selection, by: Point, options: PlaceOptions = {}): Selection {
  const { box } = selection;
  const block = options.isCopy ? contentOf(grid, selection) : lift(grid, selection, options.blank);
  const x = Math.max(1 - box.width, Math.min(box.x + by.x, grid.width - 1));
  const y = Math.max(1 - box.height, Math.min(box.y + by.y, grid.height - 1));
  return paste(grid, block, { x, y }, options);
}

/** Flips, turns or otherwise remakes what is selected. Its top left corner stays. */
export function transformSelection(
  grid: Grid,
  selection: Selection,
  change: (block: Block) => Block,
  options: PlaceOptions = {},
): Selection {
  return paste(grid, change(lift(grid, selection, options.blank)), selection.box, options);
}

/** Nothing, if the box misses the grid. */
export function select(grid: Grid, box: Box): Selection | undefined {
  const inside = clip(box, boxOf(grid));
  return inside.width > 0 && inside.height > 0 ? { box: inside } : undefined;
}
