import { BLIT_SEGMENT, FONT, TILES } from '../memory-map';

export const TILE_SIZE = 8;
/** A page is this many tiles each way. */
export const PAGE_TILES = 16;

/**
 * One way to read memory as tiles, which a blit segment names. A sheet is two pages high, and the fewer bits a pixel
 * has, the more pages wide. The segment says which page is the first; the others follow it round.
 * Places in memory are counted in bits.
 */
export class Sheet {
  readonly pixelBits: number;
  readonly rowBits: number;
  readonly pagesAcross: number;
  /** In tiles. */
  readonly width: number;
  private readonly start: number;
  private readonly firstColumn: number;
  private readonly firstRow: number;
  private readonly colorMask: number;

  constructor(segment: number) {
    const isFont = segment < 2;
    this.pagesAcross = segment < 4 ? 1 : segment < 8 ? 2 : 4;
    this.pixelBits = isFont ? 1 : 4 / this.pagesAcross;
    this.rowBits = isFont ? 8 : 32;
    this.width = PAGE_TILES * this.pagesAcross;
    this.start = (isFont ? FONT : TILES) * 8;
    this.firstColumn = (segment % this.pagesAcross) * PAGE_TILES;
    this.firstRow = !isFont && segment & this.pagesAcross ? PAGE_TILES : 0;
    this.colorMask = (1 << this.pixelBits) - 1;
  }

  /** Where a tile's top left pixel is. Tiles of fewer than 4 bits lie side by side in the room of a 4-bit one. */
  tileAt(column: number, row: number): number {
    const { rowBits } = this;
    const across = ((column + this.firstColumn) & (this.width - 1)) * TILE_SIZE * this.pixelBits;
    const down = ((row + this.firstRow) & (2 * PAGE_TILES - 1)) * PAGE_TILES * rowBits;
    return this.start + (down + (across & -rowBits)) * TILE_SIZE + (across & (rowBits - 1));
  }

  /** A tile of the first page, as the map and text number them. */
  pageTile(index: number): number {
    return this.tileAt(index & 15, (index >> 4) & 15);
  }

  colorAt(ram: Uint8Array, bit: number): number {
    return (ram[bit >> 3] >> (bit & 7)) & this.colorMask;
  }

  /** A pixel of a tile. Only the low three bits of `x` and `y` count. */
  colorIn(ram: Uint8Array, tile: number, x: number, y: number): number {
    return this.colorAt(ram, tile + (y & 7) * this.rowBits + (x & 7) * this.pixelBits);
  }
}

/** By blit segment. */
export const SHEETS: readonly Sheet[] = Array.from({ length: 16 }, (_, segment) => new Sheet(segment));
export const FONT_SEGMENT = 1;

export function segmentIn(ram: Uint8Array): number {
  return ram[BLIT_SEGMENT] & 15;
}
