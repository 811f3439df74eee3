import { BORDER_COLOR, HEIGHT, PALETTE, SCREEN_OFFSET_X, SCREEN_OFFSET_Y, WIDTH } from '../memory-map';
import { signedByte, wrap } from './numbers';

/** 240 by 136 pixels of red, green, blue and alpha. */
export type Picture = Uint8Array | Uint8ClampedArray;

const ROW_BYTES = WIDTH / 2;
const OPAQUE = -1;

// Scratch space, which lets a pixel move as one word whatever the alignment of the picture.
const colors = new Int32Array(16).fill(-1);
const colorBytes = new Uint8Array(colors.buffer);
const row = new Int32Array(WIDTH);
const rowBytes = new Uint8Array(row.buffer);

/** Paints screen row `y` of the lower video bank, and over it that of the upper one. */
export function composeRow(lower: Uint8Array, upper: Uint8Array, y: number, rgba: Picture): void {
  paintLayer(lower, y, OPAQUE);
  paintLayer(upper, y, upper[BORDER_COLOR] & 15);
  rgba.set(rowBytes, y * rowBytes.length);
}

function paintLayer(bank: Uint8Array, y: number, clear: number): void {
  const start = wrap(y + signedByte(bank[SCREEN_OFFSET_Y]), HEIGHT) * ROW_BYTES;
  const end = start + ROW_BYTES;
  // Most carts leave the upper bank empty.
  let first = start;
  while (first < end && bank[first] === clear * 0x11) first++;
  if (first === end) return;

  loadColors(bank);
  let x = wrap(2 * (first - start) - signedByte(bank[SCREEN_OFFSET_X]), WIDTH);
  for (let address = first; address < end; address++) {
    const pair = bank[address];
    if ((pair & 15) !== clear) row[x] = colors[pair & 15];
    if (++x === WIDTH) x = 0;
    if (pair >> 4 !== clear) row[x] = colors[pair >> 4];
    if (++x === WIDTH) x = 0;
  }
}

function loadColors(bank: Uint8Array): void {
  for (let from = PALETTE, to = 0; to < colorBytes.length; from += 3, to += 4) {
    colorBytes[to] = bank[from];
    colorBytes[to + 1] = bank[from + 1];
    colorBytes[to + 2] = bank[from + 2];
  }
}
