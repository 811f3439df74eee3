// `textri` is older than `ttri` and covers other pixels: it follows the edges in 32-bit floats, and steps through the
// texture in 16.16 fixed point.
import { HEIGHT, WIDTH } from '../memory-map';
import { truncate } from './numbers';
import { PAGE_TILES, segmentIn, SHEETS, TILE_SIZE } from './sheet';
import { FROM_MAP, texel } from './textures';
import type { Corner } from './triangles';
import type { Video } from './video';

const { fround } = Math;

// Scratch space: for each row, where its span starts and ends, and the place in the texture at its start.
const starts = new Int16Array(HEIGHT);
const ends = new Int16Array(HEIGHT);
const startU = new Int32Array(HEIGHT);
const startV = new Int32Array(HEIGHT);

const toFixed = (number: number): number => truncate(number * 0x10000);

export function drawOldTextured(video: Video, a: Corner, b: Corner, c: Corner, source: number, keys: number): void {
  const area = crossWithY(a.x - c.x, b.x - c.x, a, b, c);
  if (area === 0) return;
  const stepU = toFixed(fround(crossWithY(a.u - c.u, b.u - c.u, a, b, c) * fround(1 / area)));
  const stepV = toFixed(fround(crossWithY(a.v - c.v, b.v - c.v, a, b, c) * fround(1 / area)));
  starts.fill(WIDTH);
  ends.fill(-1);
  traceEdge(a, b);
  traceEdge(b, c);
  traceEdge(c, a);

  const { canvas } = video;
  const sheet = SHEETS[segmentIn(video.ram)];
  // Of the sheet it reaches one page across, whatever the depth.
  const reach = source === FROM_MAP ? -1 : PAGE_TILES * TILE_SIZE - 1;
  for (let y = canvas.top; y < canvas.bottom; y++) {
    const from = Math.max(starts[y], canvas.left);
    const to = Math.min(ends[y], canvas.right);
    canvas.work += Math.max(to - from, 1);
    for (let x = from; x < to; x++) {
      const u = (startU[y] + Math.imul(stepU, x - starts[y])) >> 16;
      const v = (startV[y] + Math.imul(stepV, x - starts[y])) >> 16;
      const color = texel(video, sheet, source, u & reach, v);
      if (((keys >> color) & 1) === 0) canvas.put(y * WIDTH + x, canvas.ink(color));
    }
  }
}

/** The cross product of some quantity with y, given by how much `a` and `b` have more of it than `c`. */
function crossWithY(atA: number, atB: number, a: Corner, b: Corner, c: Corner): number {
  return fround(fround(fround(atA) * fround(b.y - c.y)) - fround(fround(atB) * fround(a.y - c.y)));
}

/** Widens the span of each row that an edge passes. */
function traceEdge(top: Corner, bottom: Corner): void {
  if (bottom.y < top.y) return traceEdge(bottom, top);
  const rows = Math.max(fround(bottom.y - top.y), 1);
  const stepX = fround(fround(bottom.x - top.x) / rows);
  const stepU = fround(fround(bottom.u - top.u) / rows);
  const stepV = fround(fround(bottom.v - top.v) / rows);
  const end = Math.min(truncate(bottom.y), HEIGHT);
  let { x, y, u, v } = top;
  while (y < end) {
    if (y >= 0) widen(y | 0, truncate(x), toFixed(u), toFixed(v));
    // What lies above the screen is passed in one stride.
    const stride = y < 0 ? -y : 1;
    x = fround(x + fround(stepX * stride));
    u = fround(u + fround(stepU * stride));
    v = fround(v + fround(stepV * stride));
    y = y < 0 ? 0 : fround(y + 1);
  }
}

function widen(row: number, x: number, u: number, v: number): void {
  if (x > ends[row]) ends[row] = x;
  if (x >= starts[row]) return;
  starts[row] = x;
  startU[row] = u;
  startV[row] = v;
}
