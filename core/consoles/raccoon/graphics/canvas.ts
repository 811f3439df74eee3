import { CAMERA, COLOR_SIZE, HEIGHT, PALETTE, RAM_SIZE, ROW_BYTES, SCREEN, WIDTH } from '../memory-map';
import { paletteOf, TRANSPARENT } from '../palette';

/**
 * The screen, camera and palette in RAM. Like Raccoon it takes any number: an address that is fractional or outside
 * RAM reads as 0 and ignores a write, and NaN is row 0 or column 1.
 */
export class Canvas {
  private readonly words: DataView;

  constructor(readonly ram: Uint8Array) {
    this.words = new DataView(ram.buffer);
  }

  get cameraX(): number {
    return this.words.getInt16(CAMERA);
  }

  get cameraY(): number {
    return this.words.getInt16(CAMERA + 2);
  }

  moveCamera(x: number, y: number): void {
    this.words.setInt16(CAMERA, x);
    this.words.setInt16(CAMERA + 2, y);
  }

  /** The colour that a colour draws as. */
  inkOf(color: number): number {
    return this.ram[modeAt(color)] & 15;
  }

  isTransparent(color: number): boolean {
    return this.ram[modeAt(color)] >= TRANSPARENT;
  }

  setInk(color: number, ink: number): void {
    this.ram[modeAt(color)] = (this.ram[modeAt(color)] & 0xf0) | ink;
  }

  setTransparent(color: number, isTransparent: boolean): void {
    this.ram[modeAt(color)] = this.inkOf(color) | (isTransparent ? TRANSPARENT : 0);
  }

  setRgb(color: number, levels: readonly number[]): void {
    levels.forEach((level, index) => (this.ram[PALETTE + color * COLOR_SIZE + index] = level));
  }

  /** Whether a square may lie partly on the screen. */
  shows(x: number, y: number, side: number): boolean {
    return x < WIDTH && x + side > 0 && y < HEIGHT && y + side > 0;
  }

  /** Of the picture that begins at `start`, with no check of its edges. */
  pixelOf(start: number, x: number, y: number): number {
    const pair = this.ram[start + (y << 6) + (x >> 1)];
    return x % 2 < 1 ? pair & 15 : pair >> 4;
  }

  colorAt(x: number, y: number): number {
    return isOutside(x, y) ? 0 : this.pixelOf(SCREEN, x, y);
  }

  plot(x: number, y: number, ink: number): void {
    if (isOutside(x, y)) return;
    const { ram } = this;
    const at = SCREEN + (y << 6) + (x >> 1);
    ram[at] = x % 2 < 1 ? (ram[at] & 0xf0) | ink : (ram[at] & 0x0f) | (ink << 4);
  }

  /** In whole pixels. */
  fill(x: number, y: number, width: number, height: number, ink: number): void {
    const [left, right] = [Math.max(x, 0), Math.min(x + width, WIDTH)];
    const bottom = left < right ? Math.min(y + height, HEIGHT) : 0;
    for (let row = Math.max(y, 0); row < bottom; row++) {
      const start = SCREEN + row * ROW_BYTES;
      this.ram.fill(ink * 0x11, start + ((left + 1) >> 1), start + (right >> 1));
      this.plot(left, row, ink);
      this.plot(right - 1, row, ink);
    }
  }

  /** The palette's remapping plays no part. */
  clear(color: number): void {
    this.ram.fill(color | (color << 4), SCREEN, RAM_SIZE);
  }

  /** Fills `rgba` with the screen in the palette's present colours. */
  compose(rgba: Uint8Array | Uint8ClampedArray): void {
    const colors = paletteOf(this.ram).map((rgb) => (rgb << 8) | 0xff);
    const pixels = new DataView(rgba.buffer, rgba.byteOffset);
    for (let at = SCREEN, to = 0; at < RAM_SIZE; at++, to += 8) {
      pixels.setInt32(to, colors[this.ram[at] & 15]);
      pixels.setInt32(to + 4, colors[this.ram[at] >> 4]);
    }
  }
}

function modeAt(color: number): number {
  return PALETTE + color * COLOR_SIZE + 3;
}

function isOutside(x: number, y: number): boolean {
  return x < 0 || x >= WIDTH || y < 0 || y >= HEIGHT;
}
