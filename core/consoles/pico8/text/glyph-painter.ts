import type { Canvas } from '../graphics/canvas';
import * as at from '../memory-map';
import { BUILT_IN_FONT, FIRST_WIDE, GLYPH_SIZE } from './font';
import { FIRST_GLYPH } from './glyph-art';
import {
  BORDER,
  CUSTOM,
  HOLLOW,
  INVERTED,
  PEN,
  scaleX,
  scaleY,
  SOLID,
  STRIPEY,
  TALL,
  UNDERLINED,
  WIDE,
} from './print-job';
import type { PrintJob } from './print-job';

const FONT_ADJUSTS_SIZES = 0x1;
const RAISED = 0x8;

/** Each row of a glyph at twice the width. */
const WIDENED = Uint16Array.from({ length: 256 }, (_, row) => {
  let bits = 0;
  for (let x = 0; x < GLYPH_SIZE; x++) if (row & (1 << x)) bits |= 3 << (2 * x);
  return bits;
});
const EVEN_COLUMNS = 0x5555;

/** Draws one character at a time: load it, then paint it. Text ignores the fill pattern. */
export class GlyphPainter {
  /** The character's cell, before any scaling. */
  width = 0;
  height = 0;
  readonly rows = new Uint8Array(GLYPH_SIZE);
  private raise = 0;
  private border = 0;

  constructor(private readonly canvas: Canvas) {}

  loadCharacter(job: PrintJob, code: number): void {
    const { ram } = this.canvas;
    const custom = (job.style & CUSTOM) !== 0;
    const font = custom ? ram : BUILT_IN_FONT;
    const start = (custom ? at.CUSTOM_FONT : 0) + code * GLYPH_SIZE;
    for (let row = 0; row < GLYPH_SIZE; row++) this.rows[row] = font[start + row];
    const adjustment = custom ? sizeAdjustment(ram, code) : 0;
    const extraWidth = (adjustment << 29) >> 29;
    this.width = Math.max((code < FIRST_WIDE ? job.width : job.wideWidth) + extraWidth, 0);
    this.height = job.height;
    this.raise = adjustment & RAISED ? 1 : 0;
    this.border = job.style & BORDER ? 1 : 0;
  }

  /** Takes what the caller has put in `rows` as an 8 by 8 character. */
  loadOneOff(bordered: boolean): void {
    this.width = this.height = GLYPH_SIZE;
    this.raise = 0;
    this.border = bordered ? 1 : 0;
  }

  /** The canvas has begun. (x, y) is in a cart's coordinates. */
  paint(job: PrintJob, x: number, y: number): void {
    const { canvas, border } = this;
    const { style } = job;
    const left = x + job.offsetX - canvas.cameraX;
    const top = y + job.offsetY - canvas.cameraY;
    const right = left + this.width * scaleX(job) - 1;
    const bottom = top + this.height * scaleY(job) - 1;
    if (right + 1 < canvas.left || left - 1 > canvas.right || bottom + 1 < canvas.top || top - 3 > canvas.bottom)
      return;

    const color = canvas.drawnColor(canvas.ram[at.PEN_COLOR]);
    if (style & SOLID) {
      canvas.useSolid(canvas.drawnColor(job.background));
      canvas.fill(left - border, top - border, right, bottom);
    }
    if (job.outline !== 0) {
      const outlineColor = job.outlineColor === PEN ? color : canvas.drawnColor(job.outlineColor);
      this.paintOutline(job, left, top - this.raise, outlineColor);
    }
    if (style & INVERTED) this.paintInverted(job, left, top, right, bottom, color);
    else if (!(style & HOLLOW)) this.paintPixels(job, left, top - this.raise, color);
    if (style & UNDERLINED) {
      canvas.useSolid(color);
      canvas.fill(left - border, bottom + 1, right, bottom + 1);
    }
  }

  private paintPixels(job: PrintJob, left: number, top: number, color: number): void {
    const height = Math.min(this.height, GLYPH_SIZE) * scaleY(job);
    for (let y = 0; y < height; y++) this.canvas.putBits(this.scaledRow(job, y), left, top + y, color);
  }

  private paintInverted(job: PrintJob, left: number, top: number, right: number, bottom: number, color: number): void {
    const { canvas, border } = this;
    // A cell can be wider than any glyph; the rest of it is plain.
    const width = Math.min(right - left + 1, 2 * GLYPH_SIZE);
    const cell = (1 << (border + width)) - 1;
    for (let y = top - border; y <= bottom; y++) {
      canvas.putBits(cell & ~(this.scaledRow(job, y - top + this.raise) << border), left - border, y, color);
    }
    canvas.useSolid(color);
    canvas.fill(left + width, top - border, right, bottom);
  }

  /** The outline stays one pixel thick when the glyph is scaled, and never covers the glyph's own pixels. */
  private paintOutline(job: PrintJob, left: number, top: number, color: number): void {
    const { outline } = job;
    const height = Math.min(this.height, GLYPH_SIZE) * scaleY(job);
    // Its bits are three neighbours above, two beside and three below.
    const beside = ((outline >> 3) & 1) | ((outline >> 2) & 4);
    for (let y = -1, above = 0, row = 0; y <= height; y++) {
      const below = this.scaledRow(job, y + 1);
      const bits = smear(below, outline) | smear(row, beside) | smear(above, outline >> 5);
      this.canvas.putBits(bits & ~(row << 1), left - 1, top + y, color);
      above = row;
      row = below;
    }
  }

  /** The pixels of the scaled glyph `y` rows below its top, with the left one in the low bit. */
  private scaledRow({ style }: PrintJob, y: number): number {
    const row = style & TALL ? y >> 1 : y;
    if (row < 0 || row >= this.height || row >= GLYPH_SIZE || (style & STRIPEY && style & TALL && y & 1)) return 0;
    const bits = this.rows[row] & ((1 << Math.min(this.width, GLYPH_SIZE)) - 1);
    if ((style & WIDE) === 0) return bits;
    return style & STRIPEY ? WIDENED[bits] & EVEN_COLUMNS : WIDENED[bits];
  }
}

/** Lays a row over itself, shifted by 0, 1 and 2 pixels as the low three bits of `shifts` say. */
function smear(row: number, shifts: number): number {
  return (shifts & 1 ? row : 0) | (shifts & 2 ? row << 1 : 0) | (shifts & 4 ? row << 2 : 0);
}

/** The custom font's nibble for a character: a signed change of width in the low three bits, and `RAISED`. */
function sizeAdjustment(ram: Uint8Array, code: number): number {
  if ((ram[at.FONT_FLAGS] & FONT_ADJUSTS_SIZES) === 0) return 0;
  return (ram[at.FONT_ADJUSTMENTS + ((code - FIRST_GLYPH) >> 1)] >> ((code & 1) << 2)) & 15;
}
