import type { Canvas } from './canvas';
import { GLYPH_COUNT } from './font';
import { type Sheet, SHEETS, TILE_SIZE } from './sheet';

/** In place of an ink: each pixel has the colour that it has on the sheet. */
export const OWN_COLORS = -1;

const NEWLINE = 10;
const GLYPH_WORK = 16;

export interface TextStyle {
  readonly x: number;
  readonly y: number;
  /** The blit segment whose first page holds the glyphs. */
  readonly segment: number;
  /** Whether the glyphs start half-way down that page. */
  readonly isAlternate: boolean;
  readonly keys: number;
  readonly ink: number;
  readonly isFixed: boolean;
  /** The room for an empty glyph, or for every one at a fixed width. */
  readonly advance: number;
  readonly lineHeight: number;
  readonly scale: number;
}

/** Draws text up to its first zero byte, and gives the width of its longest line. */
export function drawText(canvas: Canvas, text: string, style: TextStyle): number {
  const { scale, isFixed } = style;
  const sheet = SHEETS[style.segment];
  let { y } = style;
  let width = 0;
  let widest = 0;
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code === 0) break;
    canvas.work += GLYPH_WORK;
    if (code === NEWLINE) {
      widest = Math.max(widest, width);
      width = 0;
      y += style.lineHeight * scale;
      continue;
    }
    const tile = sheet.pageTile(style.isAlternate ? code + GLYPH_COUNT : code);
    const columns = isFixed ? 0xff : inkedColumns(canvas.ram, sheet, tile, style.keys);
    const first = 31 - Math.clz32(columns & -columns);
    const end = 32 - Math.clz32(columns);
    if (columns !== 0) drawGlyph(canvas, sheet, tile, first, end, style.x + width, y, style);
    width = (width + Math.imul(isFixed || columns === 0 ? style.advance : end - first + 1, scale)) | 0;
  }
  return Math.max(widest, width);
}

/** A bit for each column of a glyph in which something shows. */
function inkedColumns(ram: Uint8Array, sheet: Sheet, tile: number, keys: number): number {
  let columns = 0;
  for (let row = 0; row < TILE_SIZE; row++) {
    // In the built-in fonts, a row's byte is the answer already.
    if (sheet.pixelBits === 1 && keys === 1) columns |= ram[(tile + row * sheet.rowBits) >> 3];
    else for (let x = 0; x < TILE_SIZE; x++) columns |= ((~keys >> sheet.colorIn(ram, tile, x, row)) & 1) << x;
  }
  return columns;
}

function drawGlyph(
  canvas: Canvas,
  sheet: Sheet,
  tile: number,
  first: number,
  end: number,
  x: number,
  y: number,
  { keys, ink, scale }: TextStyle,
): void {
  if (canvas.misses(x, y, TILE_SIZE * scale, TILE_SIZE * scale)) return;
  for (let row = 0; row < TILE_SIZE; row++) {
    for (let column = first; column < end; column++) {
      const color = sheet.colorIn(canvas.ram, tile, column, row);
      if ((keys >> color) & 1) continue;
      const shown = ink === OWN_COLORS ? canvas.ink(color) : ink;
      if (scale === 1) canvas.pixel(x + column - first, y + row, shown);
      else canvas.fill(x + (column - first) * scale, y + row * scale, scale, scale, shown);
    }
  }
}
