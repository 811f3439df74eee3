import { GLYPH_SIZE, packGlyphArt } from '../../glyph-art';
import type { Canvas } from './canvas';
import { GLYPH_ART } from './glyph-art';

/** The eight keys, and then the eight buttons of a gamepad. */
export const FIRST_BUTTON_GLYPH = 0xe000;
const BUTTON_GLYPHS = 16;
const [SPACE, TILDE] = [0x20, 0x7e];
const LINE_HEIGHT = 8;

const ADVANCES = GLYPH_ART.filter((_, row) => row % GLYPH_SIZE === 0).flatMap((row) =>
  row.split(' ').map(({ length }) => length + 1),
);
const GLYPHS = new Uint8Array(ADVANCES.length * GLYPH_SIZE);
packGlyphArt(GLYPH_ART, GLYPH_SIZE, GLYPHS);

/** What the font lacks is a space. */
function glyphOf(code: number): number {
  if (code >= SPACE && code <= TILDE) return code - SPACE;
  const button = code - FIRST_BUTTON_GLYPH;
  return button >= 0 && button < BUTTON_GLYPHS ? TILDE - SPACE + 1 + button : 0;
}

/** Gives the width of the longest line. */
export function drawText(canvas: Canvas, left: number, top: number, text: string, color: number): number {
  let widest = 0;
  for (const line of text.split('\n')) {
    let x = left;
    for (let i = 0; i < line.length; i++) {
      const glyph = glyphOf(line.charCodeAt(i));
      if (canvas.shows(x, top - 1, GLYPH_SIZE)) drawGlyph(canvas, glyph, x, top, color);
      x += ADVANCES[glyph];
      widest = Math.max(widest, x - left);
    }
    top += LINE_HEIGHT;
  }
  return widest;
}

function drawGlyph(canvas: Canvas, glyph: number, x: number, y: number, color: number): void {
  for (let row = 0; row < GLYPH_SIZE; row++) {
    for (let column = 0, bits = GLYPHS[glyph * GLYPH_SIZE + row]; bits !== 0; column++, bits >>= 1)
      if (bits & 1) canvas.plot(x + column, y + (row - 1), color);
  }
}
