import { isSilent } from '../../../editing/audition';
import { MUSIC, SCREEN } from '../memory-map';
import { SOUND_FORMAT, SoundChip } from '../sound/chip';
import { SFX_COUNT, sfxAddress } from '../sound/layout';
import { isAudible, TICK_SAMPLES } from '../sound/signal';

/** The sound chip on RAM of its own, into which an editor's sounds and music are copied before each tick. */
export class LiveChip {
  readonly format = SOUND_FORMAT;
  /** As far as the chip's registers. */
  readonly ram = new Uint8Array(SCREEN);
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
    this.ram.set(this.data.subarray(MUSIC, sfxAddress(SFX_COUNT)), MUSIC);
    this.adjust?.(this.ram);
  }
}
