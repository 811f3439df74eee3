import { WIDTH } from '../memory-map';
import type { Canvas } from './canvas';
import { segmentIn, type Sheet, SHEETS, TILE_SIZE } from './sheet';

// In all of drawing, `keys` has a bit set for each colour that is left out.

// An orientation says how the screen's axes run over a picture: either may be reversed, and they may be exchanged.
const MIRROR_X = 1;
const MIRROR_Y = 2;
const TRANSPOSE = 4;
const QUARTER_TURNS = [0, TRANSPOSE | MIRROR_X, MIRROR_X | MIRROR_Y, TRANSPOSE | MIRROR_Y];

const TILE_WORK = 16;

export function orientationOf(flip: number, rotate: number): number {
  return (flip & 3) ^ QUARTER_TURNS[rotate & 3];
}

/** Of a row of cells of `size` pixels that starts at `origin`, the first one that reaches past `edge`. */
export function firstCell(edge: number, origin: number, size: number): number {
  return edge > origin ? Math.floor((edge - origin) / size) : 0;
}

/** How many of `count` such cells start before `edge`. */
export function cellsBefore(edge: number, origin: number, size: number, count: number): number {
  return edge > origin ? Math.min(count, Math.ceil((edge - origin) / size)) : 0;
}

export function drawTile(
  canvas: Canvas,
  sheet: Sheet,
  tile: number,
  x: number,
  y: number,
  keys: number,
  scale: number,
  orientation: number,
): void {
  if (scale <= 0 || canvas.misses(x, y, TILE_SIZE * scale, TILE_SIZE * scale)) return;
  canvas.work += TILE_WORK;
  const { ram } = canvas;
  // How far to go in memory for a step right and a step down on the screen.
  let right = orientation & TRANSPOSE ? sheet.rowBits : sheet.pixelBits;
  let down = orientation & TRANSPOSE ? sheet.pixelBits : sheet.rowBits;
  if (orientation & MIRROR_X) {
    tile += (TILE_SIZE - 1) * right;
    right = -right;
  }
  if (orientation & MIRROR_Y) {
    tile += (TILE_SIZE - 1) * down;
    down = -down;
  }

  const isScaled = scale > 1;
  const firstColumn = isScaled ? 0 : Math.max(canvas.left - x, 0);
  const columns = isScaled ? TILE_SIZE : Math.min(canvas.right - x, TILE_SIZE);
  const rows = isScaled ? TILE_SIZE : Math.min(canvas.bottom - y, TILE_SIZE);
  for (let row = isScaled ? 0 : Math.max(canvas.top - y, 0); row < rows; row++) {
    for (let column = firstColumn; column < columns; column++) {
      const color = sheet.colorAt(ram, tile + row * down + column * right);
      if ((keys >> color) & 1) continue;
      if (isScaled) canvas.fill(x + column * scale, y + row * scale, scale, scale, canvas.ink(color));
      else canvas.put((y + row) * WIDTH + x + column, canvas.ink(color));
    }
  }
}

/** Draws a block of `width` by `height` tiles, of which `sprite` is the top left one on the sheet. */
export function drawSprite(
  canvas: Canvas,
  sprite: number,
  x: number,
  y: number,
  width: number,
  height: number,
  keys: number,
  scale: number,
  orientation: number,
): void {
  const size = TILE_SIZE * scale;
  // The console tests the block as it is before turning, so a turned one may vanish early at the left or top.
  if (sprite < 0 || scale <= 0 || canvas.misses(x, y, width * size, height * size)) return;
  const sheet = SHEETS[segmentIn(canvas.ram)];
  const isTurned = (orientation & TRANSPOSE) !== 0;
  const columns = isTurned ? height : width;
  const rows = isTurned ? width : height;
  const firstColumn = firstCell(canvas.left, x, size);
  const endColumn = cellsBefore(canvas.right, x, size, columns);
  const endRow = cellsBefore(canvas.bottom, y, size, rows);
  for (let row = firstCell(canvas.top, y, size); row < endRow; row++) {
    const down = orientation & MIRROR_Y ? rows - 1 - row : row;
    for (let column = firstColumn; column < endColumn; column++) {
      const across = orientation & MIRROR_X ? columns - 1 - column : column;
      // Past the sheet's right edge, a block goes on in the next row.
      const index = sprite + (isTurned ? down : across);
      const tile = sheet.tileAt(index, Math.floor(index / sheet.width) + (isTurned ? across : down));
      drawTile(canvas, sheet, tile, x + column * size, y + row * size, keys, scale, orientation);
    }
  }
}
