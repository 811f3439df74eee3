import { type Audition, isSilent } from '../../../editing/audition';
import type { MusicCue, MusicPosition } from '../../../editing/music';
import { periodOf, periodOfRow, rowAfter, TICKS_PER_FRAME, tracksOf } from '../sound/layout';
import { LiveChip } from './live-chip';

/** What `mus(row)` plays. */
export class MusicAudition implements Audition<MusicPosition> {
  readonly format;
  position: MusicPosition | undefined;
  state: Audition<MusicPosition>['state'] = 'playing';
  private readonly live: LiveChip;
  private readonly played = new Set<number>();
  /** For each track of the last row begun, the chip's channel: its sounds take them from 0 up, without gaps. */
  private channels: (number | undefined)[] = [];

  constructor(
    data: Uint8Array,
    private readonly cue: MusicCue,
  ) {
    this.live = new LiveChip(data);
    this.format = this.live.format;
    this.live.sequencer.playMusic(cue.step);
    if (cue.from) this.skipTo(cue.from.channel, cue.from.row);
  }

  render(): Float32Array {
    const { live, cue, played } = this;
    const { ram, sequencer } = live;
    const isBeginning = sequencer.isRowOver || played.size === 0;
    if (sequencer.isRowOver && cue.staysOnStep) sequencer.playMusic(cue.step);
    live.tick();

    // The console never leaves a row without sounds, which is as good as stopping.
    const step = sequencer.row !== undefined && periodOfRow(ram, sequencer.row) > 0 ? sequencer.row : undefined;
    if (step !== undefined && isBeginning) this.begin(step);
    const rows = this.channels.map((channel) => (channel === undefined ? undefined : sequencer.placeOf(channel)?.note));
    this.position = step === undefined ? undefined : { step, rows };
    const muted = cue.muted?.() ?? 0;
    this.channels.forEach((channel, track) => channel !== undefined && muted & (1 << track) && live.hush(channel));
    const samples = live.render();

    if (step === undefined) {
      if (isSilent(samples)) this.state = 'ended';
    } else if (sequencer.isRowOver) {
      const next = cue.staysOnStep ? step : rowAfter(ram, step);
      if (next !== undefined && played.has(next)) this.state = 'looped';
    }
    return samples;
  }

  private begin(row: number): void {
    let taken = 0;
    this.channels = tracksOf(this.live.ram, row).map((sound) => (sound === undefined ? undefined : taken++));
    this.played.add(row);
  }

  /** Plays up to there unheard, so that slides, ties and the other channels are as they would be. */
  private skipTo(track: number, note: number): void {
    const { ram } = this.live;
    const sound = tracksOf(ram, this.cue.step)[track];
    const period = sound === undefined ? periodOfRow(ram, this.cue.step) : periodOf(ram, sound);
    for (let frame = Math.floor((note * period) / TICKS_PER_FRAME); frame > 0; frame--) this.render();
  }
}
