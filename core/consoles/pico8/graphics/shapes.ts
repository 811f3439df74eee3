// Shapes take a cart's coordinates and the pen, and give their cost in cycles.
import type { Canvas } from './canvas';
import { CYCLES, fillCost } from './costs';

/** `outside` fills all that `filled` would leave. */
export type ShapeStyle = 'outline' | 'filled' | 'outside';

/** `cornerInset` by radius and depth, for the circles that fit the screen. */
const CIRCLE_INSETS = Array.from({ length: 65 }, (_, radius) =>
  Uint8Array.from({ length: radius + 1 }, (_, depth) => cornerInset(radius, radius, depth)),
);

export function drawPixel(canvas: Canvas, x: number, y: number): void {
  canvas.beginShape();
  canvas.plot(x - canvas.cameraX, y - canvas.cameraY);
}

/** Takes two opposite corners, in any order. */
export function drawRect(canvas: Canvas, style: ShapeStyle, x0: number, y0: number, x1: number, y1: number): number {
  canvas.beginShape();
  const left = Math.min(x0, x1) - canvas.cameraX;
  const right = Math.max(x0, x1) - canvas.cameraX;
  const top = Math.min(y0, y1) - canvas.cameraY;
  const bottom = Math.max(y0, y1) - canvas.cameraY;
  if (style === 'outside') {
    const beside = canvas.fill(canvas.left, top, left - 1, bottom) + canvas.fill(right + 1, top, canvas.right, bottom);
    return fillCost(beside + fillAboveAndBelow(canvas, top, bottom));
  }
  if (style === 'filled' || right - left < 2 || bottom - top < 2) {
    return fillCost(canvas.fill(left, top, right, bottom));
  }
  const level = canvas.fill(left, top, right, top) + canvas.fill(left, bottom, right, bottom);
  const upright = canvas.fill(left, top + 1, left, bottom - 1) + canvas.fill(right, top + 1, right, bottom - 1);
  return fillCost(level + upright);
}

/** Takes two opposite corners of the box around it. A circle is an oval in a square; an even size repeats the middle. */
export function drawOval(canvas: Canvas, style: ShapeStyle, x0: number, y0: number, x1: number, y1: number): number {
  const width = Math.abs(x1 - x0);
  const height = Math.abs(y1 - y0);
  return drawRounded(canvas, style, Math.min(x0, x1), Math.min(y0, y1), width + 1, height + 1, width >> 1, height >> 1);
}

export function drawRoundedRect(
  canvas: Canvas,
  style: ShapeStyle,
  x: number,
  y: number,
  width: number,
  height: number,
  radius: number,
): number {
  if (width <= 0 || height <= 0) return drawNothing(canvas, style);
  const fitted = Math.min(radius, width >> 1, height >> 1);
  if (fitted <= 0) return drawRect(canvas, style, x, y, x + width - 1, y + height - 1);
  // The console's corners are those of the next larger circle.
  return drawRounded(canvas, style, x, y, width, height, fitted + 1, fitted + 1);
}

/** A shape of no size, which still has an outside. */
export function drawNothing(canvas: Canvas, style: ShapeStyle): number {
  canvas.beginShape();
  return fillCost(style === 'outside' ? canvas.fill(canvas.left, canvas.top, canvas.right, canvas.bottom) : 0);
}

/** A box whose corners are the quarters of an ellipse. Only visible rows are worked out, however large it is. */
function drawRounded(
  canvas: Canvas,
  style: ShapeStyle,
  x: number,
  y: number,
  width: number,
  height: number,
  radiusX: number,
  radiusY: number,
): number {
  canvas.beginShape();
  const left = x - canvas.cameraX;
  const top = y - canvas.cameraY;
  const right = left + width - 1;
  const bottom = top + height - 1;
  if (style !== 'outside' && (right < canvas.left || left > canvas.right)) return CYCLES.least;

  const insets = radiusX === radiusY && radiusX < CIRCLE_INSETS.length ? CIRCLE_INSETS[radiusX] : undefined;
  const middle = (width - 1) >> 1;
  const lastRow = Math.min(bottom, canvas.bottom);
  let pixels = style === 'outside' ? fillAboveAndBelow(canvas, top, bottom) : 0;
  let curvedRows = 0;
  for (let row = Math.max(top, canvas.top); row <= lastRow; row++) {
    const depth = Math.min(row - top, bottom - row);
    const inset = Math.min(insets?.[depth] ?? cornerInset(radiusX, radiusY, depth), middle);
    const from = left + inset;
    const to = right - inset;
    const before = pixels;
    if (style === 'outside') {
      pixels += canvas.fill(canvas.left, row, from - 1, row) + canvas.fill(to + 1, row, canvas.right, row);
    } else if (style === 'filled' || depth === 0) {
      pixels += canvas.fill(from, row, to, row);
    } else {
      // The outline reaches inwards until it meets that of the row before.
      const outer = Math.min(insets?.[depth - 1] ?? cornerInset(radiusX, radiusY, depth - 1), middle);
      const reach = Math.max(outer - inset - 1, 0);
      if (reach === 0) pixels += canvas.plot(from, row) + canvas.plot(to, row);
      else pixels += canvas.fill(from, row, from + reach, row) + canvas.fill(to - reach, row, to, row);
    }
    if (pixels > before && (from > canvas.left || to < canvas.right)) curvedRows++;
  }
  const area = style === 'outline' ? Math.max(CYCLES.least, pixels * CYCLES.linePixel) : fillCost(pixels);
  return area + curvedRows * CYCLES.curvedRow;
}

/**
 * The pixels that an ellipse leaves free at each end of the row `depth` below its top. A pixel belongs to it if half a
 * step towards the centre, in x or in y, leads inside; for a circle, those are the midpoint algorithm's pixels.
 */
function cornerInset(radiusX: number, radiusY: number, depth: number): number {
  if (depth >= radiusY) return 0;
  const y = (radiusY - depth) / radiusY;
  const nearerY = (radiusY - depth - 0.5) / radiusY;
  const halfWidth = Math.max(radiusX * Math.sqrt(1 - y * y) + 0.5, radiusX * Math.sqrt(1 - nearerY * nearerY));
  return radiusX - (halfWidth | 0);
}

function fillAboveAndBelow(canvas: Canvas, top: number, bottom: number): number {
  const { left, right } = canvas;
  return canvas.fill(left, canvas.top, right, top - 1) + canvas.fill(left, bottom + 1, right, canvas.bottom);
}
