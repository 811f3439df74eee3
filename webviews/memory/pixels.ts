import type { MemoryMap, MemoryPicture } from '../../core/consoles/console';
import type { Mirror } from './mirror';
import type { Range } from './protocol';

const COLORS = 16;
const MONOCHROME = [0x000000, 0xffffff];

export function bytesOf({ start, width, height, bitsPerPixel }: MemoryPicture): Range {
  return { start, size: (width * height * bitsPerPixel) / 8 };
}

export function paletteBytes({ palette }: MemoryMap): Range {
  return { start: palette.start, size: COLORS * (palette.choices ? 1 : (palette.stride ?? 3)) };
}

/** How many bits of the picture lie before a pixel. */
function bitOffset({ width, bitsPerPixel, tile }: MemoryPicture, x: number, y: number): number {
  if (!tile) return (y * width + x) * bitsPerPixel;
  const square = Math.floor(y / tile) * (width / tile) + Math.floor(x / tile);
  return ((square * tile + (y % tile)) * tile + (x % tile)) * bitsPerPixel;
}

export function addressAt(picture: MemoryPicture, x: number, y: number): number {
  return picture.start + (bitOffset(picture, x, y) >> 3);
}

/** The leftmost pixel of a byte. */
export function pixelOf(
  { start, width, bitsPerPixel, tile }: MemoryPicture,
  address: number,
): { x: number; y: number } {
  const index = ((address - start) * 8) / bitsPerPixel;
  if (!tile) return { x: index % width, y: Math.floor(index / width) };
  const left = Math.floor(index / tile ** 2) * tile;
  return { x: (left % width) + (index % tile), y: Math.floor(left / width) * tile + (Math.floor(index / tile) % tile) };
}

/** The picture as RGBA, in the colours that the cart has set. What has not been read is transparent. */
export function paint(memory: MemoryMap, picture: MemoryPicture, mirror: Mirror): Uint8ClampedArray<ArrayBuffer> {
  const { width, height, bitsPerPixel } = picture;
  const colors = bitsPerPixel === 1 ? MONOCHROME : colorsOf(memory, mirror);
  const bytes = mirror.read(bytesOf(picture));
  const rgba = new Uint8ClampedArray(width * height * 4);
  const pixels = new DataView(rgba.buffer);
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const bit = bitOffset(picture, x, y);
      if (bit >> 3 >= bytes.length) continue;
      const color = colors[(bytes[bit >> 3] >> (bit & 7)) & (colors.length - 1)];
      pixels.setUint32((y * width + x) * 4, (color << 8) | 0xff);
    }
  }
  return rgba;
}

function colorsOf(memory: MemoryMap, mirror: Mirror): number[] {
  const { choices, stride = 3 } = memory.palette;
  const bytes = mirror.read(paletteBytes(memory));
  return Array.from({ length: COLORS }, (_, i) =>
    choices ? choices[bytes[i]] : (bytes[i * stride] << 16) | (bytes[i * stride + 1] << 8) | bytes[i * stride + 2],
  );
}
