// The screen and the sprite sheet are both 128 by 128 pixels, with the left pixel of each pair in the low nibble.

export const SIDE = 128;
export const ROW_BYTES = 64;

export function inBitmap(x: number, y: number): boolean {
  return ((x | y) & ~(SIDE - 1)) === 0;
}

export function readPixel(bytes: Uint8Array, base: number, x: number, y: number): number {
  return (bytes[base + y * ROW_BYTES + (x >> 1)] >> ((x & 1) << 2)) & 15;
}

export function writePixel(bytes: Uint8Array, base: number, x: number, y: number, color: number): void {
  const at = base + y * ROW_BYTES + (x >> 1);
  const shift = (x & 1) << 2;
  bytes[at] = (bytes[at] & ~(15 << shift)) | ((color & 15) << shift);
}
