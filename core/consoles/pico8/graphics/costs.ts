/**
 * System cycles, at 2^23 a second. The figures are Sam Hocevar's measurements on the PICO-8 wiki's CPU page, which
 * counts at half that rate, with the changes in the manual's version history. Those marked are our estimates.
 */
export const CYCLES = {
  cls: 2048,
  /** The least that a shape, a line or a map costs. */
  least: 2,
  /** For rectangles and level lines. */
  filledPixel: 1 / 8,
  /** For sloping lines. Estimated for the outlines of round shapes. */
  linePixel: 1,
  /** Estimated: what each row of a round shape adds. */
  curvedRow: 1,
  /** Transparent pixels count, clipped ones do not. Estimated for `tline`. */
  spritePixel: 2,
  print: 4,
  /** Control codes count too. An outlined character counts twice. */
  character: 16,
} as const;

export function fillCost(pixels: number): number {
  return Math.max(CYCLES.least, (pixels * CYCLES.filledPixel) & ~1);
}
