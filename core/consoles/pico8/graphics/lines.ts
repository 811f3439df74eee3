import * as at from '../memory-map';
import type { Canvas } from './canvas';
import { CYCLES } from './costs';
import { drawRect } from './shapes';
import type { SpritePainter } from './sprites';
import type { TileMap } from './tile-map';

/** Walks a line a pixel at a time along its longer axis, leaving out the steps that are clipped on that axis. */
class LineWalk {
  /** The steps before the first that may be visible. */
  skipped = 0;
  count = 0;
  /** 16.16 screen coordinates, and what a step adds to them. */
  x = 0;
  y = 0;
  stepX = 0;
  stepY = 0;

  start(canvas: Canvas, x0: number, y0: number, x1: number, y1: number): void {
    const dx = x1 - x0;
    const dy = y1 - y0;
    const level = Math.abs(dx) >= Math.abs(dy);
    const steps = Math.abs(level ? dx : dy);
    const x = x0 - canvas.cameraX;
    const y = y0 - canvas.cameraY;
    const toLow = level ? canvas.left - x : canvas.top - y;
    const toHigh = level ? canvas.right - x : canvas.bottom - y;
    const forwards = (level ? dx : dy) >= 0;
    this.skipped = Math.max(forwards ? toLow : 0 - toHigh, 0);
    this.count = Math.max(Math.min(forwards ? toHigh : 0 - toLow, steps) - this.skipped + 1, 0);
    this.stepX = ((dx * 0x10000) / (steps || 1)) | 0;
    this.stepY = ((dy * 0x10000) / (steps || 1)) | 0;
    // Positions count from the left or top end, so that a line has the same pixels whichever way it is drawn.
    const fromAnchor = forwards ? this.skipped : this.skipped - steps;
    this.x = ((forwards ? centre(x, dx) : centre(x + dx, -dx)) + Math.imul(this.stepX, fromAnchor)) | 0;
    this.y = ((forwards ? centre(y, dy) : centre(y + dy, -dy)) + Math.imul(this.stepY, fromAnchor)) | 0;
  }
}

/** The middle of a pixel in 16.16, such that a tie half a pixel further in `direction` still falls within it. */
function centre(pixel: number, direction: number): number {
  return (pixel << 16) + (direction > 0 ? 0x7fff : 0x8000);
}

const walk = new LineWalk();

/** Gives its cost in cycles. */
export function drawLine(canvas: Canvas, x0: number, y0: number, x1: number, y1: number): number {
  if (x0 === x1 || y0 === y1) return drawRect(canvas, 'filled', x0, y0, x1, y1);
  canvas.beginShape();
  walk.start(canvas, x0, y0, x1, y1);
  const { stepX, stepY } = walk;
  let pixels = 0;
  for (let { x, y, count } = walk; count > 0; count--, x = (x + stepX) | 0, y = (y + stepY) | 0) {
    pixels += canvas.plot(x >> 16, y >> 16);
  }
  return Math.max(CYCLES.least, pixels * CYCLES.linePixel);
}

/** Where a textured line reads the map. Positions and steps are 32-bit fixed-point numbers. */
export interface Texture {
  x: number;
  y: number;
  stepX: number;
  stepY: number;
  /** How many of their bits lie below one pixel. */
  fractionBits: number;
  layers: number;
}

/** Gives its cost in cycles. */
export function drawTexturedLine(
  painter: SpritePainter,
  map: TileMap,
  x0: number,
  y0: number,
  x1: number,
  y1: number,
  texture: Readonly<Texture>,
): number {
  const { canvas } = painter;
  const { ram } = canvas;
  painter.begin();
  map.locate();
  walk.start(canvas, x0, y0, x1, y1);
  const { stepX, stepY } = walk;
  const { fractionBits, layers } = texture;
  const wrapX = (ram[at.TLINE_WRAP_X] - 1) & 0xff;
  const wrapY = (ram[at.TLINE_WRAP_Y] - 1) & 0xff;
  const offsetX = ram[at.TLINE_OFFSET_X];
  const offsetY = ram[at.TLINE_OFFSET_Y];
  let u = (texture.x + Math.imul(texture.stepX, walk.skipped)) | 0;
  let v = (texture.y + Math.imul(texture.stepY, walk.skipped)) | 0;
  let pixels = 0;
  for (let { x, y, count } = walk; count > 0; count--, x = (x + stepX) | 0, y = (y + stepY) | 0) {
    const mapX = u >> fractionBits;
    const mapY = v >> fractionBits;
    u = (u + texture.stepX) | 0;
    v = (v + texture.stepY) | 0;
    if (!canvas.contains(x >> 16, y >> 16)) continue;
    pixels++;
    const sprite = map.get(((mapX >> 3) & wrapX) + offsetX, ((mapY >> 3) & wrapY) + offsetY);
    if (!map.shows(sprite, layers)) continue;
    painter.copyPixel((sprite & 15) * 8 + (mapX & 7), (sprite >> 4) * 8 + (mapY & 7), x >> 16, y >> 16);
  }
  return Math.max(CYCLES.least, pixels * CYCLES.spritePixel);
}
