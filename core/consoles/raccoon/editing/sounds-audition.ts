import { type Audition, isSilent } from '../../../editing/audition';
import { clamp } from '../../../editing/grid';
import type { SoundCue, SoundPosition } from '../../../editing/sounds';
import { NOTE_COUNT, TICK_RATE } from '../sound/layout';
import { LiveChip } from './live-chip';
import { periodSetting } from './sounds-settings';

const MOST_LOOPS = 255;

/** What `sfx(sound, 0, from, rows, loops)` plays. */
export class SoundAudition implements Audition<SoundPosition> {
  readonly format;
  position: SoundPosition | undefined;
  state: Audition<SoundPosition>['state'] = 'playing';
  private readonly live: LiveChip;

  constructor(data: Uint8Array, sound: number, { from = 0, rows = NOTE_COUNT - from, seconds, repeats }: SoundCue) {
    const period = periodSetting(sound);
    this.live = new LiveChip(data, (ram) => {
      if (seconds !== undefined) period.write(ram, clamp(Math.round(seconds * TICK_RATE), period.min, period.max));
    });
    this.format = this.live.format;
    this.live.sequencer.play(0, { sound, firstNote: from, length: rows, loops: repeats ? MOST_LOOPS : 1 });
  }

  render(): Float32Array {
    const { live } = this;
    live.tick();
    const place = live.sequencer.placeOf(0);
    this.position = place && [place.note];
    const samples = live.render();
    if (place?.pass) this.state = 'looped';
    if (!place && isSilent(samples)) this.state = 'ended';
    return samples;
  }

  release(): void {
    this.live.sequencer.endLoops(0);
  }
}
