// Positions are on the screen, and colours already remapped.
import { HEIGHT, WIDTH } from '../memory-map';
import type { Canvas } from './canvas';

/** No call takes more steps than this, so that a stray huge number cannot hang the machine. */
const MOST_STEPS = 2 ** 20;

/** Between the centres of two whole pixels. Gives the steps that it took. */
export function drawLine(canvas: Canvas, x0: number, y0: number, x1: number, y1: number, ink: number): number {
  const isFlat = Math.abs(x1 - x0) >= Math.abs(y1 - y0);
  // Each end as its place along the longer axis, and across it.
  const ends = isFlat ? [x0, y0, x1, y1] : [y0, x0, y1, x1];
  const [first, firstAcross, last, lastAcross] = ends[2] < ends[0] ? [ends[2], ends[3], ends[0], ends[1]] : ends;
  const slope = first === last ? 0 : (lastAcross - firstAcross) / (last - first);

  // The slope is added up step by step, since its rounding decides some pixels.
  const start = Math.max(first, -MOST_STEPS);
  const end = Math.min(last, (isFlat ? WIDTH : HEIGHT) - 1);
  let across = firstAcross + 0.5 + (start > first ? (start - first) * slope : 0);
  for (let along = start; along <= end; along++, across += slope) {
    if (isFlat) canvas.plot(along, across, ink);
    else canvas.plot(across, along, ink);
  }
  return end > start ? end - start : 0;
}

/** Even without a width it has sides, and without a height a top and a bottom. */
export function drawFrame(canvas: Canvas, x: number, y: number, width: number, height: number, ink: number): void {
  for (const row of [y, y + height - 1]) canvas.fill(x, row, width, 1, ink);
  for (const column of [x, x + width - 1]) canvas.fill(column, y + 1, 1, height - 2, ink);
}

/** Gives the steps that it took. */
export function drawCircle(
  canvas: Canvas,
  x: number,
  y: number,
  radius: number,
  ink: number,
  isFilled: boolean,
): number {
  const drawRows = (halfWidth: number, distance: number): void => {
    for (let side = -1; side <= 1; side += 2) {
      const row = y + side * distance;
      if (isFilled) canvas.fill(x - halfWidth, row, 2 * halfWidth + 1, 1, ink);
      else {
        canvas.plot(x - halfWidth, row, ink);
        canvas.plot(x + halfWidth, row, ink);
      }
    }
  };
  // Bresenham's walk along an eighth of it, for as long as that can reach a row of the screen.
  const reach = Math.min(Math.abs(y) + HEIGHT, MOST_STEPS);
  let [near, far, error] = [0, radius, 3 - 2 * radius];
  while (near <= far && near <= reach) {
    drawRows(near, far);
    drawRows(far, near);
    near++;
    error += error < 0 ? 4 * near + 6 : 4 * (near - far--) + 10;
  }
  return near;
}
