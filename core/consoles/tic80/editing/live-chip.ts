import type { SoundFormat } from '../../../machine/machine';
import { BANK, bytesOf } from '../banks';
import { RAM_SIZE } from '../memory-map';
import { SAMPLE_RATE, SoundChip } from '../sound/chip';
import { FRAME_SAMPLES } from '../sound/mixer';

/** The sound chip on RAM of its own, into which one bank of an editor's data is copied before each frame. */
export class LiveChip {
  readonly format: SoundFormat = { sampleRate: SAMPLE_RATE, channels: 2 };
  readonly ram = new Uint8Array(RAM_SIZE);
  readonly chip = new SoundChip(this.ram);
  private readonly samples = new Float32Array(2 * FRAME_SAMPLES);

  constructor(
    private readonly data: Uint8Array,
    private readonly bank: number,
  ) {
    this.chip.reset();
    this.load();
  }

  /** `adjust` may change the sound registers, as a cart can, before they are heard. */
  renderFrame(adjust?: () => void): Float32Array {
    this.load();
    this.chip.tick();
    adjust?.();
    this.chip.render(this.samples);
    return this.samples;
  }

  private load(): void {
    for (const part of [BANK.waveforms, BANK.sfx, BANK.patterns, BANK.tracks]) {
      this.ram.set(bytesOf(this.data, this.bank, part), part.address);
    }
  }
}
