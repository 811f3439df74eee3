import type { Canvas } from './canvas';
import { truncate } from './numbers';

export const FLOAT_EPSILON = 2 ** -23;
/** A pixel is sampled just up and left of its middle, so that few samples fall on an edge. */
const SAMPLE = 0.5 - FLOAT_EPSILON;
const OUTSIDE = -Number.EPSILON;

/** A place on the screen, its place in a texture, and its distance. All are 32-bit floats. */
export class Corner {
  x = 0;
  y = 0;
  u = 0;
  v = 0;
  z = 0;
}

/** Twice the area of a triangle; negative if it runs anticlockwise on the screen. */
function signedArea(from: Corner, to: Corner, x: number, y: number): number {
  return (to.x - from.x) * (y - from.y) - (to.y - from.y) * (x - from.x);
}

/**
 * A corner's share in a pixel: 1 at the corner, 0 on the opposite edge. Shares are added up step by step, as the
 * console does, since the rounding decides the pixels on a diagonal edge.
 */
class Share {
  corner = new Corner();
  /** At the left of the bounding box, in the row to be scanned next. */
  atRow = 0;
  /** At the first pixel of the span. */
  atSpan = 0;
  perColumn = 0;
  perRow = 0;

  begin(corner: Corner, from: Corner, to: Corner, area: number, left: number, top: number): void {
    this.corner = corner;
    this.atRow = signedArea(from, to, left + SAMPLE, top + SAMPLE) / area;
    this.perColumn = (from.y - to.y) / area;
    this.perRow = (to.x - from.x) / area;
  }
}

/** Cuts a triangle into clipped spans, from the top down. One is reused for all triangles. */
export class TriangleScan {
  readonly a = new Share();
  readonly b = new Share();
  readonly c = new Share();
  y = 0;
  from = 0;
  to = 0;
  private left = 0;
  private right = 0;
  private bottom = 0;

  /** False if there is nothing to draw. */
  begin(canvas: Canvas, a: Corner, b: Corner, c: Corner): boolean {
    const area = signedArea(a, b, c.x, c.y);
    const left = Math.max(truncate(Math.floor(Math.min(a.x, b.x, c.x))), canvas.left);
    const top = Math.max(truncate(Math.floor(Math.min(a.y, b.y, c.y))), canvas.top);
    const right = Math.min(truncate(Math.ceil(Math.max(a.x, b.x, c.x))), canvas.right);
    const bottom = Math.min(truncate(Math.ceil(Math.max(a.y, b.y, c.y))), canvas.bottom);
    // The console drops a sliver only if it runs clockwise.
    if (left >= right || top >= bottom || (area >= 0 && area < 1)) return false;

    const second = area < 0 ? c : b;
    const third = area < 0 ? b : c;
    this.a.begin(a, second, third, Math.abs(area), left, top);
    this.b.begin(second, third, a, Math.abs(area), left, top);
    this.c.begin(third, a, second, Math.abs(area), left, top);
    this.left = left;
    this.right = right;
    this.bottom = bottom;
    this.y = top - 1;
    canvas.work += ((right - left) * (bottom - top)) >> 3;
    return true;
  }

  /** Moves to the next row, whose span may be empty. False after the last. */
  advance(): boolean {
    if (++this.y >= this.bottom) return false;
    const { a, b, c, right } = this;
    let shareA = a.atRow;
    let shareB = b.atRow;
    let shareC = c.atRow;
    let from = right;
    let x = this.left;
    for (; x < right; x++, shareA += a.perColumn, shareB += b.perColumn, shareC += c.perColumn) {
      const isInside = shareA > OUTSIDE && shareB > OUTSIDE && shareC > OUTSIDE;
      if (isInside && x < from) {
        from = x;
        a.atSpan = shareA;
        b.atSpan = shareB;
        c.atSpan = shareC;
      } else if (!isInside && x > from) break;
    }
    this.from = from;
    this.to = x;
    a.atRow += a.perRow;
    b.atRow += b.perRow;
    c.atRow += c.perRow;
    return true;
  }
}

const scan = new TriangleScan();

export function fillTriangle(canvas: Canvas, a: Corner, b: Corner, c: Corner, ink: number): void {
  if (scan.begin(canvas, a, b, c)) while (scan.advance()) canvas.span(scan.from, scan.to, scan.y, ink);
}
