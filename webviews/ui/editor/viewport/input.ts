import type { Gesture, Pointer } from '../../../../core/editing/gesture';
import { boxOf, contains, type Extent, nearestIn, type Point } from '../../../../core/editing/grid';
import { ARROWS } from '../../arrows';
import { isForControl } from '../keys';
import type { Camera } from './camera';
import { wheelHandler } from './wheel';

export interface InputOptions {
  readonly camera: Camera;
  /** The grid's size, in cells. */
  readonly content: Extent;
  /** Makes the left button pan, as it does while Space is held. */
  readonly isPanTool?: boolean;
  /** A press of the left or right button; or of Enter, and of Alt+Enter for the right. */
  onPress(pointer: Pointer): Gesture | undefined;
  /** The cell under the pointer or the keyboard's cursor has changed. */
  onHover?(cell: Point | undefined): void;
  /** Says whether it has taken an arrow key, which otherwise moves the keyboard's cursor. */
  onArrow?(step: Point): boolean;
}

type Modifiers = Pick<MouseEvent, 'shiftKey' | 'ctrlKey' | 'metaKey' | 'altKey'>;

const LONG_STEP = 8;
const [MIDDLE, RIGHT] = [1, 2];

/** Turns the mouse, pen, fingers and keys into moves of the camera and gestures of a tool. */
export class ViewportInput {
  /** Where the pointer or the keyboard's cursor is. */
  cell: Point | undefined;
  /** Whether the keyboard put it there. */
  isByKeyboard = false;
  private active: { gesture: Gesture; last: Pointer; pointerId?: number; hasMoved?: boolean } | undefined;
  /** The pointers that are down, and where. */
  private readonly held = new Map<number, Point>();
  /** Where the pointer was last seen, in CSS pixels. */
  private place: Point | undefined;
  private isPanning = false;
  private isSpaceDown = false;
  private readonly listening = new AbortController();

  constructor(
    private readonly canvas: HTMLCanvasElement,
    private readonly options: () => InputOptions,
    private readonly redraw: () => void,
  ) {
    const { signal } = this.listening;
    const turnWheel = wheelHandler();
    const wheel = (event: WheelEvent): void => {
      this.place = this.placeOf(event);
      turnWheel(event, options().camera, this.place);
    };
    canvas.addEventListener('wheel', wheel, { signal, passive: false });
    canvas.addEventListener('pointerdown', (event) => this.pointerDown(event), { signal });
    canvas.addEventListener('pointermove', (event) => this.pointerMove(event), { signal });
    canvas.addEventListener('pointerup', (event) => this.pointerUp(event), { signal });
    canvas.addEventListener('lostpointercapture', (event) => this.pointerUp(event), { signal });
    canvas.addEventListener('pointerleave', () => this.pointerLeave(), { signal });
    canvas.addEventListener('contextmenu', swallow, { signal });
    canvas.addEventListener('keydown', (event) => this.keyDown(event), { signal });
    canvas.addEventListener('keyup', (event) => this.keyUp(event), { signal });
    canvas.addEventListener('blur', () => this.blur(), { signal });
    for (const type of ['keydown', 'keyup'] as const) {
      document.addEventListener(type, (event) => this.watchSpace(event), { signal });
    }
    window.addEventListener('blur', () => this.setPanning(this.isPanning, false), { signal });
  }

  dispose(): void {
    this.cancel();
    this.listening.abort();
  }

  /** The pointer is now over another cell, and the keyboard's cursor may have been left behind. */
  cameraMoved(): void {
    const { camera } = this.options();
    if (!this.isByKeyboard) this.pointAt(this.place && this.cellAt(this.place), false);
    else if (!this.active && this.cell && !contains(camera.visible, { x: this.cell.x + 0.5, y: this.cell.y + 0.5 })) {
      this.pointAt(undefined, true);
    }
  }

  private pointerLeave(): void {
    this.place = undefined;
    if (!this.isByKeyboard) this.pointAt(undefined, false);
  }

  private pointerDown(event: PointerEvent): void {
    event.preventDefault();
    this.canvas.focus({ preventScroll: true });
    this.canvas.setPointerCapture(event.pointerId);
    this.held.set(event.pointerId, this.placeOf(event));
    // A second finger means that the first was the start of a pinch.
    this.cancel();
    const isPanTool = this.options().isPanTool && event.button !== RIGHT;
    if (this.held.size > 1 || event.button === MIDDLE || this.isSpaceDown || isPanTool) {
      this.setPanning(true);
    } else if (event.button <= RIGHT) {
      const cell = this.cellOf(event);
      this.pointAt(cell, false);
      this.begin(pointerOf(cell, event, event.button === RIGHT), event.pointerId);
    }
  }

  private pointerMove(event: PointerEvent): void {
    this.place = this.placeOf(event);
    if (this.isPanning) return this.pan(event);
    if (this.active && this.active.pointerId !== event.pointerId) return;
    // A quick curve is many positions in one frame.
    for (const part of event.getCoalescedEvents?.() ?? []) this.drag(this.cellOf(part), event);
    this.drag(this.cellOf(event), event);
    this.pointAt(this.cellOf(event), false);
  }

  private pointerUp(event: PointerEvent): void {
    if (!this.held.delete(event.pointerId)) return;
    if (this.held.size === 0) this.setPanning(false);
    if (this.active?.pointerId === event.pointerId) this.end();
  }

