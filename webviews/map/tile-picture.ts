import type { Grid } from '../../core/editing/grid';
import type { TileSet } from './tile-set';

/** A grid of tiles as a canvas to draw from. Only cells that hold another tile, or one that looks new, are painted. */
export class TilePicture {
  readonly canvas = document.createElement('canvas');
  private image = new ImageData(1, 1);
  private cells = new Int32Array(0);
  private tiles: TileSet['tiles'] = [];

  /** Cells that hold `transparent` are left clear. */
  update(grid: Grid, { size, tiles }: TileSet, transparent?: number): this {
    const { width, height } = grid;
    if (this.image.width !== width * size || this.image.height !== height * size || this.cells.length === 0) {
      Object.assign(this.canvas, { width: width * size, height: height * size });
      this.image = new ImageData(width * size, height * size);
      this.cells = new Int32Array(width * height).fill(-1);
    }
    const shown = transparent === undefined ? tiles : tiles.with(transparent, new Uint32Array(size * size));
    const isStale = shown.map((pixels, tile) => !isSame(pixels, this.tiles[tile]));
    this.tiles = shown;

    const pixels = new Uint32Array(this.image.data.buffer);
    let [left, top, right, bottom] = [width, height, 0, 0];
    for (let y = 0, at = 0; y < height; y++) {
      for (let x = 0; x < width; x++, at++) {
        const tile = grid.get(x, y);
        if (tile === this.cells[at] && !isStale[tile]) continue;
        this.cells[at] = tile;
        copySquare(shown[tile], size, pixels, (y * width * size + x) * size, width * size);
        left = Math.min(left, x);
        right = Math.max(right, x + 1);
        top = Math.min(top, y);
        bottom = y + 1;
      }
    }
    if (left < right) {
      const dirty = [left * size, top * size, (right - left) * size, (bottom - top) * size] as const;
      this.canvas.getContext('2d')?.putImageData(this.image, 0, 0, ...dirty);
    }
    return this;
  }
}

function isSame(pixels: Uint32Array, others: Uint32Array | undefined): boolean {
  return pixels === others || pixels.every((word, index) => word === others?.[index]);
}

function copySquare(from: Uint32Array, size: number, to: Uint32Array, start: number, stride: number): void {
  for (let y = 0; y < size; y++) for (let x = 0; x < size; x++) to[start + y * stride + x] = from[y * size + x];
}
