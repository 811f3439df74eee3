import type { Picture } from './png';

/** Turns each pixel into a square. `rgba` must start at a multiple of four bytes in its buffer. */
export function enlarge({ width, height, rgba }: Picture, scale: number): Picture {
  const pixels = new Uint32Array(rgba.buffer, rgba.byteOffset, width * height);
  const enlarged = new Uint32Array(pixels.length * scale * scale);
  for (let y = 0, at = 0; y < height * scale; y++) {
    const row = Math.floor(y / scale) * width;
    for (let x = 0; x < width * scale; x++) enlarged[at++] = pixels[row + Math.floor(x / scale)];
  }
  return { width: width * scale, height: height * scale, rgba: new Uint8Array(enlarged.buffer) };
}
