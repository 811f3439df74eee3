import { GifReader } from 'omggif';
import { HEIGHT, WIDTH } from '../memory-map';

/** Old carts keep their cover as a GIF. Like the console, this passes over one that is damaged or of another size. */
export function drawCover(gif: Uint8Array, palette: Uint8Array, screen: Uint8Array): void {
  const rgba = decode(gif);
  if (!rgba) return;
  const nearest = new Map<number, number>();
  screen.fill(0);
  for (let pixel = 0; pixel < WIDTH * HEIGHT; pixel++) {
    const at = pixel * 4;
    const key = (rgba[at] << 16) | (rgba[at + 1] << 8) | rgba[at + 2];
    const color = nearest.get(key) ?? nearestColor(palette, rgba.subarray(at, at + 3));
    nearest.set(key, color);
    screen[pixel >> 1] |= color << ((pixel & 1) * 4);
  }
}

function decode(gif: Uint8Array): Uint8Array | undefined {
  try {
    const reader = new GifReader(gif);
    const { width, height } = reader.frameInfo(0);
    if (reader.width !== WIDTH || reader.height !== HEIGHT || width > WIDTH || height > HEIGHT) return undefined;
    const rgba = new Uint8Array(WIDTH * HEIGHT * 4);
    reader.decodeAndBlitFrameRGBA(0, rgba);
    return rgba;
  } catch {
    return undefined;
  }
}

function nearestColor(palette: Uint8Array, rgb: Uint8Array): number {
  const distances = Array.from({ length: 16 }, (_, color) =>
    rgb.reduce((sum, level, channel) => sum + (level - palette[color * 3 + channel]) ** 2, 0),
  );
  return distances.indexOf(Math.min(...distances));
}
