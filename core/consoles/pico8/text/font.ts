import { GLYPH_SIZE, packGlyphArt } from '../../glyph-art';
import { FIRST_GLYPH, GLYPH_ART, GLYPH_ROWS } from './glyph-art';

export { GLYPH_SIZE };

/** Characters from here on are twice as wide. */
export const FIRST_WIDE = 128;
export const CHARACTER_WIDTH = 4;
export const WIDE_CHARACTER_WIDTH = 8;
export const CHARACTER_HEIGHT = 6;

/** All 256 characters, laid out as a custom font is: 8 bytes each, with the left pixel of a row in the low bit. */
export const BUILT_IN_FONT = new Uint8Array(256 * GLYPH_SIZE);
packGlyphArt(GLYPH_ART, GLYPH_ROWS, BUILT_IN_FONT.subarray(FIRST_GLYPH * GLYPH_SIZE));
