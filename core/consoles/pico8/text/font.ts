import { FIRST_GLYPH, GLYPH_ART, GLYPH_ROWS } from './glyph-art';

/** Characters from here on are twice as wide. */
export const FIRST_WIDE = 128;
export const CHARACTER_WIDTH = 4;
export const WIDE_CHARACTER_WIDTH = 8;
export const CHARACTER_HEIGHT = 6;
/** A glyph is at most this many pixels each way: a byte a row. */
export const GLYPH_SIZE = 8;

/** All 256 characters, laid out as a custom font is: 8 bytes each, with the left pixel of a row in the low bit. */
export const BUILT_IN_FONT: Uint8Array = packGlyphs();

function packGlyphs(): Uint8Array {
  const font = new Uint8Array(256 * GLYPH_SIZE);
  let code = FIRST_GLYPH;
  for (let band = 0; band < GLYPH_ART.length; band += GLYPH_ROWS) {
    const rows = GLYPH_ART.slice(band, band + GLYPH_ROWS).map((row) => row.split(' '));
    for (let glyph = 0; glyph < rows[0].length; glyph++, code++) {
      font.set(
        rows.map((row) => packRow(row[glyph])),
        code * GLYPH_SIZE,
      );
    }
  }
  return font;
}

function packRow(art: string): number {
  return [...art].reduce((bits, pixel, x) => (pixel === '#' ? bits | (1 << x) : bits), 0);
}
