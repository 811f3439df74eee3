import { type Box, boxOf, clip, type Extent, isEmpty } from '../../../../core/editing/grid';
import type { Camera } from './camera';

/** In CSS pixels. */
const CHEQUER = 5;

/** One frame of a viewport. Its methods take boxes in cells; `context` itself works in device pixels. */
export class Scene {
  /** Device pixels to a cell's width. */
  readonly scale: number;
  /** Device pixels to a CSS pixel, rounded: the width of a thin line. */
  readonly hair = Math.max(1, Math.round(devicePixelRatio));
  /** The cells of the grid that show, if only in part. */
  readonly visible: Box;
  private readonly scaleDown: number;
  private readonly left: number;
  private readonly top: number;

  constructor(
    readonly context: CanvasRenderingContext2D,
    camera: Camera,
    content: Extent,
  ) {
    const { x, y, width, height } = camera.visible;
    this.scale = camera.pose.zoom * devicePixelRatio;
    this.scaleDown = this.scale * camera.aspect;
    [this.left, this.top] = [Math.round(-x * this.scale), Math.round(-y * this.scaleDown)];
    const whole = { x: Math.floor(x), y: Math.floor(y), width: Math.ceil(width) + 1, height: Math.ceil(height) + 1 };
    this.visible = clip(whole, boxOf(content));
  }

  /** In whole device pixels, as the canvas's methods take them: x, y, width and height. */
  rectOf({ x, y, width, height }: Box): [number, number, number, number] {
    const [left, top] = [Math.round(x * this.scale), Math.round(y * this.scaleDown)];
    const [right, bottom] = [Math.round((x + width) * this.scale), Math.round((y + height) * this.scaleDown)];
    return [this.left + left, this.top + top, right - left, bottom - top];
  }

  /** Stretches a picture, or the part `from` of it, over a box. Pixels stay sharp unless they shrink. */
  image(picture: HTMLCanvasElement | OffscreenCanvas, box: Box, from: Box = boxOf(picture)): void {
    this.context.imageSmoothingEnabled = box.width * this.scale < from.width;
    this.context.drawImage(picture, from.x, from.y, from.width, from.height, ...this.rectOf(box));
  }

  fill(box: Box, style: string | CanvasPattern): void {
    this.context.fillStyle = style;
    this.context.fillRect(...this.rectOf(box));
  }

  /** What shows where a picture is clear. Its squares keep their size, so that they are not taken for art. */
  chequers(box: Box): void {
    const side = CHEQUER * this.hair;
    const tile = new OffscreenCanvas(2 * side, 2 * side).getContext('2d');
    if (!tile) return;
    for (const corner of [0, 1, 2, 3]) {
      tile.fillStyle = corner % 3 === 0 ? '#80808018' : '#80808040';
      tile.fillRect((corner % 2) * side, (corner >> 1) * side, side, side);
    }
    this.fill(clip(box, this.visible), this.context.createPattern(tile.canvas, 'repeat') ?? '');
  }

  /** Lines between the cells, at every `step` of them. */
  lines(step: Extent, color: string, within: Box = this.visible): void {
    const { context, hair } = this;
    const box = clip(within, this.visible);
    if (isEmpty(box)) return;
    const [left, top, width, height] = this.rectOf(box);
    context.fillStyle = color;
    for (let x = Math.ceil(box.x / step.width) * step.width; x <= box.x + box.width; x += step.width) {
      context.fillRect(this.left + Math.round(x * this.scale), top, hair, height);
    }
    for (let y = Math.ceil(box.y / step.height) * step.height; y <= box.y + box.height; y += step.height) {
      context.fillRect(left, this.top + Math.round(y * this.scaleDown), width, hair);
    }
  }

  /** A line around a box, edged in black so that it shows on any art. */
  outline(box: Box, { color = '#fff', isDashed = false } = {}): void {
    const { context, hair } = this;
    const [x, y, width, height] = this.rectOf(box);
    const stroke = (style: string, out: number): void => {
      context.strokeStyle = style;
      context.strokeRect(x - out, y - out, width + 2 * out, height + 2 * out);
    };
    context.lineWidth = hair;
    stroke('#000', hair * 1.5);
    if (isDashed) stroke('#000', hair / 2);
    context.setLineDash(isDashed ? [4 * hair, 4 * hair] : []);
    stroke(color, hair / 2);
    context.setLineDash([]);
  }
}
