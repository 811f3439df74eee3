/** A packed glyph is this many pixels each way: a byte a row, with the left pixel in the low bit. */
export const GLYPH_SIZE = 8;

/** Packs a font that is drawn with `#` and `.`, as bands of `height` rows in which spaces part the glyphs. */
export function packGlyphArt(art: readonly string[], height: number, target: Uint8Array): void {
  let offset = 0;
  for (let band = 0; band < art.length; band += height) {
    const rows = art.slice(band, band + height).map((row) => row.split(' '));
    for (let glyph = 0; glyph < rows[0].length; glyph++, offset += GLYPH_SIZE) {
      target.set(
        rows.map((row) => packRow(row[glyph])),
        offset,
      );
    }
  }
}

function packRow(art: string): number {
  return [...art].reduce((bits, pixel, x) => (pixel === '#' ? bits | (1 << x) : bits), 0);
}
