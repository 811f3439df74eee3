import { HEIGHT, WIDTH } from '../memory-map';
import type { Canvas } from './canvas';

export const NO_BORDER = -1;

/** Scratch space for the runs whose neighbours are yet to be looked at, each as y, first and end in a byte apiece. */
const pending = new Int32Array((WIDTH * HEIGHT) / 2);

/** Fills the area of one colour around a point, or with a `border` all up to that colour. It does not leak diagonally. */
export function floodFill(canvas: Canvas, x: number, y: number, ink: number, border: number): void {
  const found = canvas.read(x, y);
  if (!canvas.contains(x, y) || found === ink || found === border) return;
  const floodable = border === NO_BORDER ? 1 << found : ~((1 << ink) | (1 << border));
  let count = 0;
  pending[count++] = fillRun(canvas, x, y, floodable, ink);
  while (count > 0) {
    const run = pending[--count];
    for (let row = (run >> 16) - 1; row <= (run >> 16) + 1; row += 2) {
      for (let column = (run >> 8) & 0xff; column < (run & 0xff); column++) {
        if (isOpen(canvas, column, row, floodable)) pending[count++] = fillRun(canvas, column, row, floodable, ink);
      }
    }
  }
}

function isOpen(canvas: Canvas, x: number, y: number, floodable: number): boolean {
  return canvas.contains(x, y) && ((floodable >> canvas.read(x, y)) & 1) === 1;
}

function fillRun(canvas: Canvas, x: number, y: number, floodable: number, ink: number): number {
  let first = x;
  let end = x + 1;
  while (isOpen(canvas, first - 1, y, floodable)) first--;
  while (isOpen(canvas, end, y, floodable)) end++;
  canvas.span(first, end, y, ink);
  canvas.work += end - first;
  return (y << 16) | (first << 8) | end;
}
