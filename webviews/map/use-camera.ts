import { useLayoutEffect, useState } from 'preact/hooks';
import type { ArtEditing } from '../../core/editing/editing';
import { type Box, boxOf, type Extent, type Grid, type Point, readBlock } from '../../core/editing/grid';
import { EMPTY_TILE } from '../../core/editing/map';
import { halfAt } from '../../core/editing/map-tools';
import { sizeOf } from '../../core/editing/sprites';
import { useViewState } from '../ui/editor/view-state';
import { Camera, type Pose } from '../ui/editor/viewport/camera';

/** In CSS pixels a cell, for a narrow and for a wide view. */
const FIRST_ZOOM = { narrow: 16, wide: 24 };
const WIDE = 900;
const KEEP_POSE_MS = 300;

/** It starts where it was left. Or else it shows all of a small map, or the first screen that has anything on it. */
export function useCamera(grid: Grid, screen: Extent, { sprites, sharedMemory, namedMaps }: ArtEditing): Camera {
  // A map that has been resized is aimed at anew, since the old place may be gone.
  const key = namedMaps ? `pose of ${namedMaps.labels[namedMaps.chosen]} at ${grid.width}x${grid.height}` : 'pose';
  const [pose, keepPose] = useViewState<Pose | undefined>(key, undefined);
  const aspect = sizeOf(sprites).height / sizeOf(sprites).width;
  const [camera] = useState(() => new Camera(pose ?? { x: 0, y: 0, zoom: FIRST_ZOOM.narrow }, aspect));
  useLayoutEffect(() => {
    let isAimed = pose !== undefined;
    let timer: ReturnType<typeof setTimeout> | undefined;
    return camera.listen(() => {
      clearTimeout(timer);
      const { width, height } = camera.room;
      timer = setTimeout(() => keepPose(camera.pose), KEEP_POSE_MS);
      if (isAimed) return;
      isAimed = true;
      const least = FIRST_ZOOM.narrow / 2;
      if (namedMaps && grid.width * least <= width && grid.height * aspect * least <= height)
        return camera.fit(boxOf(grid));
      const [{ x, y }, zoom] = [
        firstScreenOf(grid, screen, sharedMemory?.cells),
        FIRST_ZOOM[width < WIDE ? 'narrow' : 'wide'],
      ];
      // A console's map is never a strip, but a named one may be, and then lies in the middle.
      const middle = (start: number, room: number, whole: number): number =>
        namedMaps && whole < room ? whole / 2 : start - 0.5 + room / 2;
      camera.moveTo({
        x: middle(x, width / zoom, grid.width),
        y: middle(y, height / zoom / aspect, grid.height),
        zoom,
      });
    });
  }, [camera]);
  return camera;
}

/** Shared memory does not count, since it most often holds sprites. */
function firstScreenOf(grid: Grid, screen: Extent, shared: Box | undefined): Point {
  const index = Math.max(
    0,
    readBlock(grid, halfAt(grid, shared, { x: 0, y: 0 })).values.findIndex((tile) => tile !== EMPTY_TILE),
  );
  const [x, y] = [index % grid.width, Math.floor(index / grid.width)];
  return { x: x - (x % screen.width), y: y - (y % screen.height) };
}