  private pan(event: PointerEvent): void {
    const [from, to] = [this.held.get(event.pointerId), this.placeOf(event)];
    if (!from) return;
    const { camera } = this.options();
    const other = [...this.held].find(([id]) => id !== event.pointerId)?.[1];
    this.held.set(event.pointerId, to);
    camera.panBy((to.x - from.x) / this.held.size, (to.y - from.y) / this.held.size);
    if (!other) return;
    const reach = ({ x, y }: Point): number => Math.max(1, Math.hypot(x - other.x, y - other.y));
    camera.zoomBy(reach(to) / reach(from), { x: (to.x + other.x) / 2, y: (to.y + other.y) / 2 });
  }

  private keyDown(event: KeyboardEvent): void {
    const step = ARROWS[event.key];
    if (this.active && event.key === 'Escape') this.cancel();
    else if (step && (this.active || !(event.ctrlKey || event.metaKey || event.altKey))) this.arrow(step, event);
    else if (event.key === 'Enter') this.enter(event);
    else if (!this.active) return;
    // In mid-stroke a modifier may change the stroke, and no other key may act on the half-drawn data.
    else this.drag(this.active.last, event);
    swallow(event);
  }

  private keyUp(event: KeyboardEvent): void {
    const { active } = this;
    if (active?.pointerId !== undefined) this.drag(active.last, event);
    else if (active && event.key === 'Enter' && (active.hasMoved || !active.gesture.spans)) this.end();
  }

  private arrow(direction: Point, event: KeyboardEvent): void {
    if (this.held.size > 0) return;
    const { camera, content, onArrow } = this.options();
    const length = event.shiftKey && !this.active ? LONG_STEP : 1;
    const step = { x: direction.x * length, y: direction.y * length };
    if (!this.active && onArrow?.(step)) return;
    const from = this.keyboardCell();
    const cell = this.cell ? nearestIn(boxOf(content), { x: from.x + step.x, y: from.y + step.y }) : from;
    camera.reveal({ ...cell, width: 1, height: 1 });
    this.drag(cell, event);
    this.pointAt(cell, true);
  }

  private enter(event: KeyboardEvent): void {
    if (event.repeat || this.held.size > 0) return;
    if (this.active) return this.end();
    const cell = this.keyboardCell();
    this.pointAt(cell, true);
    this.begin({ ...pointerOf(cell, event, event.altKey), alt: false });
  }

  private keyboardCell(): Point {
    const { camera, content } = this.options();
    return nearestIn(boxOf(content), this.cell ?? { x: Math.floor(camera.pose.x), y: Math.floor(camera.pose.y) });
  }

  private watchSpace(event: KeyboardEvent): void {
    if (event.key !== ' ' || (event.type === 'keydown' && isForControl(event))) return;
    this.setPanning(this.isPanning, event.type === 'keydown');
  }

  private blur(): void {
    if (this.active?.pointerId === undefined) this.end();
    if (this.isByKeyboard) this.pointAt(undefined, false);
  }

  private begin(pointer: Pointer, pointerId?: number): void {
    const gesture = this.options().onPress(pointer);
    this.active = gesture && { gesture, last: pointer, pointerId };
  }

  private drag(cell: Point, modifiers: Modifiers): void {
    const { active } = this;
    if (!active) return;
    const { last } = active;
    const pointer = pointerOf(cell, modifiers, last.isSecondary);
    const hasMoved = pointer.x !== last.x || pointer.y !== last.y;
    if (!hasMoved && pointer.shift === last.shift && pointer.ctrl === last.ctrl && pointer.alt === last.alt) return;
    active.last = pointer;
    active.hasMoved ||= hasMoved;
    active.gesture.move?.(pointer);
  }

  private end(): void {
    const { active } = this;
    this.active = undefined;
    active?.gesture.end?.(active.last);
  }

  private cancel(): void {
    const { active } = this;
    this.active = undefined;
    active?.gesture.cancel?.();
  }

  private pointAt(cell: Point | undefined, isByKeyboard: boolean): void {
    if (cell?.x === this.cell?.x && cell?.y === this.cell?.y && isByKeyboard === this.isByKeyboard) return;
    [this.cell, this.isByKeyboard] = [cell, isByKeyboard];
    this.options().onHover?.(cell);
    this.redraw();
  }

  private setPanning(isPanning: boolean, isSpaceDown = this.isSpaceDown): void {
    [this.isPanning, this.isSpaceDown] = [isPanning, isSpaceDown];
    this.canvas.dataset.pan = isPanning ? 'dragging' : isSpaceDown ? 'ready' : '';
  }

  private placeOf({ clientX, clientY }: MouseEvent): Point {
    const { left, top } = this.canvas.getBoundingClientRect();
    return { x: clientX - left, y: clientY - top };
  }

  private cellOf(event: MouseEvent): Point {
    return this.cellAt(this.placeOf(event));
  }

  private cellAt(place: Point): Point {
    const { x, y } = this.options().camera.toGrid(place);
    return { x: Math.floor(x), y: Math.floor(y) };
  }
}

function pointerOf({ x, y }: Point, keys: Modifiers, isSecondary: boolean): Pointer {
  return { x, y, isSecondary, shift: keys.shiftKey, ctrl: keys.ctrlKey || keys.metaKey, alt: keys.altKey };
}

/** Keeps an event from the browser, the editor's other keys and VS Code. */
function swallow(event: Event): void {
  event.preventDefault();
  event.stopPropagation();
}
