import { GLYPH_SIZE } from '../../glyph-art';
import { HEIGHT, WIDTH } from '../memory-map';
import type { Picture } from './display';
import { FONT_WIDTH, GLYPH_COUNT, REGULAR_GLYPHS } from './font';

const UNKNOWN = '?'.charCodeAt(0);

/** Writes one line on a finished picture, in the built-in font at its fixed width. No state of the cart applies. */
export function paintLabel(rgba: Picture, text: string, x: number, y: number, rgb: number): void {
  const color = Uint8Array.of(rgb >> 16, rgb >> 8, rgb, 0xff);
  for (let index = 0; index < text.length; index++, x += REGULAR_GLYPHS[FONT_WIDTH]) {
    const code = text.charCodeAt(index) < GLYPH_COUNT - 1 ? text.charCodeAt(index) : UNKNOWN;
    for (let row = Math.max(y, 0); row < Math.min(y + GLYPH_SIZE, HEIGHT); row++) {
      for (let bits = REGULAR_GLYPHS[code * GLYPH_SIZE + row - y], column = x; bits !== 0; bits >>= 1, column++) {
        if (bits & 1 && column >= 0 && column < WIDTH) rgba.set(color, (row * WIDTH + column) * 4);
      }
    }
  }
}
