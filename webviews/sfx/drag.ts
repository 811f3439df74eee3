import type { CSSProperties, TargetedPointerEvent } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { clamp } from '../../core/editing/grid';
import type { LanePoint } from '../../core/editing/lanes';

export interface Drag {
  move(point: LanePoint, event: PointerEvent): void;
  /** Also when the pointer is lost, so that no stroke stays open. */
  end?(): void;
}

type Pointed = TargetedPointerEvent<HTMLElement>;
type Handlers = Record<'onPointerDown' | 'onPointerMove' | 'onLostPointerCapture', (event: Pointed) => void>;

/** For an element that spans `rows` from left to right and `values` from the bottom up. */
export function useDrag(
  rows: number,
  values: number,
  start: (point: LanePoint, event: PointerEvent) => Drag | undefined,
  hover?: (point: LanePoint) => void,
): Handlers {
  const drag = useRef<Drag | undefined>(undefined);
  // An element that goes away in mid-drag is never told that it has lost the pointer.
  useEffect(() => () => drag.current?.end?.(), []);
  const pointOf = ({ currentTarget, clientX, clientY }: Pointed): LanePoint => {
    const { left, bottom, width, height } = currentTarget.getBoundingClientRect();
    return {
      row: clamp(Math.floor(((clientX - left) / width) * rows), 0, rows - 1),
      value: clamp(Math.floor(((bottom - clientY) / height) * values), 0, values - 1),
    };
  };
  return {
    onPointerDown(event) {
      if (drag.current) return;
      drag.current = start(pointOf(event), event);
      if (drag.current) event.currentTarget.setPointerCapture(event.pointerId);
      drag.current?.move(pointOf(event), event);
    },
    onPointerMove(event) {
      drag.current?.move(pointOf(event), event);
      hover?.(pointOf(event));
    },
    onLostPointerCapture() {
      drag.current?.end?.();
      drag.current = undefined;
    },
  };
}

/** Places an element over some of its parent's rows. */
export function spanning(start: number, end: number, rows: number): CSSProperties {
  const [from, to] = [Math.min(start, rows), Math.min(end, rows)];
  return { left: `${(100 * from) / rows}%`, width: `${(100 * (to - from)) / rows}%` };
}
