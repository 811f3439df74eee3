import { DRAW_PALETTE, FILL_FLAGS, SECONDARY_PALETTE } from '../memory-map';
import { readPixel, SIDE } from './bitmap';
import type { Canvas } from './canvas';
import { CYCLES } from './costs';
import { FILL_SPRITES } from './draw-state';
import { TRANSPARENT } from './palettes';
import { sheetAddress } from './remap';

const ONE = 0x10000;

/** Copies from the sprite sheet to the screen. As with the canvas, its fields last for one call. */
export class SpritePainter {
  private sheet = 0;
  private patterned = false;
  private sourceX = 0;
  private sourceY = 0;
  private sourceWidth = 0;
  private sourceHeight = 0;

  constructor(readonly canvas: Canvas) {}

  begin(): void {
    const { canvas } = this;
    canvas.begin();
    this.sheet = sheetAddress(canvas.ram);
    this.patterned = (canvas.ram[FILL_FLAGS] & FILL_SPRITES) !== 0;
    if (this.patterned) canvas.usePattern();
  }

  /** Chooses the part of the sheet that `paint` draws. */
  select(x: number, y: number, width: number, height: number): void {
    this.sourceX = x;
    this.sourceY = y;
    this.sourceWidth = width;
    this.sourceHeight = height;
  }

  selectSprite(sprite: number, width: number, height: number): void {
    this.select((sprite & 15) * 8, (sprite >> 4) * 8, width, height);
  }

  /** Stretches the selection over a box in a cart's coordinates, where a negative size flips it. Gives the cost. */
  paint(x: number, y: number, width: number, height: number, flipX: boolean, flipY: boolean): number {
    const { canvas } = this;
    const left = x + Math.min(width, 0) - canvas.cameraX;
    const top = y + Math.min(height, 0) - canvas.cameraY;
    const right = left + Math.abs(width) - 1;
    const bottom = top + Math.abs(height) - 1;
    const firstX = Math.max(left, canvas.left);
    const firstY = Math.max(top, canvas.top);
    const lastX = Math.min(right, canvas.right);
    const lastY = Math.min(bottom, canvas.bottom);
    if (firstX > lastX || firstY > lastY || this.sourceWidth <= 0 || this.sourceHeight <= 0) return 0;

    // What of the selection lies on the sheet. A flip mirrors within it.
    const lowX = Math.max(this.sourceX, 0);
    const lowY = Math.max(this.sourceY, 0);
    const highX = Math.min(this.sourceX + this.sourceWidth, SIDE) - 1;
    const highY = Math.min(this.sourceY + this.sourceHeight, SIDE) - 1;
    const mirrored = width < 0 ? !flipX : flipX;
    const upended = height < 0 ? !flipY : flipY;
    // Each pixel takes the colour under its centre, in 16.16 sheet coordinates.
    const stepU = ((this.sourceWidth * ONE) / Math.abs(width)) | 0;
    const stepV = ((this.sourceHeight * ONE) / Math.abs(height)) | 0;
    const firstU = ((this.sourceX << 16) + (stepU >> 1) + Math.imul(stepU, firstX - left)) | 0;
    const firstV = ((this.sourceY << 16) + (stepV >> 1) + Math.imul(stepV, firstY - top)) | 0;
    for (let row = firstY, v = firstV; row <= lastY; row++, v = (v + stepV) | 0) {
      const sheetY = upended ? lowY + highY - (v >> 16) : v >> 16;
      if (sheetY < lowY || sheetY > highY) continue;
      for (let column = firstX, u = firstU; column <= lastX; column++, u = (u + stepU) | 0) {
        const sheetX = mirrored ? lowX + highX - (u >> 16) : u >> 16;
        if (sheetX >= lowX && sheetX <= highX) this.copyPixel(sheetX, sheetY, column, row);
      }
    }
    return (lastX - firstX + 1) * (lastY - firstY + 1) * CYCLES.spritePixel;
  }

  /** The caller has checked both positions. */
  copyPixel(sheetX: number, sheetY: number, x: number, y: number): void {
    const { canvas } = this;
    const { ram } = canvas;
    const color = ram[DRAW_PALETTE + readPixel(ram, this.sheet, sheetX, sheetY)];
    if (color & TRANSPARENT) return;
    if (this.patterned) {
      canvas.useColors(ram[SECONDARY_PALETTE + (color & 15)]);
      canvas.ink(x, y);
    } else {
      canvas.put(x, y, color);
    }
  }
}
