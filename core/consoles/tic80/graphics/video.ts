import { PALETTE_SIZE } from '../banks';
import {
  BLIT_SEGMENT,
  BORDER_COLOR,
  HEIGHT,
  MOUSE_CURSOR,
  PALETTE,
  PALETTE_MAP,
  VRAM_SIZE,
  WIDTH,
} from '../memory-map';
import { Canvas } from './canvas';
import { composeRow, type Picture } from './display';

const UNCHANGED_COLORS = [0x10, 0x32, 0x54, 0x76, 0x98, 0xba, 0xdc, 0xfe];
const TILES_AT_4_BITS = 2;
const SYSTEM_ARROW = 0x80;
const SWITCH_WORK = 64;

const swapSpace = new Uint8Array(VRAM_SIZE);

/** The two video banks, and all else that drawing remembers from one call to the next. */
export class Video {
  readonly canvas: Canvas;
  /** The bank that lies in RAM. */
  bank = 0;
  /** The bank that does not. */
  readonly otherBank = new Uint8Array(VRAM_SIZE);
  /** 1/z of each pixel. Few carts use it, so it is made on demand. */
  private depths: Float64Array | undefined = undefined;
  private bankBeforeOverlay = 0;

  constructor(readonly ram: Uint8Array) {
    this.canvas = new Canvas(ram);
  }

  /** As 0xRRGGBB. */
  get borderColor(): number {
    const bank = this.memoryOf(0);
    const address = PALETTE + (bank[BORDER_COLOR] & 15) * 3;
    return (bank[address] << 16) | (bank[address + 1] << 8) | bank[address + 2];
  }

  get depthBuffer(): Float64Array {
    return (this.depths ??= new Float64Array(WIDTH * HEIGHT));
  }

  /** Gives both banks this palette and their first settings. The picture in RAM stays, as that of bank 0. */
  reset(palette: Uint8Array): void {
    this.bank = 0;
    this.otherBank.fill(0);
    this.depths = undefined;
    this.canvas.clip(0, 0, WIDTH, HEIGHT);
    for (const bank of [this.ram, this.otherBank]) {
      bank.set(palette, PALETTE);
      bank.set(UNCHANGED_COLORS, PALETTE_MAP);
      bank.fill(0, BORDER_COLOR, BLIT_SEGMENT);
      bank[BLIT_SEGMENT] = TILES_AT_4_BITS;
    }
    this.ram[MOUSE_CURSOR] = SYSTEM_ARROW;
  }

  /** A view that holds until the banks are next switched. */
  paletteOf(bank: number): Uint8Array {
    return this.memoryOf(bank).subarray(PALETTE, PALETTE + PALETTE_SIZE);
  }

  /** Puts bank 0 or 1 into RAM. Any other number does nothing. */
  switchTo(bank: number): void {
    if (bank !== 1 - this.bank) return;
    swapSpace.set(this.ram.subarray(0, VRAM_SIZE));
    this.ram.set(this.otherBank);
    this.otherBank.set(swapSpace);
    this.bank = bank;
    this.canvas.work += SWITCH_WORK;
  }

  /** Fills the clipping rectangle, and forgets its depths. */
  clear(color: number): void {
    const { canvas, depths } = this;
    canvas.fill(0, 0, WIDTH, HEIGHT, canvas.ink(color));
    if (depths === undefined || canvas.left >= canvas.right) return;
    for (let y = canvas.top; y < canvas.bottom; y++) depths.fill(0, y * WIDTH + canvas.left, y * WIDTH + canvas.right);
  }

  /** `OVR` draws on the upper bank, which is cleared for it. */
  beginOverlay(): void {
    this.bankBeforeOverlay = this.bank;
    this.switchWithCursor(1);
    this.clear(0);
  }

  endOverlay(): void {
    this.switchWithCursor(this.bankBeforeOverlay);
  }

  composeRow(y: number, rgba: Picture): void {
    composeRow(this.memoryOf(0), this.memoryOf(1), y, rgba);
  }

  private memoryOf(bank: number): Uint8Array {
    return bank === this.bank ? this.ram : this.otherBank;
  }

  /** Carts with `OVR` are older than the banks, and know of one mouse cursor only. */
  private switchWithCursor(bank: number): void {
    this.switchTo(bank);
    this.ram[MOUSE_CURSOR] = this.otherBank[MOUSE_CURSOR];
  }
}
