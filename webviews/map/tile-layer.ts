import { type Box, boxOf, clip, type Extent, type Grid, isEmpty, type Point, readBlock } from '../../core/editing/grid';
import type { Scene } from '../ui/editor/viewport/scene';
import { TilePicture } from './tile-picture';
import type { TileSet } from './tile-set';

/** In pixels. A console's whole map is within it. */
const LARGEST_PICTURE = { side: 8192, area: 2048 * 2048 };

interface LayerLook {
  readonly tiles: TileSet;
  /** The same at a pixel each. */
  readonly dots: TileSet;
  /** The cell that is left clear. */
  readonly transparent: number | undefined;
}

function fits(cells: Extent, { size }: TileSet): boolean {
  const [width, height] = [cells.width * size.width, cells.height * size.height];
  return Math.max(width, height) <= LARGEST_PICTURE.side && width * height <= LARGEST_PICTURE.area;
}

/** Draws a grid of tiles of any size. One that is too large for a picture is painted only where it shows. */
export class TileLayer {
  private readonly picture = new TilePicture();
  private shown: { readonly grid: Grid; readonly look: LayerLook } | undefined;

  update(grid: Grid, look: LayerLook): this {
    this.shown = { grid, look };
    if (fits(grid, look.tiles)) this.picture.update(grid, look.tiles, look.transparent);
    return this;
  }

  /** With its corner at a cell of the scene. */
  draw(scene: Scene, at: Point, within?: Box): void {
    if (!this.shown) return;
    const { grid, look } = this.shown;
    const [whole, isPainted] = [boxOf(grid, at), fits(grid, look.tiles)];
    const box = clip(whole, within ?? (isPainted ? whole : scene.visible));
    if (isEmpty(box)) return;
    const [x, y] = [box.x - at.x, box.y - at.y];
    if (isPainted) {
      const { width, height } = look.tiles.size;
      const from = { x: x * width, y: y * height, width: box.width * width, height: box.height * height };
      return scene.image(this.picture.canvas, box, from);
    }
    this.picture.update(
      readBlock(grid, { ...box, x, y }),
      fits(box, look.tiles) ? look.tiles : look.dots,
      look.transparent,
    );
    scene.image(this.picture.canvas, box);
  }
}
