import { WIDTH } from '../memory-map';
import type { Canvas } from './canvas';
import { truncate } from './numbers';

const { fround } = Math;

/** The ends are 32-bit floats. The console adds up the slope at that precision, which decides the pixels. */
export function drawLine(canvas: Canvas, x0: number, y0: number, x1: number, y1: number, ink: number): void {
  const isSteep = Math.abs(fround(x0 - x1)) < Math.abs(fround(y0 - y1));
  if (isSteep) {
    if (y0 > y1) walk(canvas, true, y1, x1, y0, x0, ink);
    else walk(canvas, true, y0, x0, y1, x1, ink);
  } else if (x0 > x1) walk(canvas, false, x1, y1, x0, y0, ink);
  else walk(canvas, false, x0, y0, x1, y1, ink);
}

/** Takes whole steps along the line's longer direction, and fractions of a step across it. */
function walk(
  canvas: Canvas,
  isSteep: boolean,
  along: number,
  across: number,
  alongEnd: number,
  acrossEnd: number,
  ink: number,
): void {
  const slope = fround(fround(acrossEnd - across) / fround(alongEnd - along));
  if (along < 0) {
    across = fround(across - fround(along * slope));
    along = 0;
  }
  let steps = 0;
  for (const end = Math.min(alongEnd, WIDTH); along < end; along = fround(along + 1), steps++) {
    plot(canvas, isSteep, along | 0, truncate(across), ink);
    across = fround(across + slope);
  }
  plot(canvas, isSteep, truncate(alongEnd), truncate(acrossEnd), ink);
  canvas.work += steps >> 1;
}

function plot(canvas: Canvas, isSteep: boolean, along: number, across: number, ink: number): void {
  if (isSteep) canvas.pixel(across, along, ink);
  else canvas.pixel(along, across, ink);
}

/** Each side is drawn if it has a length, even when the other measure is 0 or negative. */
export function drawFrame(canvas: Canvas, x: number, y: number, width: number, height: number, ink: number): void {
  canvas.span(x, x + width, y, ink);
  canvas.span(x, x + width, y + height - 1, ink);
  canvas.fill(x, y, 1, height, ink);
  canvas.fill(x + width - 1, y, 1, height, ink);
}
