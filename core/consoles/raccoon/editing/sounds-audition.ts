import { type Audition, isSilent } from '../../../editing/audition';
import { clamp } from '../../../editing/grid';
import type { SoundCue, SoundPosition } from '../../../editing/sounds';
import { NOTE_COUNT, TICK_RATE } from '../sound/layout';
import { LiveChip } from './live-chip';
import { periodSetting } from './sounds-settings';

/** What `sfx(sound, 0, from, rows)` plays. */
export class SoundAudition implements Audition<SoundPosition> {
  readonly format;
  position: SoundPosition | undefined;
  state: Audition<SoundPosition>['state'] = 'playing';
  private readonly live: LiveChip;

  constructor(data: Uint8Array, sound: number, { from = 0, rows = NOTE_COUNT - from, seconds }: SoundCue) {
    const period = periodSetting(sound);
    this.live = new LiveChip(data, (ram) => {
      if (seconds !== undefined) period.write(ram, clamp(Math.round(seconds * TICK_RATE), period.min, period.max));
    });
    this.format = this.live.format;
    this.live.sequencer.play(0, { sound, firstNote: from, length: rows, loops: 1 });
  }

  render(): Float32Array {
    const { live } = this;
    live.tick();
    const note = live.sequencer.noteOf(0);
    this.position = note === undefined ? undefined : [note];
    const samples = live.render();
    if (note === undefined && isSilent(samples)) this.state = 'ended';
    return samples;
  }
}
