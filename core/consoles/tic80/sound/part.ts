import { MAX_VOLUME, readSettings, type Row, type SoundData } from './layout';
import { frequencyOf } from './notes';
import type { Tone } from './registers';
import { toneOf, type Voice } from './voice';

/** The `pitch` command's value that changes nothing. */
export const IN_TUNE = 0x80;
const VIBRATO_STEPS = 32;
/** In 16.16, so that it rounds as on the console. */
const VIBRATO = Array.from({ length: VIBRATO_STEPS }, (_, step) =>
  Math.round(Math.sin((2 * Math.PI * step) / VIBRATO_STEPS) * 0x10000),
);

const byteOf = ({ x, y }: Row): number => x * 16 + y;

/** One channel of the music: its note, and the commands in force. Each lasts until it is given again. */
export class Part {
  /** Frames since the part began. Each command notes when it was given. */
  private now = 0;
  private voice: Voice | undefined;
  private note = 0;
  private left = MAX_VOLUME;
  private right = MAX_VOLUME;
  private detune = 0;
  private chord = { since: 0, intervals: [0] };
  private vibrato = { since: 0, period: 0, depth: 0 };
  private slide = { since: 0, from: 0, frames: 0 };
  private delayed: { readonly row: Row; readonly until: number } | undefined;

  /** Gives the row that took effect. As on the console, a delayed one stands in for the first row after its wait. */
  read(data: SoundData, row: Row): Row | undefined {
    if (row.command === 'delay') this.delayed = { row, until: this.now + byteOf(row) };
    if (this.delayed && this.delayed.until <= this.now) [row, this.delayed] = [this.delayed.row, undefined];
    else if (row.command === 'delay') return undefined;
    this.strike(data, row);
    this.obey(row);
    return row;
  }

  /** The tone of this frame. */
  play(data: SoundData): Tone | undefined {
    const tone = this.voice && this.perform(data, this.voice);
    if (this.voice) this.voice.age++;
    this.now++;
    return tone;
  }

  private strike(data: SoundData, { note, sfx }: Row): void {
    if (note === 'none') return;
    this.slide = { ...this.slide, since: this.now, from: this.note };
    if (note === 'touch') return;
    this.note = note === 'stop' ? 0 : note;
    this.voice = note === 'stop' ? undefined : { sfx, speed: readSettings(data, sfx).speed, age: 0 };
  }

  private obey(row: Row): void {
    const { command, x, y } = row;
    if (command === 'volume') [this.left, this.right] = [x, y];
    else if (command === 'chord') this.chord = { since: this.now, intervals: y === 0 ? [0, x] : [0, x, y] };
    else if (command === 'vibrato') this.vibrato = { since: this.now, period: 2 * x, depth: y };
    else if (command === 'slide') this.slide.frames = byteOf(row);
    else if (command === 'pitch') this.detune = byteOf(row) - IN_TUNE;
  }

  private perform(data: SoundData, voice: Voice): Tone | undefined {
    const { now, chord, slide, left, right } = this;
    const detune = this.detune + this.wobble();
    const slid = now - slide.since;
    if (slid < slide.frames) {
      const covered = Math.trunc(((frequencyOf(this.note) - frequencyOf(slide.from)) * slid) / slide.frames);
      return toneOf(data, voice, { note: slide.from, detune: detune + covered, left, right });
    }
    const interval = chord.intervals[(now - chord.since) % chord.intervals.length];
    return toneOf(data, voice, { note: this.note + interval, detune, left, right });
  }

  private wobble(): number {
    const { since, period, depth } = this.vibrato;
    if (period === 0) return 0;
    return (VIBRATO[Math.floor((((this.now - since) % period) * VIBRATO_STEPS) / period)] * depth) >> 16;
  }
}
