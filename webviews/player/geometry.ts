import type { Size } from '../ui/use-size';
import type { Pixel } from './pixel/inspector';

const ARROWS: Partial<Record<string, readonly [number, number]>> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};
/** How far an arrow with Shift moves: a sprite's width. */
const STRIDE = 8;
/** One notch of a wheel in each `WheelEvent.deltaMode`: pixels, lines, pages. */
const NOTCH = [100, 3, 1];

const within = (position: number, count: number): number => Math.max(0, Math.min(count - 1, position));

/** The largest size, in CSS pixels, at which each pixel of `screen` is a whole number of the display's. */
export function fitScreen(screen: Size, room: Size, pixelRatio: number): Size {
  const fit = Math.min(room.width / screen.width, room.height / screen.height);
  const scale = Math.max(1, Math.floor(fit * pixelRatio)) / pixelRatio;
  return { width: screen.width * scale, height: screen.height * scale };
}

/** The pixel under the pointer, or the nearest one if it is off the picture. */
export function pixelAt(
  { clientX, clientY }: Pick<MouseEvent, 'clientX' | 'clientY'>,
  picture: Pick<DOMRect, 'left' | 'top' | 'width' | 'height'>,
  screen: Size,
): Pixel {
  const along = (share: number, count: number): number => within(Math.floor(share * count), count);
  return {
    x: along((clientX - picture.left) / picture.width, screen.width),
    y: along((clientY - picture.top) / picture.height, screen.height),
  };
}

/** Up is positive. */
export function notchesOf({ deltaY, deltaMode }: WheelEvent): number {
  return -deltaY / NOTCH[deltaMode];
}

/** Where a key takes a marked pixel, if it is an arrow. */
export function pixelAfterKey(
  { x, y }: Pixel,
  { key, shiftKey }: Pick<KeyboardEvent, 'key' | 'shiftKey'>,
  screen: Size,
): Pixel | undefined {
  const arrow = ARROWS[key];
  const step = shiftKey ? STRIDE : 1;
  return arrow && { x: within(x + step * arrow[0], screen.width), y: within(y + step * arrow[1], screen.height) };
}
