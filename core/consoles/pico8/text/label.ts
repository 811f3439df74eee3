import { inBitmap, writePixel } from '../graphics/bitmap';
import { BUILT_IN_FONT, CHARACTER_WIDTH, FIRST_WIDE, GLYPH_SIZE, WIDE_CHARACTER_WIDTH } from './font';

/** Writes one line of P8SCII on an 8 KiB screen in the built-in font, with no draw state and no control codes. */
export function drawLabel(screen: Uint8Array, text: string, x: number, y: number, color: number): void {
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index) & 0xff;
    for (let row = 0; row < GLYPH_SIZE; row++) {
      for (let bits = BUILT_IN_FONT[code * GLYPH_SIZE + row], column = x; bits !== 0; bits >>= 1, column++) {
        if (bits & 1 && inBitmap(column, y + row)) writePixel(screen, 0, column, y + row, color);
      }
    }
    x += code < FIRST_WIDE ? CHARACTER_WIDTH : WIDE_CHARACTER_WIDTH;
  }
}
