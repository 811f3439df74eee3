import type { Size } from '../ui/use-size';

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
): { x: number; y: number } {
  const along = (share: number, count: number): number => Math.max(0, Math.min(count - 1, Math.floor(share * count)));
  return {
    x: along((clientX - picture.left) / picture.width, screen.width),
    y: along((clientY - picture.top) / picture.height, screen.height),
  };
}
