import type { VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { MemoryPicture } from '../../core/consoles/console';
import { ARROWS } from '../ui/arrows';
import type { Size } from '../ui/use-size';
import { addressAt, paint, pixelOf } from './pixels';
import type { ViewProps } from './view-props';

const MAX_SCALE = 4;

/** A region's pixels, as large as fits in `room`, with a ring around those of the byte at the cursor. */
export function Picture({ picture, room, ...view }: ViewProps & { picture: MemoryPicture; room: Size }): VNode {
  const { memory, mirror, selection, select } = view;
  const { name, width, height, bitsPerPixel } = picture;
  const canvas = useRef<HTMLCanvasElement>(null);
  useLayoutEffect(() => {
    canvas.current?.getContext('2d')?.putImageData(new ImageData(paint(memory, picture, mirror), width), 0, 0);
  });
  const scale = Math.max(1, Math.floor(Math.min(room.width / width, room.height / height, MAX_SCALE)));
  const across = 8 / bitsPerPixel;
  const { x, y } = pixelOf(picture, selection.address);

  const moveTo = (toX: number, toY: number): void => {
    const within = (position: number, size: number): number => Math.max(0, Math.min(size - 1, Math.floor(position)));
    select({ address: addressAt(picture, within(toX, width), within(toY, height)) });
  };
  const point = (event: PointerEvent): void => {
    const box = (event.currentTarget as Element).getBoundingClientRect();
    moveTo((event.clientX - box.left) / scale, (event.clientY - box.top) / scale);
  };
  const keyDown = (event: KeyboardEvent): void => {
    const step = ARROWS[event.key];
    if (!step) return;
    event.preventDefault();
    moveTo(x + step.x * across, y + step.y);
  };

  return (
    <figure class="picture" style={{ '--scale': `${scale}px`, '--width': width }}>
      <canvas
        ref={canvas}
        width={width}
        height={height}
        role="application"
        aria-label={`${name} as a picture. Arrow keys select a pixel's byte.`}
        tabIndex={0}
        onPointerDown={point}
        onKeyDown={keyDown}
      />
      <span class="ring" style={{ '--x': x, '--y': y, '--across': across }} />
      <figcaption>
        x {x}–{x + across - 1}, y {y}
      </figcaption>
    </figure>
  );
}
