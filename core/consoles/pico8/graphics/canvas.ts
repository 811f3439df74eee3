import * as at from '../memory-map';
import { ROW_BYTES, SIDE } from './bitmap';
import { FILL_SECONDARY, FILL_TRANSPARENT, moveCursor, readInt16, resetClip } from './draw-state';
import { screenAddress } from './remap';

const ROW_WORDS = ROW_BYTES / 4;

/** Times a nibble, eight pixels of it. */
const EIGHT_PIXELS = 0x11111111;

/** For each byte, eight pixels with all bits set where it has a 1; the low bit is on the left. */
const PIXEL_MASKS = Int32Array.from({ length: 256 }, (_, bits) => pixelMask((x) => bits & (1 << x)));
/** The same for a row of a fill pattern, which has its high bit on the left and repeats. */
const PATTERN_MASKS = Int32Array.from({ length: 16 }, (_, row) => pixelMask((x) => row & (8 >> (x & 3))));

function pixelMask(bitAt: (x: number) => number): number {
  let mask = 0;
  for (let x = 0; x < 8; x++) if (bitAt(x) !== 0) mask |= 15 << (x * 4);
  return mask;
}

/**
 * Puts pixels on the screen, in screen coordinates. Its fields are only the draw state decoded for one call:
 * `begin` reads them from RAM again, so nothing here needs a snapshot.
 */
export class Canvas {
  cameraX = 0;
  cameraY = 0;
  /** The clipping rectangle, all four sides inclusive. */
  left = 0;
  top = 0;
  right = 0;
  bottom = 0;
  /** The address that is drawn to. */
  screen = 0;
  /** The bits of a pixel that may change, and those among them that a colour may set. */
  private writable = 0;
  private settable = 0;
  /** The ink: a pattern, and the colours of its clear and its set bits. */
  private pattern = 0;
  private transparent = false;
  private clearColor = 0;
  private setColor = 0;
  /** The RAM eight pixels at a time. Every host that we run on is little-endian. */
  private readonly words: Int32Array;

  constructor(readonly ram: Uint8Array) {
    this.words = new Int32Array(ram.buffer, ram.byteOffset, ram.length >> 2);
  }

  begin(): void {
    const { ram } = this;
    this.cameraX = readInt16(ram, at.CAMERA_X);
    this.cameraY = readInt16(ram, at.CAMERA_Y);
    this.left = ram[at.CLIP_LEFT];
    this.top = ram[at.CLIP_TOP];
    this.right = Math.min(ram[at.CLIP_RIGHT], SIDE) - 1;
    this.bottom = Math.min(ram[at.CLIP_BOTTOM], SIDE) - 1;
    this.screen = screenAddress(ram);
    this.writable = ram[at.BITPLANES] & 15;
    this.settable = this.writable & (ram[at.BITPLANES] >> 4);
  }

  /** Begins a shape: the ink is the pen, through the palettes and the fill pattern. */
  beginShape(): void {
    const { ram } = this;
    const pen = ram[at.PEN_COLOR];
    const color = this.drawnColor(pen);
    this.begin();
    this.usePattern();
    if (ram[at.FILL_FLAGS] & FILL_SECONDARY) this.useColors(ram[at.SECONDARY_PALETTE + color]);
    else this.useColors(color | (this.drawnColor(pen >> 4) << 4));
  }

  drawnColor(color: number): number {
    return this.ram[at.DRAW_PALETTE + (color & 15)] & 15;
  }

  usePattern(): void {
    this.pattern = readInt16(this.ram, at.FILL_PATTERN) & 0xffff;
    this.transparent = (this.ram[at.FILL_FLAGS] & FILL_TRANSPARENT) !== 0;
  }

  /** The low nibble is for the clear bits of the pattern, the high one for the set bits. */
  useColors(pair: number): void {
    this.clearColor = pair & 15;
    this.setColor = pair >> 4;
  }

  useSolid(color: number): void {
    this.pattern = 0;
    this.clearColor = color;
  }

  contains(x: number, y: number): boolean {
    return x >= this.left && x <= this.right && y >= this.top && y <= this.bottom;
  }

  /** One pixel of a plain colour. The caller has clipped it. */
  put(x: number, y: number, color: number): void {
    const { ram } = this;
    const address = this.screen + y * ROW_BYTES + (x >> 1);
    const shift = (x & 1) << 2;
    ram[address] = (ram[address] & ~(this.writable << shift)) | ((color & this.settable) << shift);
  }

