import { useMemo } from 'preact/hooks';
import type { Grid } from '../../../core/editing/grid';
import { alphaOf, type Palette } from '../../../core/editing/sprites';
import type { ArtStore } from './cart-store';

export function cssColor(color: number): string {
  const alpha = alphaOf(color) < 0xff ? alphaOf(color).toString(16).padStart(2, '0') : '';
  return `#${(color & 0xffffff).toString(16).padStart(6, '0')}${alpha}`;
}

/** As an `ImageData` holds a colour: red comes first in memory, and so is the low byte. */
export function wordOf(color: number): number {
  return (alphaOf(color) << 24) | ((color & 0xff) << 16) | (color & 0xff00) | ((color >> 16) & 0xff);
}

/** A grid of colours as a canvas to draw from. It is painted again only where the grid has changed. */
export class GridPicture {
  readonly canvas = document.createElement('canvas');
  /** Grows when the picture really changes, so that whatever is made from it can be kept until then. */
  version = 0;
  private image = new ImageData(1, 1);

  /** Replaces what a canvas holds with the part of the picture that starts at a pixel. */
  copyTo(canvas: HTMLCanvasElement | null, x: number, y: number): void {
    const context = canvas?.getContext('2d');
    context?.clearRect(0, 0, context.canvas.width, context.canvas.height);
    context?.drawImage(this.canvas, -x, -y);
  }

  update(grid: Grid, palette: Palette): this {
    const { width, height } = grid;
    if (this.image.width !== width || this.image.height !== height) {
      [this.canvas.width, this.canvas.height] = [width, height];
      this.image = new ImageData(width, height);
    }
    const [colors, pixels] = [Uint32Array.from(palette, wordOf), new Uint32Array(this.image.data.buffer)];
    let [top, bottom] = [height, 0];
    for (let y = 0, at = 0; y < height; y++) {
      for (let x = 0; x < width; x++, at++) {
        const color = colors[grid.get(x, y)];
        if (pixels[at] === color) continue;
        pixels[at] = color;
        top = Math.min(top, y);
        bottom = y + 1;
      }
    }
    if (top < bottom) {
      this.canvas.getContext('2d')?.putImageData(this.image, 0, 0, 0, top, width, bottom - top);
      this.version++;
    }
    return this;
  }
}

/** A bank's sheet, kept up with the cart. It is always the same object: watch its `version`. */
export function useSheetPicture(cart: ArtStore, bank: number): GridPicture {
  const { sprites } = cart.console.editing;
  const picture = useMemo(() => new GridPicture(), []);
  return useMemo(
    () => picture.update(sprites.sheetOf(cart.data, bank), sprites.paletteOf(cart.data, bank)),
    [cart.version, bank],
  );
}
