import type { Canvas } from '../graphics/canvas';
import * as at from '../memory-map';
import { BUILT_IN_FONT, FIRST_WIDE, GLYPH_SIZE } from './font';
import { FIRST_GLYPH } from './glyph-art';
import { BORDER, CUSTOM, HOLLOW, INVERTED, PEN, scaleX, scaleY, SOLID, STRIPEY, UNDERLINED } from './print-job';
import type { PrintJob } from './print-job';

const FONT_ADJUSTS_SIZES = 0x1;
const RAISED = 0x8;

/** Where each bit of an outline puts its copy of the glyph. */
const NEIGHBOR_X = [-1, 0, 1, -1, 1, -1, 0, 1];
const NEIGHBOR_Y = [-1, -1, -1, 0, 0, 1, 1, 1];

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
    const { canvas } = this;
    const stepX = scaleX(job);
    const stepY = scaleY(job);
    const dots = job.style & STRIPEY || stepX + stepY === 2;
    const visible = (1 << Math.min(this.width, GLYPH_SIZE)) - 1;
    const rows = Math.min(this.height, GLYPH_SIZE);
    canvas.useSolid(color);
    for (let row = 0, y = top; row < rows; row++, y += stepY) {
      for (let bits = this.rows[row] & visible, x = left; bits !== 0; bits >>= 1, x += stepX) {
        if ((bits & 1) === 0) continue;
        if (!dots) canvas.fill(x, y, x + stepX - 1, y + stepY - 1);
        else if (canvas.contains(x, y)) canvas.put(x, y, color);
      }
    }
  }

  private paintInverted(job: PrintJob, left: number, top: number, right: number, bottom: number, color: number): void {
    const { canvas } = this;
    const lastX = Math.min(right, canvas.right);
    const lastY = Math.min(bottom, canvas.bottom);
    for (let y = Math.max(top - this.border, canvas.top); y <= lastY; y++) {
      for (let x = Math.max(left - this.border, canvas.left); x <= lastX; x++) {
        if (!this.covers(job, x - left, y - top + this.raise)) canvas.put(x, y, color);
      }
    }
  }

  /** The outline stays one pixel thick when the glyph is scaled, and never covers the glyph's own pixels. */
  private paintOutline(job: PrintJob, left: number, top: number, color: number): void {
    const { canvas } = this;
    const width = Math.min(this.width, GLYPH_SIZE) * scaleX(job);
    const height = Math.min(this.height, GLYPH_SIZE) * scaleY(job);
    for (let y = 0; y < height; y++) {
      for (let x = 0; x < width; x++) {
        if (!this.covers(job, x, y)) continue;
        for (let neighbor = 0; neighbor < 8; neighbor++) {
          const nearX = x + NEIGHBOR_X[neighbor];
          const nearY = y + NEIGHBOR_Y[neighbor];
          if ((job.outline & (1 << neighbor)) === 0 || this.covers(job, nearX, nearY)) continue;
          if (canvas.contains(left + nearX, top + nearY)) canvas.put(left + nearX, top + nearY, color);
        }
      }
    }
  }

  /** Whether the scaled glyph has a pixel at (x, y) from its top left corner. */
  private covers(job: PrintJob, x: number, y: number): boolean {
    const shiftX = scaleX(job) - 1;
    const shiftY = scaleY(job) - 1;
    const column = x >> shiftX;
    const row = y >> shiftY;
    if (column < 0 || column >= Math.min(this.width, GLYPH_SIZE)) return false;
    if (row < 0 || row >= Math.min(this.height, GLYPH_SIZE)) return false;
    if (job.style & STRIPEY && (x & shiftX || y & shiftY)) return false;
    return ((this.rows[row] >> column) & 1) !== 0;
  }
}

/** The custom font's nibble for a character: a signed change of width in the low three bits, and `RAISED`. */
function sizeAdjustment(ram: Uint8Array, code: number): number {
  if ((ram[at.FONT_FLAGS] & FONT_ADJUSTS_SIZES) === 0) return 0;
  return (ram[at.FONT_ADJUSTMENTS + ((code - FIRST_GLYPH) >> 1)] >> ((code & 1) << 2)) & 15;
}
