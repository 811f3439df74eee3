import { GLYPH_SIZE, packGlyphArt } from '../../glyph-art';
import { FONT, SMALL_FONT } from '../memory-map';
import { FIRST_GLYPH, GLYPH_ROWS, REGULAR_ART, SMALL_ART } from './glyph-art';

export const GLYPH_COUNT = 128;
/** A font's last glyph is none: it holds the room that a character takes. */
export const FONT_WIDTH = (GLYPH_COUNT - 1) * GLYPH_SIZE;
export const FONT_HEIGHT = FONT_WIDTH + 1;

export const REGULAR_GLYPHS = packFont(REGULAR_ART, 6);
const SMALL_GLYPHS = packFont(SMALL_ART, 4);

export function loadFonts(ram: Uint8Array): void {
  ram.set(REGULAR_GLYPHS, FONT);
  ram.set(SMALL_GLYPHS, SMALL_FONT);
}

function packFont(art: readonly string[], width: number): Uint8Array {
  const font = new Uint8Array(GLYPH_COUNT * GLYPH_SIZE);
  packGlyphArt(art, GLYPH_ROWS, font.subarray(FIRST_GLYPH * GLYPH_SIZE));
  font[FONT_WIDTH] = width;
  font[FONT_HEIGHT] = GLYPH_ROWS;
  return font;
}
