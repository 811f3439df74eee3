import { type Audition, isSilent } from '../../../editing/audition';
import type { MusicCue, MusicPosition } from '../../../editing/music';
import { CHANNEL_COUNT, NONE, readFrame, soundInRam } from '../sound/layout';
import { readTone, writeTone } from '../sound/registers';
import { placeOfSong } from '../sound/song';
import { LiveChip } from './live-chip';

/** No row lasts this many ticks, except at a speed of 0, which stays on one for good. */
const ENDLESS_ROW = 1024;

/** What `music(track, frame, row)` plays. It renders a tick ahead, since only that tells whether a repeat is next. */
export class MusicAudition implements Audition<MusicPosition> {
  readonly format;
  position: MusicPosition | undefined;
  state: Audition<MusicPosition>['state'] = 'playing';
  private readonly live: LiveChip;
  private readonly samples: Float32Array;
  private ahead: Float32Array;
  private readonly played = new Set<string>();
  private row = { name: '', ticks: 0 };

  constructor(
    data: Uint8Array,
    private readonly cue: MusicCue,
  ) {
    this.live = new LiveChip(data, cue.bank);
    this.format = this.live.format;
    this.start(cue.from?.row ?? 0);
    this.ahead = this.renderAhead();
    this.samples = new Float32Array(this.ahead.length);
  }

  render(): Float32Array {
    const { ram } = this.live;
    const place = placeOfSong(ram);
    this.position = place && {
      step: place.frame,
      rows: readFrame(soundInRam(ram), this.cue.track, place.frame).map((part) =>
        part === NONE ? undefined : place.row,
      ),
    };
    this.samples.set(this.ahead);
    this.ahead = this.renderAhead();
    return this.samples;
  }

  private start(row: number): void {
    const { track, step, sustains = false } = this.cue;
    this.live.chip.playMusic({ track, frame: step, row, loop: true, sustain: sustains });
  }

  private renderAhead(): Float32Array {
    const { live, cue } = this;
    const samples = live.renderFrame(() => {
      if (cue.staysOnStep && placeOfSong(live.ram)?.frame !== cue.step) {
        this.start(0);
        live.chip.tick();
      }
      this.mute(cue.muted?.() ?? 0);
    });
    const place = placeOfSong(live.ram);
    if (place) this.visit(`${place.frame}:${place.row}`);
    else if (isSilent(samples)) this.state = 'ended';
    return samples;
  }

  private mute(channels: number): void {
    const { ram } = this.live;
    for (let channel = 0; channel < CHANNEL_COUNT; channel++) {
      if (channels & (1 << channel)) writeTone(ram, channel, { ...readTone(ram, channel), volume: 0 });
    }
  }

  private visit(name: string): void {
    const isNew = name !== this.row.name;
    this.row = { name, ticks: isNew ? 0 : this.row.ticks + 1 };
    if (isNew ? this.played.has(name) : this.row.ticks >= ENDLESS_ROW) this.state = 'looped';
    this.played.add(name);
  }
}
