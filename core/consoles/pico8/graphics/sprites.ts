import { DRAW_PALETTE, FILL_FLAGS, SECONDARY_PALETTE } from '../memory-map';
import { inBitmap, readPixel } from './bitmap';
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
    if (firstX > lastX || firstY > lastY || this.sourceWidth === 0 || this.sourceHeight === 0) return 0;

    // Each pixel takes the colour under its centre, in 16.16 sheet coordinates.
    const mirrored = flipX !== width < 0;
    const upended = flipY !== height < 0;
    const scaleX = ((this.sourceWidth * ONE) / Math.abs(width)) | 0;
    const scaleY = ((this.sourceHeight * ONE) / Math.abs(height)) | 0;
    const firstU = (this.sourceX << 16) + (scaleX >> 1) + Math.imul(scaleX, mirrored ? right - firstX : firstX - left);
    const firstV = (this.sourceY << 16) + (scaleY >> 1) + Math.imul(scaleY, upended ? bottom - firstY : firstY - top);
    const stepU = mirrored ? 0 - scaleX : scaleX;
    const stepV = upended ? 0 - scaleY : scaleY;
    for (let row = firstY, v = firstV | 0; row <= lastY; row++, v = (v + stepV) | 0) {
      for (let column = firstX, u = firstU | 0; column <= lastX; column++, u = (u + stepU) | 0) {
        if (inBitmap(u >> 16, v >> 16)) this.copyPixel(u >> 16, v >> 16, column, row);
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
