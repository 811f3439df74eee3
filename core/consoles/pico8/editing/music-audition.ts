import type { Audition } from '../../../editing/audition';
import type { MusicCue, MusicPosition } from '../../../editing/music';
import { NONE, readSettings, ticksPerNote } from '../sound/layout';
import { noteIndex } from '../sound/playhead';
import { LiveChip } from './live-chip';

/** What `music(pattern)` plays. */
export class MusicAudition implements Audition<MusicPosition> {
  readonly format;
  position: MusicPosition | undefined;
  state: Audition<MusicPosition>['state'] = 'playing';
  private readonly live: LiveChip;
  private readonly played = new Set<number>();

  constructor(
    data: Uint8Array,
    private readonly cue: MusicCue,
  ) {
    this.live = new LiveChip(data);
    this.format = this.live.format;
    this.live.chip.playMusic(cue.step);
    if (cue.from) this.skipTo(cue.from.channel, cue.from.row);
  }

  render(): Float32Array {
    const { live, cue, played } = this;
    const { song, channels } = live.chip.state;
    const step = song.pattern;
    const rows = channels.map(({ part }) => (part.sfx === NONE ? undefined : noteIndex(live.ram, part)));
    this.position = step === NONE ? undefined : { step, rows };
    live.chip.mutedChannels = cue.muted?.() ?? 0;
    const samples = live.renderTick();

    if (step !== NONE && song.ticks === 0) {
      played.add(step);
      if (cue.staysOnStep) live.chip.playMusic(cue.step);
      if (played.has(song.pattern)) this.state = 'looped';
    }
    if (song.pattern === NONE && live.isQuiet) this.state = 'ended';
    return samples;
  }

  /** Plays up to there unheard, so that slides, echoes and the other channels are as they would be. */
  private skipTo(channel: number, row: number): void {
    const { live } = this;
    const { song, channels } = live.chip.state;
    const { sfx } = channels[channels[channel].part.sfx === NONE ? song.leader : channel].part;
    const ticks = sfx === NONE ? 0 : row * ticksPerNote(readSettings(live.ram, sfx));
    if (ticks < song.patternTicks) for (let tick = 0; tick < ticks; tick++) live.renderTick();
  }
}
