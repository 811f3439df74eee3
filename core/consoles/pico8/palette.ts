/** The console's colours as 0xRRGGBB (values from the PICO-8 wiki). The hidden ones, 128..143 to carts, are 16..31. */
// prettier-ignore
export const PALETTE: readonly number[] = [
  0x000000, 0x1d2b53, 0x7e2553, 0x008751, 0xab5236, 0x5f574f, 0xc2c3c7, 0xfff1e8,
  0xff004d, 0xffa300, 0xffec27, 0x00e436, 0x29adff, 0x83769c, 0xff77a8, 0xffccaa,
  0x291814, 0x111d35, 0x422136, 0x125359, 0x742f29, 0x49333b, 0xa28879, 0xf3ef7d,
  0xbe1250, 0xff6c24, 0xa8e72e, 0x00b543, 0x065ab5, 0x754665, 0xff6e59, 0xff9d81,
];

/** Where an entry of the screen palette points in `PALETTE`. Bits 4 to 6 mean nothing. */
export function paletteIndex(entry: number): number {
  return (entry & 0x0f) | ((entry & 0x80) >> 3);
}

/** A .p8.png keeps its data in the other bits. */
const VISIBLE_BITS = 0xfcfcfc;

/** For each pixel, the place in `PALETTE` of the colour that is most like it. */
export function nearestColors(rgba: Uint8Array): Uint8Array {
  const known = new Map<number, number>();
  return new Uint8Array(rgba.length / 4).map((_, pixel) => {
    const rgb = ((rgba[pixel * 4] << 16) | (rgba[pixel * 4 + 1] << 8) | rgba[pixel * 4 + 2]) & VISIBLE_BITS;
    const color = known.get(rgb) ?? nearestColor(rgb);
    known.set(rgb, color);
    return color;
  });
}

function nearestColor(rgb: number): number {
  const distances = PALETTE.map((color) =>
    Math.hypot(...[16, 8, 0].map((shift) => (((color & VISIBLE_BITS) >> shift) & 255) - ((rgb >> shift) & 255))),
  );
  return distances.indexOf(Math.min(...distances));
}
