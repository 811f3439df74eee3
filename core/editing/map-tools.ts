import type { Gesture, Pointer, Strokes } from './gesture';
import {
  type Block,
  type Box,
  boxBetween,
  boxOf,
  contains,
  type Grid,
  nearestIn,
  type Point,
  readBlock,
  wrap,
  writeBlock,
} from './grid';
import { EMPTY_TILE } from './map';
import { cellsOnLine, drawEllipse, drawLine, drawRectangle, floodFill, type Pen, replaceAll } from './strokes';

/** What a tool that paints the map works with. */
export interface Brush {
  readonly grid: Grid;
  readonly strokes: Strokes;
  readonly stamp: Block;
  /** Nothing outside this box changes. */
  readonly within?: Box;
  /** Whether the stamp's empty cells leave what is beneath them. */
  readonly isSeeThrough: boolean;
}

type PaintTool = (brush: Brush, start: Pointer) => Gesture;

/** A stamp of nothing but empty cells is meant as an eraser. */
export function transparentOf({ stamp, isSeeThrough }: Pick<Brush, 'stamp' | 'isSeeThrough'>): number | undefined {
  return isSeeThrough && stamp.values.some((tile) => tile !== EMPTY_TILE) ? EMPTY_TILE : undefined;
}

/** The stamp repeated in all directions, with a corner at `origin`. */
function patternPen(brush: Brush, origin: Point): Pen {
  const { grid, stamp, within } = brush;
  const transparent = transparentOf(brush);
  const ink = (x: number, y: number): number => {
    const tile = stamp.get(wrap(x - origin.x, stamp.width), wrap(y - origin.y, stamp.height));
    return tile === transparent ? grid.get(x, y) : tile;
  };
  return { grid, within, ink };
}

function stroke({ strokes }: Brush, move?: (to: Pointer) => void): Gesture {
  return { move, end: () => strokes.commit(), cancel: () => strokes.rollBack() };
}

function trail(brush: Brush, start: Pointer, draw: (from: Point, to: Point) => void): Gesture {
  let last: Point = start;
  const extend = (to: Point): void => {
    brush.strokes.preview(() => draw(last, to));
    last = to;
  };
  extend(start);
  return stroke(brush, extend);
}

/** Drawn anew at each move. */
function shape(brush: Brush, start: Pointer, draw: (to: Pointer) => void): Gesture {
  const redraw = (to: Pointer): void => {
    brush.strokes.rollBack();
    brush.strokes.preview(() => draw(to));
  };
  redraw(start);
  return { ...stroke(brush, redraw), spans: true };
}

/** Stamps lie side by side, counted from the first, so that a drag does not smear them. */
function stampAlong(brush: Brush, origin: Point, from: Point, to: Point): void {
  const { grid, stamp, within } = brush;
  const transparent = transparentOf(brush);
  for (const { x, y } of cellsOnLine(from, to)) {
    const at = { x: x - wrap(x - origin.x, stamp.width), y: y - wrap(y - origin.y, stamp.height) };
    writeBlock(grid, stamp, at, { within, transparent });
  }
}

function areaTool(draw: typeof drawRectangle): PaintTool {
  return (brush, start) =>
    shape(brush, start, (to) => draw(patternPen(brush, boxBetween(start, to)), start, to, !to.ctrl));
}

export const PAINT_TOOLS = {
  draw(brush, start) {
    const isSeeThrough = brush.isSeeThrough || start.ctrl;
    return trail(brush, start, (from, to) => stampAlong({ ...brush, isSeeThrough }, start, from, to));
  },
  erase: (brush, start) => trail(brush, start, (from, to) => drawLine({ ...brush, ink: EMPTY_TILE }, from, to)),
  fill(brush, start) {
    const cover = start.ctrl ? replaceAll : floodFill;
    brush.strokes.preview(() => cover(patternPen(brush, start), start));
    return stroke(brush);
  },
  line: (brush, start) => shape(brush, start, (to) => stampAlong(brush, start, start, to)),
  rectangle: areaTool(drawRectangle),
  ellipse: areaTool(drawEllipse),
} satisfies Record<string, PaintTool>;

/** The map's own half or the one that it shares with sprites, whichever has this cell. All of it, if none is shared. */
export function halfAt(grid: Grid, shared: Box | undefined, start: Point): Box {
  if (!shared) return boxOf(grid);
  return contains(shared, start) ? shared : { ...boxOf(grid), height: shared.y };
}

interface PickTool {
  readonly grid: Grid;
  /** The box so far, and nothing once the drag is over. */
  onStretch(box: Box | undefined): void;
  onPick(stamp: Block): void;
}

/** A click takes one tile as the stamp, and a drag a box of them. */
export function pickGesture({ grid, onStretch, onPick }: PickTool, start: Point): Gesture | undefined {
  if (!contains(boxOf(grid), start)) return undefined;
  const boxTo = (to: Point): Box => boxBetween(start, nearestIn(boxOf(grid), to));
  onStretch(boxTo(start));
  return {
    move: (to) => onStretch(boxTo(to)),
    end(to) {
      onStretch(undefined);
      onPick(readBlock(grid, boxTo(to)));
    },
    cancel: () => onStretch(undefined),
  };
}
