import * as at from '../memory-map';
import { SIDE } from './bitmap';
import { resetPalettes } from './palettes';

export const DEFAULT_COLOR = 6;

// The bits of `FILL_FLAGS`.
export const FILL_TRANSPARENT = 1;
export const FILL_SPRITES = 2;
export const FILL_SECONDARY = 4;

// The bits of `COLOR_MODE`, and those of a 16.16 colour argument that each of them heeds.
const PATTERN_MODE = 1;
const INVERT_MODE = 2;
const CARRIES_PATTERN = 0x1000_0000;
const ASKS_TO_INVERT = 0x1800_0000;

/** Gives 0x5f00..0x5f7f their power-on values. The random state and the buttons are the machine's, and stay. */
export function resetDrawState(ram: Uint8Array): void {
  ram.fill(0, at.DRAW_STATE, at.RANDOM_STATE);
  ram.fill(0, at.SHEET_PAGE, at.GPIO);
  resetPalettes(ram);
  resetClip(ram);
  ram[at.PEN_COLOR] = DEFAULT_COLOR;
  ram[at.SCREEN_PAGE] = at.SCREEN >> 8;
  ram[at.MAP_PAGE] = at.MAP >> 8;
  ram[at.MAP_WIDTH] = 128;
  ram[at.BITPLANES] = 0xff;
}

export function readInt16(ram: Uint8Array, address: number): number {
  return ((ram[address] | (ram[address + 1] << 8)) << 16) >> 16;
}

export function writeInt16(ram: Uint8Array, address: number, value: number): void {
  ram[address] = value;
  ram[address + 1] = value >> 8;
}

export function hasFeature(ram: Uint8Array, flag: number): boolean {
  return (ram[at.FEATURE_FLAGS] & flag) !== 0;
}

/** What a read outside the screen, the sheet or the map gives, where `register` may hold the cart's own choice. */
export function outOfRange(ram: Uint8Array, register: number): number {
  return hasFeature(ram, at.CUSTOM_OUT_OF_RANGE) ? ram[register] : 0;
}

export function resetClip(ram: Uint8Array): void {
  ram[at.CLIP_LEFT] = ram[at.CLIP_TOP] = 0;
  ram[at.CLIP_RIGHT] = ram[at.CLIP_BOTTOM] = SIDE;
}

/** Shrinks the clipping rectangle to what it shares with another. */
export function narrowClip(ram: Uint8Array, x: number, y: number, width: number, height: number): void {
  narrowAxis(ram, at.CLIP_LEFT, at.CLIP_RIGHT, x, x + width);
  narrowAxis(ram, at.CLIP_TOP, at.CLIP_BOTTOM, y, y + height);
}

function narrowAxis(ram: Uint8Array, low: number, high: number, start: number, end: number): void {
  ram[low] = Math.min(Math.max(start, ram[low]), SIDE);
  ram[high] = Math.max(Math.min(end, ram[high]), ram[low]);
}

export function moveCursor(ram: Uint8Array, x: number, y: number): void {
  ram[at.CURSOR_X] = ram[at.CURSOR_HOME_X] = x;
  ram[at.CURSOR_Y] = y;
}

/**
 * One of the cursor's coordinates. RAM holds only its low byte, and the console hides the rest; we take the position
 * with that byte that is nearest to what the `camera` register shows.
 */
export function readCursor(ram: Uint8Array, register: number, camera: number): number {
  const middle = readInt16(ram, camera) + SIDE / 2;
  return middle + (((ram[register] - middle) << 24) >> 24);
}

/** Takes a 16.16 colour argument as the pen, with the fill pattern that it may carry. */
export function setPen(ram: Uint8Array, color: number): void {
  ram[at.PEN_COLOR] = color >> 16;
  if (ram[at.COLOR_MODE] & PATTERN_MODE && color & CARRIES_PATTERN) {
    writeInt16(ram, at.FILL_PATTERN, color);
    ram[at.FILL_FLAGS] = (color >> 24) & 7;
  }
}

/** Whether a 16.16 colour argument asks for the outside of a shape. */
export function invertsFill(ram: Uint8Array, color: number): boolean {
  return (ram[at.COLOR_MODE] & INVERT_MODE) !== 0 && (color & ASKS_TO_INVERT) === ASKS_TO_INVERT;
}

/** Sets the pattern and its flags from the 16.16 argument of `fillp`, and gives the old ones in the same form. */
export function swapFillPattern(ram: Uint8Array, pattern: number): number {
  const previous = (readInt16(ram, at.FILL_PATTERN) << 16) | (reverseThreeBits(ram[at.FILL_FLAGS]) << 13);
  writeInt16(ram, at.FILL_PATTERN, pattern >> 16);
  ram[at.FILL_FLAGS] = reverseThreeBits(pattern >> 13);
  return previous;
}

function reverseThreeBits(bits: number): number {
  return ((bits & 1) << 2) | (bits & 2) | ((bits & 4) >> 2);
}
