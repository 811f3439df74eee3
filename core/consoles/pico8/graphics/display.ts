import type { Picture } from '../../../media/png';
import {
  DRAW_STATE,
  GPIO,
  SCANLINE_BITS,
  SCANLINE_MODE,
  SCREEN,
  SCREEN_MODE,
  SCREEN_PALETTE,
  SECONDARY_PALETTE,
  UPPER_MEMORY,
} from '../memory-map';
import { PALETTE, paletteIndex } from '../palette';
import { readPixel, SIDE } from './bitmap';

/** For each position on the display, the position in screen memory that it shows. */
type Axis = Uint8Array;

const axis = (source: (position: number) => number): Axis => Uint8Array.from({ length: SIDE }, (_, n) => source(n));
const STRAIGHT = axis((n) => n);
const STRETCHED = axis((n) => n >> 1);
const MIRRORED = axis((n) => Math.min(n, SIDE - 1 - n));
const FLIPPED = axis((n) => SIDE - 1 - n);

interface ScreenMode {
  readonly x: Axis;
  readonly y: Axis;
  /** Whether the display's x picks the row in memory, and its y the column. */
  readonly turned?: boolean;
}

const PLAIN: ScreenMode = { x: STRAIGHT, y: STRAIGHT };
const SCREEN_MODES: Readonly<Record<number, ScreenMode | undefined>> = {
  1: { x: STRETCHED, y: STRAIGHT },
  2: { x: STRAIGHT, y: STRETCHED },
  3: { x: STRETCHED, y: STRETCHED },
  5: { x: MIRRORED, y: STRAIGHT },
  6: { x: STRAIGHT, y: MIRRORED },
  7: { x: MIRRORED, y: MIRRORED },
  129: { x: FLIPPED, y: STRAIGHT },
  130: { x: STRAIGHT, y: FLIPPED },
  131: { x: FLIPPED, y: FLIPPED },
  133: { x: FLIPPED, y: STRAIGHT, turned: true },
  134: { x: FLIPPED, y: FLIPPED },
  135: { x: STRAIGHT, y: FLIPPED, turned: true },
};
/** Older versions needed this bit of the screen mode to switch the scanline modes on, so carts still set it. */
const OLD_SCANLINE_SWITCH = 0x40;

const SECOND_PALETTE_MODE = 0x10;
const GRADIENT_MODE = 0x30;

/** 16 colours as 0xRRGGBBAA for each row of screen memory; filled anew for every picture. */
const rowColors = new Int32Array(SIDE * 16);

/** The column and row in screen memory that a screen mode shows at a position of the display. */
export function shownPosition(screenMode: number, x: number, y: number): [number, number] {
  const mode = SCREEN_MODES[screenMode & ~OLD_SCANLINE_SWITCH] ?? PLAIN;
  return mode.turned ? [mode.y[y], mode.x[x]] : [mode.x[x], mode.y[y]];
}

/** A view of all that makes the picture: the registers, the GPIO pins and the screen, which lie one after another. */
export function displayBytes(ram: Uint8Array): Uint8Array {
  return ram.subarray(DRAW_STATE, UPPER_MEMORY);
}

/** Takes what `displayBytes` gives, or a copy of it. */
export function renderDisplay(bytes: Uint8Array, rgba: Uint8Array | Uint8ClampedArray): void {
  renderScreen(bytes.subarray(SCREEN - DRAW_STATE), bytes.subarray(0, GPIO - DRAW_STATE), rgba);
}

export function pictureOf(bytes: Uint8Array): Picture {
  const rgba = new Uint8Array(SIDE * SIDE * 4);
  renderDisplay(bytes, rgba);
  return { width: SIDE, height: SIDE, rgba };
}

/** Turns the 8 KiB at 0x6000 into the 128 by 128 picture that the 128 `registers` from 0x5f00 make of it. */
export function renderScreen(screen: Uint8Array, registers: Uint8Array, rgba: Uint8Array | Uint8ClampedArray): void {
  const mode = SCREEN_MODES[registers[SCREEN_MODE - DRAW_STATE] & ~OLD_SCANLINE_SWITCH] ?? PLAIN;
  const { x: xs, y: ys, turned = false } = mode;
  const output = new DataView(rgba.buffer, rgba.byteOffset, rgba.byteLength);
  for (let row = 0; row < SIDE; row++) chooseRowColors(registers, row);
  for (let y = 0; y < SIDE; y++) {
    for (let x = 0; x < SIDE; x++) {
      const row = turned ? xs[x] : ys[y];
      const color = readPixel(screen, 0, turned ? ys[y] : xs[x], row);
      output.setInt32((y * SIDE + x) * 4, rowColors[row * 16 + color]);
    }
  }
}

function chooseRowColors(registers: Uint8Array, row: number): void {
  const mode = registers[SCANLINE_MODE - DRAW_STATE];
  const marked = (registers[SCANLINE_BITS - DRAW_STATE + (row >> 3)] >> (row & 7)) & 1;
  const palette = mode === SECOND_PALETTE_MODE && marked ? SECONDARY_PALETTE : SCREEN_PALETTE;
  for (let color = 0; color < 16; color++) {
    const entry = mode === GRADIENT_MODE + color ? SECONDARY_PALETTE + (((row >> 3) + marked) & 15) : palette + color;
    rowColors[row * 16 + color] = (PALETTE[paletteIndex(registers[entry - DRAW_STATE])] << 8) | 0xff;
  }
}
