import { HEIGHT, PALETTE_MAP, WIDTH } from '../memory-map';

/** A pixel of a video bank, by its number in reading order. */
export function pixelAt(bank: Uint8Array, index: number): number {
  return (bank[index >> 1] >> ((index & 1) << 2)) & 15;
}

/** The screen of the video bank in use. Every pixel that a built-in draws goes through `put` or `span`. */
export class Canvas {
  // The clipping rectangle. `right` and `bottom` lie just outside it, and it may be empty or inside out.
  left = 0;
  top = 0;
  right = WIDTH;
  bottom = HEIGHT;
  /** What the call in progress has cost so far, in turns of a Lua loop. */
  work = 0;

  constructor(readonly ram: Uint8Array) {}

  clip(x: number, y: number, width: number, height: number): void {
    this.left = Math.max(x, 0);
    this.top = Math.max(y, 0);
    this.right = Math.min((x + width) | 0, WIDTH);
    this.bottom = Math.min((y + height) | 0, HEIGHT);
  }

  contains(x: number, y: number): boolean {
    return x >= this.left && x < this.right && y >= this.top && y < this.bottom;
  }

  /** Whether a rectangle lies wholly to one side of the clipping rectangle. */
  misses(x: number, y: number, width: number, height: number): boolean {
    return x + width <= this.left || x >= this.right || y + height <= this.top || y >= this.bottom;
  }

  /** What the palette map makes of a colour. The drawing methods take the result. */
  ink(color: number): number {
    return (this.ram[PALETTE_MAP + ((color & 15) >> 1)] >> ((color & 1) << 2)) & 15;
  }

  /** Not clipped; 0 off the screen. */
  read(x: number, y: number): number {
    return x >= 0 && x < WIDTH && y >= 0 && y < HEIGHT ? pixelAt(this.ram, y * WIDTH + x) : 0;
  }

  /** Writes a pixel that the caller has clipped, by its number in reading order. */
  put(index: number, ink: number): void {
    const { ram } = this;
    const shift = (index & 1) << 2;
    ram[index >> 1] = (ram[index >> 1] & (0xf0 >> shift)) | (ink << shift);
  }

  /** Writes the pixels of a row from `from` up to, but without, `to`. */
  span(from: number, to: number, y: number, ink: number): void {
    if (from < this.left) from = this.left;
    if (to > this.right) to = this.right;
    if (from >= to || y < this.top || y >= this.bottom) return;
    const { ram } = this;
    let start = (y * WIDTH + from) | 0;
    let end = (y * WIDTH + to) | 0;
    if (start & 1) this.put(start++, ink);
    if (end & 1) this.put(--end, ink);
    // A call of `fill` costs as much as a short loop.
    if (end - start > 64) ram.fill(ink * 0x11, start >> 1, end >> 1);
    else for (let address = start >> 1; address < end >> 1; address++) ram[address] = ink * 0x11;
    this.work += 2;
  }

  pixel(x: number, y: number, ink: number): void {
    if (this.contains(x, y)) this.put(y * WIDTH + x, ink);
  }

  fill(x: number, y: number, width: number, height: number, ink: number): void {
    const end = Math.min(y + height, this.bottom);
    for (let row = Math.max(y, this.top); row < end; row++) this.span(x, x + width, row, ink);
  }
}
