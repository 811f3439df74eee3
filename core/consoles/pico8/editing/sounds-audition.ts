import type { Audition } from '../../../editing/audition';
import type { SoundCue, SoundPosition } from '../../../editing/sounds';
import { NONE } from '../sound/layout';
import { noteIndex } from '../sound/playhead';
import { LiveChip } from './live-chip';

/** What `sfx(sound, 0, from, rows)` plays. */
export class SoundAudition implements Audition<SoundPosition> {
  readonly format;
  position: SoundPosition | undefined;
  state: Audition<SoundPosition>['state'] = 'playing';
  private readonly live: LiveChip;

  constructor(data: Uint8Array, sound: number, { from, rows }: SoundCue) {
    this.live = new LiveChip(data);
    this.format = this.live.format;
    this.live.chip.playSfx(sound, 0, from, rows);
  }

  render(): Float32Array {
    const { live } = this;
    const { effect } = live.chip.state.channels[0];
    const { tick } = effect;
    this.position = effect.sfx === NONE ? undefined : [noteIndex(live.ram, effect)];
    const samples = live.renderTick();
    if (effect.sfx !== NONE && effect.tick <= tick) this.state = 'looped';
    if (effect.sfx === NONE && live.isQuiet) this.state = 'ended';
    return samples;
  }

  release(): void {
    this.live.chip.releaseChannel(0);
  }
}
