import type { ComponentChildren, TargetedPointerEvent, VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { type Box, boxOf, clamp, type Extent, type Point, pushInto } from '../../../core/editing/grid';
import { ARROWS } from '../arrows';
import type { GridPicture } from './grid-picture';
import './sheet-picker.css';

interface SheetPickerProps {
  /** What screen readers call it. */
  label: string;
  /** Keys that the editor adds, for the tooltip. */
  title?: string;
  picture: GridPicture;
  spriteSize: Extent;
  /** The part of the sheet to show, in sprites. */
  shown: Box;
  /** In sprites, from the corner of the whole sheet. */
  selection: Box;
  /** How many sprites a click selects. A drag still sizes the selection. */
  clickSize?: Extent;
  /** `SheetMark`s. */
  children?: ComponentChildren;
  onSelect(selection: Box): void;
}

/** The sheet, as wide as its parent. Drag or press Shift with the arrow keys to select several sprites. */
export function SheetPicker(props: SheetPickerProps): VNode {
  const {
    label,
    title,
    picture,
    spriteSize,
    shown,
    selection,
    clickSize = { width: 1, height: 1 },
    children,
    onSelect,
  } = props;
  const columns = picture.canvas.width / spriteSize.width;
  const [right, bottom] = [shown.x + shown.width, shown.y + shown.height];
  const canvas = useRef<HTMLCanvasElement>(null);
  const drag = useRef<(Point & { isSizing: boolean }) | undefined>(undefined);

  useLayoutEffect(() => {
    picture.copyTo(canvas.current, shown.x * spriteSize.width, shown.y * spriteSize.height);
  }, [picture, picture.version, shown.x, shown.y, shown.width, shown.height]);

  const moveTo = (x: number, y: number, size: Extent): void => onSelect(pushInto(shown, boxOf(size, { x, y })));

  const cellAt = (event: TargetedPointerEvent<HTMLElement>): Point => {
    const { left, top, width, height } = event.currentTarget.getBoundingClientRect();
    return {
      x: clamp(shown.x + Math.floor(((event.clientX - left) / width) * shown.width), shown.x, right - 1),
      y: clamp(shown.y + Math.floor(((event.clientY - top) / height) * shown.height), shown.y, bottom - 1),
    };
  };

  const stretch = (event: TargetedPointerEvent<HTMLElement>): void => {
    const [from, to] = [drag.current, cellAt(event)];
    if (!from || (!from.isSizing && from.x === to.x && from.y === to.y)) return;
    from.isSizing = true;
    const size = { width: Math.abs(to.x - from.x) + 1, height: Math.abs(to.y - from.y) + 1 };
    moveTo(Math.min(from.x, to.x), Math.min(from.y, to.y), size);
  };

  const press = (event: TargetedPointerEvent<HTMLElement>): void => {
    if (event.button !== 0) return;
    event.currentTarget.setPointerCapture(event.pointerId);
    const { x, y } = event.shiftKey ? selection : cellAt(event);
    drag.current = { x, y, isSizing: event.shiftKey };
    if (event.shiftKey) stretch(event);
    else moveTo(x, y, clickSize);
  };

  const step = (event: KeyboardEvent): void => {
    const arrow = ARROWS[event.key];
    if (!arrow || event.ctrlKey || event.metaKey || event.altKey) return;
    const { x: dx, y: dy } = arrow;
    event.preventDefault();
    event.stopPropagation();
    const { x, y, width, height } = selection;
    if (!event.shiftKey) moveTo(x + dx, y + dy, selection);
    else moveTo(x, y, { width: clamp(width + dx, 1, right - x), height: clamp(height + dy, 1, bottom - y) });
  };

  const size = selection.width * selection.height > 1 ? `, ${selection.width} by ${selection.height}` : '';
  return (
    <div
      class="sheet-picker"
      style={{ '--left': shown.x, '--top': shown.y, '--columns': shown.width, '--rows': shown.height }}
      role="application"
      tabIndex={0}
      aria-label={label}
      title={title ?? `${label} (arrow keys; drag or hold Shift for several)`}
      onPointerDown={press}
      onPointerMove={stretch}
      onLostPointerCapture={() => (drag.current = undefined)}
      onKeyDown={step}
    >
      <canvas ref={canvas} width={shown.width * spriteSize.width} height={shown.height * spriteSize.height} />
      {children}
      <SheetMark class="sheet-selection" box={selection} />
      <span class="spoken" aria-live="polite">{`Sprite ${selection.y * columns + selection.x}${size}`}</span>
    </div>
  );
}

interface SheetMarkProps {
  class: string;
  /** In sprites. */
  box: Box;
  children?: ComponentChildren;
}

/** Lies over a part of the `SheetPicker` that it is in. */
export function SheetMark({ class: name, box, children }: SheetMarkProps): VNode {
  const style = { '--x': box.x, '--y': box.y, '--width': box.width, '--height': box.height };
  return (
    <div class={`sheet-mark ${name}`} style={style}>
      {children}
    </div>
  );
}
