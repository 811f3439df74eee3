import { applyPalette, GIFEncoder, type Palette, quantize } from 'gifenc';
import { sameBytes } from '../cart/bytes';
import type { Size } from './png';

/** A GIF counts time in hundredths of a second, and viewers slow down anything shorter than two. */
const SHORTEST_DELAY = 2;
const LONGEST_DELAY = 0xffff;
const MAX_COLOURS = 256;

/** Builds a looping GIF that plays at the true speed, dropping frames where it must. */
export class GifRecorder {
  private readonly encoder = GIFEncoder();
  private seconds = 0;
  /** The frame on show, which is written once we know for how long. */
  private held: { readonly rgba: Uint8Array; readonly since: number } | undefined;

  constructor(private readonly size: Size) {}

  add(rgba: Uint8Array, seconds: number): void {
    const { held, now } = this;
    this.seconds += seconds;
    if (held && now - held.since < LONGEST_DELAY / 2 && sameBytes(held.rgba, rgba)) return;
    const isTooBrief = held !== undefined && now - held.since < SHORTEST_DELAY;
    if (!isTooBrief) this.writeHeld(now);
    this.held = { rgba: new Uint8Array(rgba), since: isTooBrief ? held.since : now };
  }

  finish(): Uint8Array {
    this.writeHeld(this.now);
    this.encoder.finish();
    return this.encoder.bytes();
  }

  private get now(): number {
    return Math.round(this.seconds * 100);
  }

  private writeHeld(until: number): void {
    if (!this.held) return;
    const { indexes, palette } = toIndexed(this.held.rgba);
    const delay = Math.max(until - this.held.since, SHORTEST_DELAY) * 10;
    this.encoder.writeFrame(indexes, this.size.width, this.size.height, { palette, delay });
  }
}

/** The colours stay exact unless the frame has more than a GIF can hold. */
function toIndexed(rgba: Uint8Array): { indexes: Uint8Array; palette: Palette } {
  const known = new Map<number, number>();
  const palette: Palette = [];
  const indexes = new Uint8Array(rgba.length / 4);
  for (let at = 0; at < rgba.length; at += 4) {
    const rgb = (rgba[at] << 16) | (rgba[at + 1] << 8) | rgba[at + 2];
    let index = known.get(rgb);
    if (index === undefined) {
      index = palette.push([rgba[at], rgba[at + 1], rgba[at + 2]]) - 1;
      known.set(rgb, index);
    }
    indexes[at >> 2] = index;
  }
  if (palette.length <= MAX_COLOURS) return { indexes, palette };
  const reduced = quantize(rgba, MAX_COLOURS);
  return { indexes: applyPalette(rgba, reduced), palette: reduced };
}
