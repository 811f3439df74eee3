import { UnreadableFile } from '../../cart/problem';
import { type Block, boxOf, type Extent, forEachCell, readBlock } from '../../editing/grid';
import { applyPatch, type Patch } from '../../editing/patch';
import { CLEAR_COLOR, type Palette } from '../../editing/sprites';
import { dataOf, partsOf, sheetSizeOf } from './layout';
import type { PixelChange } from './picture-file';

const MOST_COLORS = 2 ** 16;

/** From 0xRRGGBBAA to the editors' form. All that is wholly clear is one colour to them. */
const colorOf = (pixel: number): number => (pixel & 0xff ? ((~pixel << 24) | (pixel >>> 8)) >>> 0 : CLEAR_COLOR);

const pixelOf = (color: number): number => (color << 8) | (~color >>> 24);

/** Numbers the colours of a tilesheet. One that the palette lacks gets the next number, and keeps it. */
export class ColorTable {
  readonly colors: number[];
  private readonly numbers = new Map<number, number>();

  constructor(
    readonly palette: Palette,
    readonly tileSize: Extent,
  ) {
    this.colors = [...palette, CLEAR_COLOR];
    this.colors.forEach((color, number) => this.numbers.has(color) || this.numbers.set(color, number));
  }

  /** The pixels of a picture's 16 by 16 tiles. Throws `UnreadableFile` if it has too many colours. */
  sheetOf(picture: Block, path: string): Uint16Array {
    const { values } = readBlock(picture, boxOf(sheetSizeOf(this.tileSize)));
    return Uint16Array.from(values, (pixel) => {
      const color = colorOf(pixel);
      const known = this.numbers.get(color);
      if (known !== undefined) return known;
      if (this.colors.length === MOST_COLORS) throw new UnreadableFile(path, 'the picture has too many colours');
      this.numbers.set(color, this.colors.length);
      return this.colors.push(color) - 1;
    });
  }

  /** What an editor's patch does to a picture. A clear pixel that stays clear keeps the colour hidden in it. */
  changesFor(picture: Block, path: string, patch: Patch): PixelChange[] {
    const { sheet } = partsOf(applyPatch(dataOf(this.sheetOf(picture, path)), patch), this.tileSize);
    const old = readBlock(picture, boxOf(sheetSizeOf(this.tileSize)));
    const changes: PixelChange[] = [];
    forEachCell(boxOf(old), (x, y) => {
      const [before, color] = [old.get(x, y), this.colors[sheet[y * old.width + x]]];
      if (color !== colorOf(before)) changes.push({ x, y, before, after: pixelOf(color) });
    });
    return changes;
  }
}
