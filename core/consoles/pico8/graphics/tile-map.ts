import * as at from '../memory-map';
import { CYCLES } from './costs';
import { hasFeature, outOfRange } from './draw-state';
import type { SpritePainter } from './sprites';

const MAP_END = at.SPRITE_FLAGS;
/** A map that runs past `MAP_END` goes on this much lower, in the half that it shares with the sprites. */
const WRAP = MAP_END - at.SHARED_MAP;

/** The map, wherever the cart has put it. `locate` reads that from RAM, and comes before all else in a call. */
export class TileMap {
  width = 0;
  private start = 0;
  private size = 0;

  constructor(private readonly ram: Uint8Array) {}

  get height(): number {
    return Math.floor(this.size / this.width);
  }

  locate(): void {
    let start = this.ram[at.MAP_PAGE] << 8;
    if (start >= MAP_END && start < at.MAP + WRAP) start -= WRAP;
    else if (start < at.SHARED_MAP || (start >= MAP_END && start < at.UPPER_MEMORY)) start = at.MAP;
    this.start = start;
    this.size = (start >= at.UPPER_MEMORY ? at.RAM_SIZE : start >= at.MAP ? at.MAP + WRAP : MAP_END) - start;
    this.width = this.ram[at.MAP_WIDTH] || 256;
  }

  get(x: number, y: number): number {
    return this.contains(x, y) ? this.ram[this.address(x, y)] : outOfRange(this.ram, at.MGET_OUT_OF_RANGE);
  }

  set(x: number, y: number, sprite: number): void {
    if (this.contains(x, y)) this.ram[this.address(x, y)] = sprite;
  }

  /** Whether a tile is drawn. Any one of the flags in `layers` will do, and 0 asks for none. */
  shows(sprite: number, layers: number): boolean {
    if (sprite === 0 && !hasFeature(this.ram, at.DRAW_SPRITE_ZERO)) return false;
    return layers === 0 || (this.ram[at.SPRITE_FLAGS + sprite] & layers) !== 0;
  }

  /** Draws `columns` by `rows` tiles with the first at (x, y), and gives the cost in cycles. */
  draw(
    painter: SpritePainter,
    tileX: number,
    tileY: number,
    x: number,
    y: number,
    columns: number,
    rows: number,
    layers: number,
  ): number {
    painter.begin();
    const { left, top, right, bottom, cameraX, cameraY } = painter.canvas;
    const firstColumn = Math.max((left + cameraX - x) >> 3, 0);
    const lastColumn = Math.min((right + cameraX - x) >> 3, columns - 1);
    const lastRow = Math.min((bottom + cameraY - y) >> 3, rows - 1);
    let cycles = 0;
    for (let row = Math.max((top + cameraY - y) >> 3, 0); row <= lastRow; row++) {
      for (let column = firstColumn; column <= lastColumn; column++) {
        const sprite = this.get(tileX + column, tileY + row);
        if (!this.shows(sprite, layers)) continue;
        painter.selectSprite(sprite, 8, 8);
        cycles += painter.paint(x + column * 8, y + row * 8, 8, 8, false, false);
      }
    }
    return Math.max(CYCLES.least, cycles);
  }

  private contains(x: number, y: number): boolean {
    return x >= 0 && x < this.width && y >= 0 && (y + 1) * this.width <= this.size;
  }

  private address(x: number, y: number): number {
    const address = this.start + y * this.width + x;
    return address >= MAP_END && address < at.UPPER_MEMORY ? address - WRAP : address;
  }
}
