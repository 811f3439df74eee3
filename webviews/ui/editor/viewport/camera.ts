import { type Box, clamp, type Extent, isEmpty, type Point } from '../../../../core/editing/grid';

/** The place in the grid that is in the middle of the view, and how many CSS pixels wide a cell is. */
export interface Pose extends Point {
  readonly zoom: number;
}

const STEPS = [0.25, 0.5, 1, 2, 3, 4, 6, 8, 12, 16, 24, 32, 48, 64, 96, 128];
const [MIN_ZOOM, MAX_ZOOM] = [STEPS[0], STEPS[STEPS.length - 1]];
const GLIDE_MS = 110;
/** Around what is fitted, in CSS pixels. */
const MARGIN = 12;

/** What part of a grid a viewport shows. It changes many times a second, so it lives outside the components. */
export class Camera {
  pose: Pose;
  /** The viewport's size, in CSS pixels. */
  room: Extent = { width: 0, height: 0 };
  private content: Extent = { width: Infinity, height: Infinity };
  /** What is kept fitted as the room changes, until the user pans or zooms. */
  private fitted: Box | undefined;
  private glide: { readonly zoom: number; frame: number } | undefined;
  private readonly listeners = new Set<() => void>();

  /** `aspect` is a cell's height over its width. */
  constructor(
    start: Pose | Box,
    readonly aspect = 1,
  ) {
    this.pose = 'zoom' in start ? start : { x: 0, y: 0, zoom: 1 };
    this.fitted = 'zoom' in start ? undefined : start;
  }

  /** In cells and parts of cells. */
  get visible(): Box {
    const { width, height } = this.room;
    return {
      ...this.toGrid({ x: 0, y: 0 }),
      width: width / this.pose.zoom,
      height: height / this.pose.zoom / this.aspect,
    };
  }

  /** From CSS pixels within the viewport. */
  toGrid(point: Point): Point {
    const { x, y, zoom } = this.pose;
    return {
      x: x + (point.x - this.room.width / 2) / zoom,
      y: y + (point.y - this.room.height / 2) / zoom / this.aspect,
    };
  }

  /** The top left corner stays, as in a text editor. */
  resize(room: Extent, content: Extent): void {
    if (isEmpty(room)) return;
    const before = isEmpty(this.room) ? room : this.room;
    const { x, y, zoom } = this.pose;
    [this.room, this.content] = [room, content];
    if (this.fitted) this.fit(this.fitted);
    else
      this.place({
        x: x + (room.width - before.width) / zoom / 2,
        y: y + (room.height - before.height) / zoom / this.aspect / 2,
        zoom,
      });
  }

  moveTo(pose: Partial<Pose>): void {
    this.letGo();
    this.place({ ...this.pose, ...pose });
  }

  /** Drags the grid by so many CSS pixels. */
  panBy(dx: number, dy: number): void {
    const { x, y, zoom } = this.pose;
    this.moveTo({ x: x - dx / zoom, y: y - dy / zoom / this.aspect });
  }

  /** What is under `anchor` stays there. */
  zoomBy(factor: number, anchor: Point): void {
    this.letGo();
    this.zoomAbout(this.pose.zoom * factor, anchor);
  }

  /** Glides to the next round zoom, in or out. */
  step(direction: 1 | -1, anchor: Point = { x: this.room.width / 2, y: this.room.height / 2 }): void {
    const [from, aim] = [this.pose.zoom, this.glide?.zoom ?? this.pose.zoom];
    const zoom = direction > 0 ? STEPS.find((step) => step > aim * 1.05) : STEPS.findLast((step) => step < aim / 1.05);
    if (zoom === undefined) return;
    this.letGo();
    const began = matchMedia('(prefers-reduced-motion: reduce)').matches ? -Infinity : performance.now();
    const advance = (): void => {
      const left = Math.max(0, 1 - (performance.now() - began) / GLIDE_MS);
      this.glide = left > 0 ? { zoom, frame: requestAnimationFrame(advance) } : undefined;
      this.zoomAbout(zoom * (from / zoom) ** (left * left), anchor);
    };
    advance();
  }

  /** Shows a box as large as it goes, with cells of a whole number of device pixels where that wastes little. */
  fit(box: Box): void {
    this.letGo();
    this.fitted = box;
    const { width, height } = this.room;
    const scale =
      Math.min((width - 2 * MARGIN) / box.width, (height - 2 * MARGIN) / box.height / this.aspect) * devicePixelRatio;
    const zoom = (scale >= 3 ? Math.floor(scale) : scale) / devicePixelRatio;
    this.place({ x: box.x + box.width / 2, y: box.y + box.height / 2, zoom });
  }

  /** Pans as little as brings a box into view. */
  reveal(box: Box): void {
    const { x, y, width, height } = this.visible;
    const dx = clamp(0, box.x + box.width - x - width, box.x - x);
    const dy = clamp(0, box.y + box.height - y - height, box.y - y);
    if (dx !== 0 || dy !== 0) this.moveTo({ x: this.pose.x + dx, y: this.pose.y + dy });
  }

  /** Gives the way to stop listening. */
  listen(listener: () => void): () => void {
    this.listeners.add(listener);
    return () => void this.listeners.delete(listener);
  }

  private zoomAbout(wanted: number, anchor: Point): void {
    const zoom = clamp(wanted, MIN_ZOOM, MAX_ZOOM);
    const [held, ratio] = [this.toGrid(anchor), this.pose.zoom / zoom];
    this.place({ x: held.x + (this.pose.x - held.x) * ratio, y: held.y + (this.pose.y - held.y) * ratio, zoom });
  }

  private letGo(): void {
    if (this.glide) cancelAnimationFrame(this.glide.frame);
    this.glide = this.fitted = undefined;
  }

  /** The grid can be pushed aside, but not out of sight. */
  private place(pose: Pose): void {
    const zoom = clamp(pose.zoom, MIN_ZOOM, MAX_ZOOM);
    const [slackX, slackY] = [this.room.width / zoom / 3, this.room.height / zoom / this.aspect / 3];
    const { width, height } = this.content;
    this.pose = { x: clamp(pose.x, -slackX, width + slackX), y: clamp(pose.y, -slackY, height + slackY), zoom };
    for (const listener of this.listeners) listener();
  }
}
