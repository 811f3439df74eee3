import type { Canvas } from './canvas';

/** After so many rows, an outline that was begun too far out has met the true one. */
const RUN_UP = 3;

/**
 * Draws an ellipse with the radii `a` and `b`. The pixels are those of a Bresenham walk from the side to the top, but
 * each row's run is solved for directly, so that only the visible rows cost time, however large the radii are.
 */
export function drawEllipse(
  canvas: Canvas,
  x: number,
  y: number,
  a: number,
  b: number,
  ink: number,
  isFilled: boolean,
): void {
  if (a < 0 || b < 0 || canvas.misses(x - a, y - b, 2 * a + 1, 2 * b + 1)) return;
  const firstRow = Math.max(0, Math.max(canvas.top - y, y - canvas.bottom + 1) - RUN_UP);
  const lastRow = Math.min(b, Math.max(y - canvas.top, canvas.bottom - 1 - y));
  // In each row, counted from the middle one, the outline covers the columns `inner` to `outer` on either side.
  for (let row = firstRow, outer = a; row <= lastRow; row++) {
    const inner = row === b || outer === 0 ? 0 : Math.min(outer, lastColumnOf(a, b, row));
    const hole = isFilled ? 0 : inner;
    drawRow(canvas, x, y + row, hole, outer, ink);
    if (row > 0) drawRow(canvas, x, y - row, hole, outer, ink);
    // An ellipse whose sides meet before its tip is a row short.
    if (outer === 0 && row === b - 1) break;
    outer = inner > 0 && movesInward(a, b, inner, row + 1) ? inner - 1 : inner;
  }
  canvas.work += Math.max(0, lastRow - firstRow);
}

function drawRow(canvas: Canvas, x: number, y: number, inner: number, outer: number, ink: number): void {
  if (inner > 0) canvas.span(x - outer, x - inner + 1, y, ink);
  canvas.span(inner > 0 ? x + inner : x - outer, x + outer + 1, y, ink);
}

/** The square of the ellipse's half-width between `row` and the next, times 2b². */
function roomAfter(a: number, b: number, row: number): number {
  return a * a * ((b - row) * (b + row) + (b - row - 1) * (b + row + 1));
}

/** The outline leaves a row at the last column whose inner neighbour would be inside the ellipse half a row on. */
function lastColumnOf(a: number, b: number, row: number): number {
  return Math.floor(Math.sqrt(roomAfter(a, b, row) / (2 * b * b))) + 1;
}

/** Whether the outline enters `row` on a diagonal from `column`: if that is nearer the curve, or avoids a corner. */
function movesInward(a: number, b: number, column: number, row: number): boolean {
  const next = (column - 1) * (column - 1);
  if (b * b * (next + column * column) >= 2 * a * a * (b - row) * (b + row)) return true;
  return 2 * b * b * next > roomAfter(a, b, row);
}
