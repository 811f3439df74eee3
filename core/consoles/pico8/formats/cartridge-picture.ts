// The visible part of a .p8.png. The label's place is fixed by the console; the cartridge around it is our own.
import { joinBytes } from '../../../cart/bytes';
import { nearestColors, PALETTE } from '../palette';
import { BUILT_IN_FONT, CHARACTER_WIDTH, FIRST_WIDE, GLYPH_SIZE, WIDE_CHARACTER_WIDTH } from '../text/font';

export const PICTURE_SIZE = { width: 160, height: 205 } as const;
const LABEL = { x: 16, y: 24, size: 128 };
const TITLE = { x: 19, y: 162, width: 122, lineHeight: 8 };

const EDGE = 0x14182c;
const SHELL = 0x34406c;
const SHINE = 0x5464a0;
const STICKER = 0xfcf0dc;
const INK = 0x242c4c;
const FAINT_INK = 0x746c84;
const CONTACT = 0xe8b448;
const STRIPES = [8, 9, 10, 11, 12];

export function drawCartridge(label: Uint8Array, title: readonly string[]): Uint8Array {
  const { width, height } = PICTURE_SIZE;
  const rgba = new Uint8Array(width * height * 4);
  // Each layer of the shell is a rectangle with its corners cut.
  [EDGE, SHINE, SHELL].forEach((colour, inset) => {
    for (let cut = 0; cut <= 4; cut++) {
      const [x, y] = [inset + cut, inset + 4 - cut];
      fill(rgba, x, y, width - 2 * x, height - 2 * y, colour);
    }
  });
  STRIPES.forEach((colour, index) => fill(rgba, 16 + index * 8, 10, 6, 6, PALETTE[colour]));
  for (let y = 10; y < 16; y += 2) fill(rgba, 60, y, 84, 1, SHINE);

  fill(rgba, LABEL.x - 2, LABEL.y - 2, LABEL.size + 4, LABEL.size + 4, EDGE);
  drawLabel(rgba, label);

  fill(rgba, 14, TITLE.y - 5, 132, 23, STICKER);
  title.forEach((line, index) => write(rgba, line, TITLE.y + index * TITLE.lineHeight, index ? FAINT_INK : INK));

  fill(rgba, 22, 189, 116, 16, EDGE);
  for (let x = 26; x < 134; x += 8) fill(rgba, x, 193, 4, 11, CONTACT);
  return rgba;
}

export function drawLabel(rgba: Uint8Array, label: Uint8Array): void {
  label.forEach((colour, at) => {
    fill(rgba, LABEL.x + (at % LABEL.size), LABEL.y + Math.floor(at / LABEL.size), 1, 1, PALETTE[colour]);
  });
}

/** The label in the nearest of the console's colours: old versions had other shades, and authors paint their own. */
export function labelOf(rgba: Uint8Array): Uint8Array {
  const rows = Array.from({ length: LABEL.size }, (_, row) => offsetOf(LABEL.x, LABEL.y + row));
  return nearestColors(joinBytes(rows.map((start) => rgba.subarray(start, start + LABEL.size * 4))));
}

function write(rgba: Uint8Array, line: string, top: number, colour: number): void {
  let left = TITLE.x;
  for (const character of line) {
    const code = character.charCodeAt(0);
    const advance = code < FIRST_WIDE ? CHARACTER_WIDTH : WIDE_CHARACTER_WIDTH;
    if (left + advance > TITLE.x + TITLE.width) return;
    for (let y = 0; y < GLYPH_SIZE; y++) {
      const row = BUILT_IN_FONT[code * GLYPH_SIZE + y];
      for (let x = 0; x < GLYPH_SIZE; x++) if ((row >> x) & 1) fill(rgba, left + x, top + y, 1, 1, colour);
    }
    left += advance;
  }
}

function fill(rgba: Uint8Array, left: number, top: number, width: number, height: number, rgb: number): void {
  const pixel = [rgb >> 16, (rgb >> 8) & 255, rgb & 255, 255];
  for (let y = top; y < top + height; y++) for (let x = left; x < left + width; x++) rgba.set(pixel, offsetOf(x, y));
}

function offsetOf(x: number, y: number): number {
  return (y * PICTURE_SIZE.width + x) * 4;
}
