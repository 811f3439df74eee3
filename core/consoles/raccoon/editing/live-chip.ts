import type { SoundFormat } from '../../../machine/machine';
import { MUSIC_END, RAM_SIZE, REGISTER_SIZE, SOUND_REGISTERS, SOUNDS } from '../memory-map';
import { TICK_RATE, TICKS_PER_FRAME } from '../sound/layout';
import { ON, Sequencer } from '../sound/sequencer';
import { SAMPLE_RATE, Synthesizer } from '../sound/synthesizer';

/** The sound chip on RAM of its own, into which an editor's sounds and music are copied before each frame. */
export class LiveChip {
  readonly format: SoundFormat = { sampleRate: SAMPLE_RATE, channels: 1 };
  readonly ram = new Uint8Array(RAM_SIZE);
  readonly sequencer = new Sequencer(this.ram);
  private readonly synthesizer = new Synthesizer(this.ram);
  private readonly samples = new Float32Array((SAMPLE_RATE * TICKS_PER_FRAME) / TICK_RATE);

  /** `adjust` may change the copy each time it is made. */
  constructor(
    private readonly data: Uint8Array,
    private readonly adjust?: (ram: Uint8Array) => void,
  ) {
    this.load();
  }

  /** Puts the next frame's notes in the registers. */
  tick(): void {
    this.load();
    this.sequencer.tick();
  }

  /** Takes back the note that a channel is about to begin. */
  hush(channel: number): void {
    this.ram[SOUND_REGISTERS + channel * REGISTER_SIZE] &= ~ON;
  }

  render(): Float32Array {
    this.synthesizer.render(this.samples);
    return this.samples;
  }

  private load(): void {
    this.ram.set(this.data.subarray(SOUNDS, MUSIC_END), SOUNDS);
    this.adjust?.(this.ram);
  }
}
