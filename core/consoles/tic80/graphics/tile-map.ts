import { MAP, MAP_HEIGHT, MAP_WIDTH } from '../memory-map';
import type { Canvas } from './canvas';
import { wrap } from './numbers';
import { SHEETS, TILE_SIZE } from './sheet';
import { cellsBefore, drawTile, firstCell } from './sprites';

/** A part of the map, and how it is to be drawn. */
export interface MapView {
  /** The top left cell. */
  readonly column: number;
  readonly row: number;
  readonly columns: number;
  readonly rows: number;
  /** Where that cell goes on the screen. */
  readonly x: number;
  readonly y: number;
  readonly keys: number;
  readonly scale: number;
  readonly segment: number;
}

export function isOnMap(column: number, row: number): boolean {
  return column >= 0 && column < MAP_WIDTH && row >= 0 && row < MAP_HEIGHT;
}

/** The map repeats in all directions. */
export function cellAddress(column: number, row: number): number {
  return MAP + wrap(row, MAP_HEIGHT) * MAP_WIDTH + wrap(column, MAP_WIDTH);
}

/** Draws a tile in the place of one of the view's cells. */
export function drawCell(
  canvas: Canvas,
  { x, y, keys, scale, segment }: MapView,
  across: number,
  down: number,
  tile: number,
  orientation: number,
): void {
  const sheet = SHEETS[segment];
  const size = TILE_SIZE * scale;
  drawTile(canvas, sheet, sheet.pageTile(tile), x + across * size, y + down * size, keys, scale, orientation);
}

export function drawMap(canvas: Canvas, view: MapView): void {
  if (view.scale <= 0) return;
  const size = TILE_SIZE * view.scale;
  const firstColumn = firstCell(canvas.left, view.x, size);
  const columns = cellsBefore(canvas.right, view.x, size, view.columns);
  const rows = cellsBefore(canvas.bottom, view.y, size, view.rows);
  for (let down = firstCell(canvas.top, view.y, size); down < rows; down++) {
    for (let across = firstColumn; across < columns; across++) {
      drawCell(canvas, view, across, down, canvas.ram[cellAddress(view.column + across, view.row + down)], 0);
    }
  }
}
