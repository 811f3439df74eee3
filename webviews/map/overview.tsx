import type { TargetedPointerEvent, VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { type Box, boxOf, clip, type Extent, nearestIn } from '../../core/editing/grid';
import { ARROWS } from '../ui/arrows';
import type { TilePicture } from './tile-picture';
import type { Workbench } from './use-workbench';

/** The whole map in small, with a frame around what the viewport shows. */
export function Overview({ bench, picture }: { bench: Workbench; picture: TilePicture }): VNode {
  const { cart, camera, grid, screen } = bench;
  const { sharedMemory } = cart.console.editing;
  const [holder, frame] = [useRef<HTMLDivElement>(null), useRef<HTMLDivElement>(null)];

  useLayoutEffect(() => holder.current?.prepend(picture.canvas), [picture]);
  useLayoutEffect(() => {
    const follow = (): unknown => Object.assign(frame.current?.style ?? {}, placeOf(camera.visible, grid));
    follow();
    return camera.listen(follow);
  }, [camera, grid]);

  const aim = ({ currentTarget, clientX, clientY, pointerId, type }: TargetedPointerEvent<HTMLElement>): void => {
    if (type === 'pointerdown') currentTarget.setPointerCapture(pointerId);
    if (!currentTarget.hasPointerCapture(pointerId)) return;
    const { left, top, width, height } = currentTarget.getBoundingClientRect();
    const place = { x: ((clientX - left) / width) * grid.width, y: ((clientY - top) / height) * grid.height };
    camera.moveTo(nearestIn(boxOf(grid), place));
  };
  const step = (event: KeyboardEvent): void => {
    const direction = ARROWS[event.key];
    if (!direction) return;
    event.preventDefault();
    const { x, y } = camera.pose;
    camera.moveTo(nearestIn(boxOf(grid), { x: x + direction.x * screen.width, y: y + direction.y * screen.height }));
  };

  return (
    <div
      ref={holder}
      class="map-overview"
      style={{ '--aspect': grid.width / grid.height / camera.aspect }}
      role="application"
      tabIndex={0}
      aria-label="Overview"
      title="Overview (click or drag; Ctrl+arrows go a screen at a time)"
      onPointerDown={aim}
      onPointerMove={aim}
      onKeyDown={step}
    >
      {sharedMemory && <div class="shared-mark" style={placeOf(sharedMemory.cells, grid)} />}
      <div ref={frame} class="map-frame" />
    </div>
  );
}

function placeOf(box: Box, map: Extent): Record<string, string> {
  const { x, y, width, height } = clip(box, boxOf(map));
  const [across, down] = [map.width, map.height].map((whole) => (part: number) => `${(100 * part) / whole}%`);
  return { left: across(x), top: down(y), width: across(width), height: down(height) };
}
