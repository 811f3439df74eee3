import { displayBytes, renderDisplay } from '../graphics/display';
import { SAMPLE_RATE, type SoundChip } from '../sound/chip';

/** The picture and sound of the last frame presented. */
export class Output {
  samples = new Float32Array(0);
  /** A copy of `current`. */
  readonly shown: Uint8Array;
  private readonly current: Uint8Array;
  private readonly buffer = new Float32Array(Math.ceil(SAMPLE_RATE / 30));

  constructor(ram: Uint8Array) {
    this.current = displayBytes(ram);
    this.shown = this.current.slice();
  }

  capturePicture(): void {
    this.shown.set(this.current);
  }

  /** The sound between two moments, in sixtieths of a second; silence without a chip. */
  captureSound(chip: SoundChip | undefined, from: number, to: number): void {
    const samplesAt = (ticks: number): number => Math.floor((ticks * SAMPLE_RATE) / 60);
    this.samples = this.buffer.subarray(0, samplesAt(to) - samplesAt(from));
    if (chip) chip.render(this.samples);
    else this.samples.fill(0);
  }

  render(rgba: Uint8Array | Uint8ClampedArray, which: 'presented' | 'current'): void {
    renderDisplay(which === 'presented' ? this.shown : this.current, rgba);
  }
}
