import { HEIGHT, WIDTH } from '../memory-map';
import { pixelAt } from './canvas';
import { truncate, wrap } from './numbers';
import { segmentIn, type Sheet, SHEETS } from './sheet';
import { cellAddress } from './tile-map';
import { type Corner, FLOAT_EPSILON, TriangleScan } from './triangles';
import type { Video } from './video';

// Where a texture comes from, as `ttri` numbers the sources.
export const FROM_SHEET = 0;
export const FROM_MAP = 1;
export const FROM_OTHER_BANK = 2;

const scan = new TriangleScan();

/** The colour at a place in a texture. Each repeats in all directions. */
export function texel({ ram, otherBank }: Video, sheet: Sheet, source: number, u: number, v: number): number {
  if (source === FROM_OTHER_BANK) return pixelAt(otherBank, wrap(v, HEIGHT) * WIDTH + wrap(u, WIDTH));
  const tile = source === FROM_MAP ? sheet.pageTile(ram[cellAddress(u >> 3, v >> 3)]) : sheet.tileAt(u >> 3, v >> 3);
  return sheet.colorIn(ram, tile, u, v);
}

/** If all corners lie at a distance, the texture is in perspective and the depth buffer applies. Changes the corners. */
export function drawTextured(video: Video, a: Corner, b: Corner, c: Corner, source: number, keys: number): void {
  if (!scan.begin(video.canvas, a, b, c)) return;
  const depths = Math.min(a.z, b.z, c.z) < FLOAT_EPSILON ? undefined : video.depthBuffer;
  if (depths) {
    project(a);
    project(b);
    project(c);
  }
  const sheet = SHEETS[segmentIn(video.ram)];
  while (scan.advance()) drawSpan(video, sheet, source, keys, depths);
}

/** Divided by the distance, texture positions change evenly across the screen. */
function project(corner: Corner): void {
  corner.u /= corner.z;
  corner.v /= corner.z;
  corner.z = 1 / corner.z;
}

function drawSpan(video: Video, sheet: Sheet, source: number, keys: number, depths: Float64Array | undefined): void {
  const { canvas } = video;
  const { a, b, c } = scan;
  let shareA = a.atSpan;
  let shareB = b.atSpan;
  let shareC = c.atSpan;
  const end = scan.y * WIDTH + scan.to;
  let index = scan.y * WIDTH + scan.from;
  canvas.work += end - index;
  for (; index < end; index++, shareA += a.perColumn, shareB += b.perColumn, shareC += c.perColumn) {
    let u = shareA * a.corner.u + shareB * b.corner.u + shareC * c.corner.u;
    let v = shareA * a.corner.v + shareB * b.corner.v + shareC * c.corner.v;
    let nearness = 0;
    if (depths !== undefined) {
      nearness = shareA * a.corner.z + shareB * b.corner.z + shareC * c.corner.z;
      if (!(nearness > depths[index])) continue;
      u /= nearness;
      v /= nearness;
    }
    const color = texel(video, sheet, source, truncate(Math.floor(u)), truncate(Math.floor(v)));
    if ((keys >> color) & 1) continue;
    if (depths !== undefined) depths[index] = nearness;
    canvas.put(index, canvas.ink(color));
  }
}
