// Positions are on the screen.
import { HEIGHT, MAP, MAP_WIDTH, ROW_BYTES, SPRITE_SIZE, SPRITES, WIDTH } from '../memory-map';
import type { Canvas } from './canvas';

/** A block of the sheet. Its size is in sprites, and may be fractional. */
export interface Stamp {
  readonly columns: number;
  readonly rows: number;
  readonly flipsX: boolean;
  readonly flipsY: boolean;
}

const TILE: Stamp = { columns: 1, rows: 1, flipsX: false, flipsY: false };

/** Gives how many pixels it looked at. Past the sheet's edge it shows whatever RAM holds. */
export function drawSprite(canvas: Canvas, sprite: number, x: number, y: number, stamp: Stamp): number {
  const start = SPRITES + (sprite & 15) * (SPRITE_SIZE / 2) + (sprite >> 4) * SPRITE_SIZE * ROW_BYTES;
  const [width, height] = [stamp.columns * SPRITE_SIZE, stamp.rows * SPRITE_SIZE];
  // Clipping keeps a position's fraction, which shifts what a flipped sprite shows.
  const [left, top] = [Math.max(0, -x), Math.max(0, -y)];
  const columns = Math.min(Math.ceil(Math.min(width, WIDTH - x) - left), WIDTH);
  const rows = Math.min(Math.ceil(Math.min(height, HEIGHT - y) - top), HEIGHT);
  if (!(columns > 0 && rows > 0)) return 0;

  for (let column = 0; column < columns; column++) {
    const u = left + column;
    const sheetX = stamp.flipsX ? width - u - 1 : u;
    for (let row = 0; row < rows; row++) {
      const v = top + row;
      const color = canvas.pixelOf(start, sheetX, stamp.flipsY ? height - v - 1 : v);
      if (!canvas.isTransparent(color)) canvas.plot(x + u, y + v, canvas.inkOf(color));
    }
  }
  return columns * rows;
}

/** Nothing stops it at the map's edges. */
export function cellAt(x: number, y: number): number {
  return MAP + Math.imul(y, MAP_WIDTH) + (x | 0);
}

export interface Cells {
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
