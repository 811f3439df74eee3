import { renderScreen } from '../graphics/display';
import { DRAW_STATE, GPIO, SCREEN, UPPER_MEMORY } from '../memory-map';
import { SAMPLE_RATE, type SoundChip } from '../sound/chip';

/** The picture and sound of the last frame presented. */
export class Output {
  samples = new Float32Array(0);
  /** The registers, the GPIO pins and the screen, which lie one after another. */
  private readonly shown = new Uint8Array(UPPER_MEMORY - DRAW_STATE);
  private readonly buffer = new Float32Array(Math.ceil(SAMPLE_RATE / 30));

  constructor(private readonly ram: Uint8Array) {}

  capturePicture(): void {
    this.shown.set(this.ram.subarray(DRAW_STATE, UPPER_MEMORY));
  }

  /** The sound between two moments, in sixtieths of a second; silence without a chip. */
  captureSound(chip: SoundChip | undefined, from: number, to: number): void {
    const samplesAt = (ticks: number): number => Math.floor((ticks * SAMPLE_RATE) / 60);
    this.samples = this.buffer.subarray(0, samplesAt(to) - samplesAt(from));
    if (chip) chip.render(this.samples);
    else this.samples.fill(0);
  }

  render(rgba: Uint8Array | Uint8ClampedArray, which: 'presented' | 'current'): void {
    const bytes = which === 'presented' ? this.shown : this.ram.subarray(DRAW_STATE, UPPER_MEMORY);
    renderScreen(bytes.subarray(SCREEN - DRAW_STATE), bytes.subarray(0, GPIO - DRAW_STATE), rgba);
  }
}
