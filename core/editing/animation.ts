import { type Box, type Extent, type Grid, wrap } from './grid';

/** The whole frames that a box of sprites holds, left to right and then down. A box too small is its own one frame. */
export function framesOf(strip: Box, frame: Extent): Box[] {
  const [width, height] = [Math.min(frame.width, strip.width), Math.min(frame.height, strip.height)];
  const [across, down] = [Math.floor(strip.width / width), Math.floor(strip.height / height)];
  return Array.from({ length: across * down }, (_, index) => ({
    x: strip.x + (index % across) * width,
    y: strip.y + Math.floor(index / across) * height,
    width,
    height,
  }));
}

/** Which of `count` frames shows at a step. Going back and forth, the two at the ends show once each. */
export function frameAt(step: number, count: number, isPingPong: boolean): number {
  if (!isPingPong || count < 2) return wrap(step, count);
  return count - 1 - Math.abs(wrap(step, 2 * count - 2) - (count - 1));
}

export function indexOfFrame(frames: readonly Box[], { x, y, width, height }: Box): number {
  return frames.findIndex(
    (frame) => frame.x === x && frame.y === y && frame.width === width && frame.height === height,
  );
}

/** A cart may take any colour for see-through. It is likely the one that most corners of a frame have, or else 0. */
export function backgroundOf(grid: Grid, { x, y, width, height }: Box): number {
  const corners = [y, y + height - 1].flatMap((row) => [grid.get(x, row), grid.get(x + width - 1, row)]);
  const votes = (color: number): number => corners.filter((corner) => corner === color).length;
  return corners.find((color) => votes(color) > Math.max(1, votes(0))) ?? 0;
}

/** The frame that shows before `current`. For one that is in no animation, the sprites to its left. */
export function frameBefore(frames: readonly Box[], current: Box): Box | undefined {
  const index = indexOfFrame(frames, current);
  if (frames.length > 1) return index < 0 ? undefined : frames.at(index - 1);
  return current.x >= current.width ? { ...current, x: current.x - current.width } : undefined;
}
