// Positions are on the screen.
import { HEIGHT, MAP, MAP_WIDTH, ROW_BYTES, SPRITE_SIZE, SPRITES, WIDTH } from '../memory-map';
import type { Canvas } from './canvas';

/** A block of the sheet. Its size is in sprites, and may be fractional. */
interface Stamp {
  readonly columns: number;
  readonly rows: number;
  readonly flipsX: boolean;
  readonly flipsY: boolean;
}

/** Much further off, adding 1 to a number no longer changes it. */
const FARTHEST = 2 ** 50;
const TILE: Stamp = { columns: 1, rows: 1, flipsX: false, flipsY: false };

/** Gives how many pixels it looked at. Past the sheet's edge it shows whatever RAM holds. */
export function drawSprite(canvas: Canvas, sprite: number, x: number, y: number, stamp: Stamp): number {
  const start = SPRITES + (sprite & 15) * (SPRITE_SIZE / 2) + (sprite >> 4) * SPRITE_SIZE * ROW_BYTES;
  const [width, height] = [stamp.columns * SPRITE_SIZE, stamp.rows * SPRITE_SIZE];
  // Clipping keeps a position's fraction, which shifts what a flipped sprite shows.
  const [left, top] = [Math.max(0, -x), Math.max(0, -y)];
  const [right, bottom] = [Math.min(width, WIDTH - x), Math.min(height, HEIGHT - y)];
  if (!(left < right && top < bottom) || Math.max(left, top) > FARTHEST) return 0;

  for (let u = left; u < right; u++) {
    const sheetX = stamp.flipsX ? width - u - 1 : u;
    for (let v = top; v < bottom; v++) {
      const color = canvas.pixelOf(start, sheetX, stamp.flipsY ? height - v - 1 : v);
      if (!canvas.isTransparent(color)) canvas.plot(x + u, y + v, canvas.inkOf(color));
    }
  }
  return (right - left) * (bottom - top);
}

/** Nothing stops it at the map's edges. */
export function cellAt(x: number, y: number): number {
  return MAP + Math.imul(y, MAP_WIDTH) + (x | 0);
}

interface Cells {
  readonly x: number;
  readonly y: number;
  readonly columns: number;
  readonly rows: number;
}

/** Sprite 0 is drawn like any other. Gives how many pixels it looked at. */
export function drawMap(canvas: Canvas, cells: Cells, x: number, y: number): number {
  const rows = visibleCells(y, cells.rows, HEIGHT);
  let work = 0;
  for (const column of visibleCells(x, cells.columns, WIDTH)) {
    for (const row of rows) {
      const sprite = canvas.ram[cellAt(cells.x + column, cells.y + row)];
      work += drawSprite(canvas, sprite, x + column * SPRITE_SIZE, y + row * SPRITE_SIZE, TILE);
    }
  }
  return work;
}

function visibleCells(position: number, count: number, screenSize: number): number[] {
  const first = Math.max(0, Math.floor(-position / SPRITE_SIZE));
  const length = Math.min(Math.ceil(count) - first, screenSize / SPRITE_SIZE + 1);
  return Array.from({ length }, (_, index) => first + index);
}
