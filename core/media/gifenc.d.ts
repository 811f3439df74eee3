// The part of gifenc that we use; it ships no types.
declare module 'gifenc' {
  export type Palette = number[][];

  export interface Encoder {
    /** `delay` is in milliseconds. */
    writeFrame(indexes: Uint8Array, width: number, height: number, options: { palette: Palette; delay: number }): void;
    finish(): void;
    bytes(): Uint8Array;
  }

  export function GIFEncoder(): Encoder;
  export function quantize(rgba: Uint8Array, maxColours: number): Palette;
  export function applyPalette(rgba: Uint8Array, palette: Palette): Uint8Array;
}