  /** One pixel of ink. The caller has clipped it. */
  ink(x: number, y: number): void {
    if ((this.pattern & (0x8000 >> (((y & 3) << 2) | (x & 3)))) === 0) this.put(x, y, this.clearColor);
    else if (!this.transparent) this.put(x, y, this.setColor);
  }

  /** The same, clipped here. Gives the number of pixels drawn. */
  plot(x: number, y: number): number {
    if (!this.contains(x, y)) return 0;
    this.ink(x, y);
    return 1;
  }

  /** Inks a box, all four sides inclusive, and gives the number of pixels that were not clipped. */
  fill(x0: number, y0: number, x1: number, y1: number): number {
    const left = Math.max(x0, this.left);
    const right = Math.min(x1, this.right);
    const top = Math.max(y0, this.top);
    const bottom = Math.min(y1, this.bottom);
    if (left > right || top > bottom) return 0;
    if (this.pattern === 0) this.inkRows(left, right, top, bottom, 1);
    else for (let y = top; y <= bottom && y < top + 4; y++) this.inkRows(left, right, y, bottom, 4);
    return (right - left + 1) * (bottom - top + 1);
  }

  /** A row of up to 24 plain pixels: one at x + n for each bit n, unless it is clipped. */
  putBits(bits: number, x: number, y: number, color: number): void {
    if (bits === 0 || y < this.top || y > this.bottom) return;
    const { words } = this;
    const left = Math.max(x, this.left);
    const count = Math.min(this.right + 1, x + 24) - left;
    if (count <= 0) return;
    const writable = Math.imul(this.writable, EIGHT_PIXELS);
    const ink = Math.imul(color & this.settable, EIGHT_PIXELS);
    let word = (this.screen >> 2) + y * ROW_WORDS + (left >> 3);
    for (let rest = ((bits >> (left - x)) & ((1 << count) - 1)) << (left & 7); rest !== 0; rest >>= 8, word++) {
      words[word] ^= (words[word] ^ ink) & writable & PIXEL_MASKS[rest & 0xff];
    }
  }

  /** Inks every `stride`th row from `top`, all of which have the same row of the pattern. */
  private inkRows(left: number, right: number, top: number, bottom: number, stride: number): void {
    const { words } = this;
    const set = PATTERN_MASKS[(this.pattern >> (12 - ((top & 3) << 2))) & 15];
    const changed = Math.imul(this.writable, EIGHT_PIXELS) & (this.transparent ? ~set : -1);
    const bits =
      (Math.imul(this.clearColor & this.settable, EIGHT_PIXELS) & ~set) |
      (Math.imul(this.setColor & this.settable, EIGHT_PIXELS) & set);
    const span = (right >> 3) - (left >> 3);
    const firstMask = changed & (-1 << ((left & 7) << 2));
    const lastMask = (span === 0 ? firstMask : changed) & (-1 >>> (28 - ((right & 7) << 2)));
    const origin = (this.screen >> 2) + (left >> 3);
    const end = origin + bottom * ROW_WORDS;
    const start = origin + top * ROW_WORDS;
    const step = stride * ROW_WORDS;
    for (let word = start + span; word <= end + span; word += step) words[word] ^= (words[word] ^ bits) & lastMask;
    if (span === 0) return;
    for (let first = start; first <= end; first += step) {
      words[first] ^= (words[first] ^ bits) & firstMask;
      for (let word = first + 1; word < first + span; word++) words[word] ^= (words[word] ^ bits) & changed;
    }
  }
}

/** `cls`: no palette, mask or clipping applies. */
export function clearScreen(ram: Uint8Array, color: number): void {
  const screen = screenAddress(ram);
  ram.fill((color & 15) * 0x11, screen, screen + at.BITMAP_SIZE);
  resetClip(ram);
  moveCursor(ram, 0, 0);
}

/** Moves the picture up, with black coming in below. */
export function scrollScreen(ram: Uint8Array, rows: number): void {
  const screen = screenAddress(ram);
  const end = screen + at.BITMAP_SIZE;
  const bytes = Math.min(rows, SIDE) * ROW_BYTES;
  ram.copyWithin(screen, screen + bytes, end);
  ram.fill(0, end - bytes, end);
}
