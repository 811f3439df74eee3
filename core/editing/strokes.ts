import { type Box, boxBetween, boxOf, clip, contains, forEachCell, type Grid, type Point } from './grid';

/** Where a stroke lands, and what it leaves there: one value, or one that depends on the place. */
export interface Pen {
  readonly grid: Grid;
  /** Nothing outside this box changes. The whole grid, if left out. */
  readonly within?: Box;
  readonly ink: number | ((x: number, y: number) => number);
}

function reachOf({ grid, within }: Pen): Box {
  return clip(within ?? boxOf(grid), boxOf(grid));
}

function plotterOf(pen: Pen): (x: number, y: number) => void {
  const { grid, ink } = pen;
  const reach = reachOf(pen);
  return (x, y) => {
    if (contains(reach, { x, y })) grid.set(x, y, typeof ink === 'number' ? ink : ink(x, y));
  };
}

/** Both ends, and the cells between them without a gap. */
export function cellsOnLine(from: Point, to: Point): Point[] {
  const [dx, dy] = [to.x - from.x, to.y - from.y];
  const steps = Math.max(Math.abs(dx), Math.abs(dy));
  return Array.from({ length: steps + 1 }, (_, step) => ({
    x: from.x + Math.round((dx * step) / (steps || 1)),
    y: from.y + Math.round((dy * step) / (steps || 1)),
  }));
}

export function drawLine(pen: Pen, from: Point, to: Point): void {
  const plot = plotterOf(pen);
  for (const { x, y } of cellsOnLine(from, to)) plot(x, y);
}

/** An outline is the cells of a shape that have a side in the open. */
function drawShape(pen: Pen, box: Box, isFilled: boolean, has: (x: number, y: number) => boolean): void {
  const plot = plotterOf(pen);
  forEachCell(clip(box, reachOf(pen)), (x, y) => {
    if (!has(x, y)) return;
    if (isFilled || !(has(x - 1, y) && has(x + 1, y) && has(x, y - 1) && has(x, y + 1))) plot(x, y);
  });
}

export function drawRectangle(pen: Pen, from: Point, to: Point, isFilled: boolean): void {
  const box = boxBetween(from, to);
  drawShape(pen, box, isFilled, (x, y) => contains(box, { x, y }));
}

/** It touches all four sides of the box between the two corners. */
export function drawEllipse(pen: Pen, from: Point, to: Point, isFilled: boolean): void {
  const box = boxBetween(from, to);
  // Radii a little short of the box round off the corners of even a 3 by 3 circle.
  const [radiusX, radiusY] = [box.width / 2 - 0.1, box.height / 2 - 0.1];
  drawShape(pen, box, isFilled, (x, y) => {
    const [dx, dy] = [Math.abs(x - (from.x + to.x) / 2), Math.abs(y - (from.y + to.y) / 2)];
    const isOnAxis = dx < 1 || dy < 1;
    return contains(box, { x, y }) && (isOnAxis || (dx / radiusX) ** 2 + (dy / radiusY) ** 2 <= 1);
  });
}

/** Covers the cells that hold what `start` holds and are joined to it by their sides. */
export function floodFill(pen: Pen, start: Point): void {
  const { grid } = pen;
  const [reach, plot] = [reachOf(pen), plotterOf(pen)];
  if (!contains(reach, start)) return;
  const old = grid.get(start.x, start.y);
  // A pattern may put the old value back, so the grid cannot tell where we have been.
  const seen = new Uint8Array(grid.width * grid.height);
  const waiting = [start];
  for (let cell = waiting.pop(); cell; cell = waiting.pop()) {
    const { x, y } = cell;
    if (!contains(reach, cell) || seen[y * grid.width + x] || grid.get(x, y) !== old) continue;
    seen[y * grid.width + x] = 1;
    plot(x, y);
    waiting.push({ x: x - 1, y }, { x: x + 1, y }, { x, y: y - 1 }, { x, y: y + 1 });
  }
}

/** Covers every cell that holds what `start` holds. */
export function replaceAll(pen: Pen, start: Point): void {
  const { grid } = pen;
  const [reach, plot] = [reachOf(pen), plotterOf(pen)];
  if (!contains(reach, start)) return;
  const old = grid.get(start.x, start.y);
  forEachCell(reach, (x, y) => grid.get(x, y) === old && plot(x, y));
}
