import { useMemo } from 'preact/hooks';
import type { Grid } from '../../../core/editing/grid';
import type { Palette } from '../../../core/editing/sprites';
import type { CartStore } from './cart-store';

export const cssColor = (rgb: number): string => `#${rgb.toString(16).padStart(6, '0')}`;

/** A grid of colours as a canvas to draw from. It is painted again only where the grid has changed. */
export class GridPicture {
  readonly canvas = document.createElement('canvas');
  /** Grows when the picture really changes, so that whatever is made from it can be kept until then. */
  version = 0;
  private image = new ImageData(1, 1);

  update(grid: Grid, palette: Palette): this {
    const { width, height } = grid;
    if (this.image.width !== width || this.image.height !== height) {
      [this.canvas.width, this.canvas.height] = [width, height];
      this.image = new ImageData(width, height);
    }
    const opaque = Uint8Array.from(palette.flatMap((rgb) => [rgb >> 16, (rgb >> 8) & 0xff, rgb & 0xff, 0xff]));
    const [colors, pixels] = [new Uint32Array(opaque.buffer), new Uint32Array(this.image.data.buffer)];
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
export function useSheetPicture(cart: CartStore, bank: number, paletteIndex = 0, depth?: number): GridPicture {
  const { sprites } = cart.console.editing;
  const picture = useMemo(() => new GridPicture(), []);
  return useMemo(
    () => picture.update(sprites.sheetOf(cart.data, bank, depth), sprites.paletteOf(cart.data, bank, paletteIndex)),
    [cart.version, bank, paletteIndex, depth],
  );
}
