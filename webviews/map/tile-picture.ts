import { ORIENTATION, tileOf } from '../../core/editing/cells';
import type { Extent, Grid } from '../../core/editing/grid';
import { type TileSet, turned } from './tile-set';

/** A grid of tiles as a canvas to draw from. Only cells that hold another tile, or one that looks new, are painted. */
export class TilePicture {
  readonly canvas = document.createElement('canvas');
  private image = new ImageData(1, 1);
  private cells = new Int32Array(0);
  private tiles: TileSet['tiles'] = [];
  private transparent: number | undefined;

  /** Cells that hold `transparent` are left clear. */
  update(grid: Grid, tileSet: TileSet, transparent?: number): this {
    const [{ width, height }, { size, tiles }] = [grid, tileSet];
    const whole = { width: width * size.width, height: height * size.height };
    if (
      this.image.width !== whole.width ||
      this.image.height !== whole.height ||
      this.cells.length !== width * height
    ) {
      Object.assign(this.canvas, whole);
      this.image = new ImageData(whole.width, whole.height);
      this.cells = new Int32Array(width * height).fill(-1);
    }
    if (transparent !== this.transparent) this.cells.fill(-1);
    const isStale = tiles.map((pixels, tile) => !isSame(pixels, this.tiles[tile]));
    [this.tiles, this.transparent] = [tiles, transparent];

    const [pixels, pixelsOf] = [new Uint32Array(this.image.data.buffer), looksOf(tileSet, transparent)];
    let [left, top, right, bottom] = [width, height, 0, 0];
    for (let y = 0, at = 0; y < height; y++) {
      for (let x = 0; x < width; x++, at++) {
        const cell = grid.get(x, y);
        if (cell === this.cells[at] && !isStale[tileOf(cell)]) continue;
        this.cells[at] = cell;
        copyTile(pixelsOf(cell), size, pixels, y * size.height * whole.width + x * size.width, whole.width);
        left = Math.min(left, x);
        right = Math.max(right, x + 1);
        top = Math.min(top, y);
        bottom = y + 1;
      }
    }
    if (left < right) {
      const dirty = [
        left * size.width,
        top * size.height,
        (right - left) * size.width,
        (bottom - top) * size.height,
      ] as const;
      this.canvas.getContext('2d')?.putImageData(this.image, 0, 0, ...dirty);
    }
    return this;
  }
}

function looksOf({ size, tiles }: TileSet, transparent: number | undefined): (cell: number) => Uint32Array {
  const clear = new Uint32Array(size.width * size.height);
  const known = new Map<number, Uint32Array>();
  return (cell) => {
    if (cell === transparent) return clear;
    if (!(cell & ORIENTATION)) return tiles[tileOf(cell)];
    const pixels = known.get(cell) ?? turned(tiles[tileOf(cell)], size, cell);
    known.set(cell, pixels);
    return pixels;
  };
}

function isSame(pixels: Uint32Array, others: Uint32Array | undefined): boolean {
  return (
    pixels === others || (pixels.length === others?.length && pixels.every((word, index) => word === others[index]))
  );
}

function copyTile(from: Uint32Array, { width, height }: Extent, to: Uint32Array, start: number, stride: number): void {
  for (let y = 0; y < height; y++) for (let x = 0; x < width; x++) to[start + y * stride + x] = from[y * width + x];
}
