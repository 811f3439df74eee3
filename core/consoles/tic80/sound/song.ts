import { MUSIC_STATE } from '../memory-map';
import {
  CHANNEL_COUNT,
  DEFAULT_TEMPO,
  NONE,
  readFrame,
  readRow,
  readTrack,
  ROWS_PER_BEAT,
  signed,
  type SoundData,
  TRACK_FRAMES,
} from './layout';
import { Part } from './part';
import { writeTone } from './registers';

// The song's place lies in RAM, where carts read it and now and then change it.
const [TRACK, FRAME, ROW, FLAGS] = [0, 1, 2, 3].map((offset) => MUSIC_STATE + offset);
const LOOP = 0b0001;
/** Neither bit: stopped. */
const [PLAY_FRAME, PLAY_TRACK] = [0b0010, 0b0100];
const STATUS = PLAY_FRAME | PLAY_TRACK;
const SUSTAIN = 0b1000;

/** Where and how to play. What is left out comes from the track. */
export interface Cue {
  readonly track: number;
  readonly frame: number;
  readonly row: number;
  readonly loop: boolean;
  /** Notes and commands carry over from one frame to the next. */
  readonly sustain: boolean;
  readonly tempo?: number;
  readonly speed?: number;
}

/** Nothing if no music is playing. */
export function placeOfSong(ram: Uint8Array): { frame: number; row: number } | undefined {
  return ram[FLAGS] & STATUS ? { frame: ram[FRAME], row: signed(ram[ROW], 8) } : undefined;
}

const newParts = (): Part[] => Array.from({ length: CHANNEL_COUNT }, () => new Part());

/** Walks through a track, and hands its rows to the four parts. A "frame" here is the tracker's; a tick is 1/60 s. */
export class Song {
  private parts = newParts();
  /** Since the frame began. */
  private ticks = 0;
  private tempo: number | undefined;
  private speed: number | undefined;
  /** Where to go once this row is over. */
  private jump: { readonly frame: number; readonly row: number } | undefined;

  constructor(private readonly ram: Uint8Array) {}

  start(data: SoundData, { track, frame, row, loop, sustain, tempo, speed }: Cue): void {
    const flags = (this.ram[FLAGS] & 0xf0) | PLAY_TRACK | (loop ? LOOP : 0) | (sustain ? SUSTAIN : 0);
    this.ram.set([track, frame, NONE, flags], MUSIC_STATE);
    [this.tempo, this.speed] = [tempo, speed];
    this.silence();
    this.seek(data, row);
  }

  stop(): void {
    this.ram[TRACK] = NONE;
    this.ram[FLAGS] &= ~STATUS;
    this.silence();
  }

  /** Writes this tick's tones to the registers. */
  tick(data: SoundData): void {
    const row = this.ram[FLAGS] & STATUS ? this.advance(data) : undefined;
    if (row === undefined) return;
    if (!this.isOn(row)) this.enter(data, row);
    this.parts.forEach((part, channel) => {
      const tone = part.play(data);
      if (tone) writeTone(this.ram, channel, tone);
    });
    this.ticks++;
  }

  private silence(): void {
    this.parts = newParts();
    this.jump = undefined;
  }

  private isOn(row: number): boolean {
    return row === signed(this.ram[ROW], 8);
  }

  /** So many rows take so many ticks. */
  private pace(data: SoundData): { rows: number; ticks: number } {
    const track = readTrack(data, this.ram[TRACK]);
    return { rows: this.tempo ?? track.tempo, ticks: (this.speed ?? track.speed) * DEFAULT_TEMPO };
  }

  private seek(data: SoundData, row: number): void {
    const { rows, ticks } = this.pace(data);
    this.ticks = rows === 0 ? 0 : Math.trunc((row * ticks) / rows);
  }

  /** The row that this tick falls in; nothing if the song is over. */
  private advance(data: SoundData): number | undefined {
    const { rows, ticks } = this.pace(data);
    let row = ticks === 0 ? 0 : Math.trunc((this.ticks * rows) / ticks);
    if (this.jump && !this.isOn(row)) {
      this.ram[FRAME] = this.jump.frame;
      row = this.jump.row;
      this.jump = undefined;
      this.seek(data, row);
    }
    if (row < readTrack(data, this.ram[TRACK]).rows) return row;
    this.ticks = 0;
    if (!(this.ram[FLAGS] & SUSTAIN)) this.silence();
    if (this.nextFrame(data)) return 0;
    this.stop();
    return undefined;
  }

  /** False at the end of a song that does not loop. A track ends at its first empty frame. */
  private nextFrame(data: SoundData): boolean {
    const { ram } = this;
    const loops = (ram[FLAGS] & LOOP) !== 0;
    if (!(ram[FLAGS] & PLAY_TRACK)) return loops;
    const frame = ++ram[FRAME];
    if (frame < TRACK_FRAMES && readFrame(data, ram[TRACK], frame).some((pattern) => pattern !== NONE)) return true;
    if (loops) ram[FRAME] = 0;
    return loops;
  }

  private enter(data: SoundData, row: number): void {
    const { ram } = this;
    ram[ROW] = row;
    readFrame(data, ram[TRACK], ram[FRAME]).forEach((pattern, channel) => {
      const played = pattern === NONE ? undefined : this.parts[channel].read(data, readRow(data, pattern, row));
      if (played?.command === 'jump') this.jump = { frame: played.x, row: played.y * ROWS_PER_BEAT };
    });
  }
}
