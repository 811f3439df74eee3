import { isSilent } from '../../../editing/audition';
import type { SoundFormat } from '../../../machine/machine';
import { SAMPLE_RATE, SoundChip } from '../sound/chip';
import { MUSIC_START, SFX_COUNT, sfxAddress } from '../sound/layout';
import { isAudible, TICK_SAMPLES } from '../sound/signal';

/** As far as the chip's registers. */
const RAM_SIZE = 0x6000;

/** The sound chip on RAM of its own, into which an editor's sounds and music are copied before each tick. */
export class LiveChip {
  readonly format: SoundFormat = { sampleRate: SAMPLE_RATE, channels: 1 };
  readonly ram = new Uint8Array(RAM_SIZE);
  readonly chip = new SoundChip(this.ram);
  private readonly samples = new Float32Array(TICK_SAMPLES);

  /** `adjust` may change the copy each time it is made. */
  constructor(
    private readonly data: Uint8Array,
    private readonly adjust?: (ram: Uint8Array) => void,
  ) {
    this.load();
  }

  /** Whether the last echo has died away. */
  get isQuiet(): boolean {
    return this.chip.state.channels.every(({ signal }) => !isAudible(signal) || isSilent(signal.history));
  }

  renderTick(): Float32Array {
    this.load();
    this.chip.render(this.samples);
    return this.samples;
  }

  private load(): void {
    this.ram.set(this.data.subarray(MUSIC_START, sfxAddress(SFX_COUNT)), MUSIC_START);
    this.adjust?.(this.ram);
  }
}
