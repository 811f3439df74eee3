import { CHANNEL_STATE_SIZE, CHANNELS, MUSIC_STATE, REGISTER_SIZE, SOUND_REGISTERS, SOUND_STATE } from '../memory-map';
import { NOTE_COUNT, noteAt, periodOf, rowAfter, soundAt, TICKS_PER_FRAME, tracksOf } from './layout';

/** In a register's first byte, for a note that begins in this frame, and in the music's, while it plays. */
export const ON = 0x80;
const CHANNEL_LOOPS = 3;
const CHANNEL_TIME = 4;
const ROW_LENGTH = MUSIC_STATE + 1;
const ROW_TIME = MUSIC_STATE + 3;

const timeAt = (channel: number): number => SOUND_STATE + channel * CHANNEL_STATE_SIZE + CHANNEL_TIME;

/** What a channel has been asked to play. */
interface Request {
  readonly sound: number;
  readonly firstNote: number;
  /** In notes. */
  readonly length: number;
  readonly loops: number;
}

/** Turns sounds and music into notes in the sound registers. All of its state is in RAM, where a cart may change it. */
export class Sequencer {
  private readonly words: DataView;

  constructor(private readonly ram: Uint8Array) {
    this.words = new DataView(ram.buffer);
  }

  /** The first that is idle, or else the last. */
  get freeChannel(): number {
    let channel = 0;
    while (channel < CHANNELS - 1 && this.requestOf(channel).length !== 0) channel++;
    return channel;
  }

  /** Nothing while no music plays. */
  get row(): number | undefined {
    const state = this.ram[MUSIC_STATE];
    return state & ON ? state & ~ON : undefined;
  }

  /** Whether the music moves on with the next frame. */
  get isRowOver(): boolean {
    const length = this.words.getUint16(ROW_LENGTH);
    return this.row !== undefined && length > 0 && this.words.getUint16(ROW_TIME) >= length;
  }

  /** The last note that a channel has begun, and in which of its loops, from 0; nothing while it is idle. */
  placeOf(channel: number): { note: number; pass: number } | undefined {
    const { sound, firstNote, length, loops } = this.requestOf(channel);
    const time = this.words.getUint16(timeAt(channel));
    if (length * loops === 0 || time === 0) return undefined;
    const played = Math.floor((time - 1) / periodOf(this.ram, sound));
    return { note: firstNote + (played % length), pass: Math.floor(played / length) };
  }

  /** Makes the loop that a channel is in its last. */
  endLoops(channel: number): void {
    this.stateOf(channel)[CHANNEL_LOOPS] = (this.placeOf(channel)?.pass ?? 0) + 1;
  }

  requestOf(channel: number): Request {
    const [sound, firstNote, length, loops] = this.stateOf(channel);
    return { sound, firstNote, length, loops };
  }

  play(channel: number, { sound, firstNote, length, loops }: Request): void {
    this.stateOf(channel).set([sound, firstNote, length, loops, 0, 0]);
  }

  /** A negative row only stops the music. */
  playMusic(row: number): void {
    // Raccoon silences channels by their track's number, although it starts a row's sounds from channel 0 on.
    const tracks = this.row === undefined ? [] : tracksOf(this.ram, this.row);
    tracks.forEach((sound, track) => sound !== undefined && this.stateOf(track).fill(0));
    this.goToRow(row < 0 ? undefined : row);
  }

  /** Moves on by a frame. */
  tick(): void {
    this.tickMusic();
    for (let channel = 0; channel < CHANNELS; channel++) this.tickChannel(channel);
  }

  private stateOf(channel: number): Uint8Array {
    const at = SOUND_STATE + channel * CHANNEL_STATE_SIZE;
    return this.ram.subarray(at, at + CHANNEL_STATE_SIZE);
  }

  private goToRow(row: number | undefined): void {
    this.ram[MUSIC_STATE] = row === undefined ? 0 : row | ON;
    if (row !== undefined) this.words.setUint16(ROW_TIME, 0);
  }

  private tickMusic(): void {
    const { words } = this;
    if (this.row !== undefined && this.isRowOver) this.goToRow(rowAfter(this.ram, this.row));
    if (this.row === undefined) return;
    const time = words.getUint16(ROW_TIME);
    if (time === 0) this.beginRow(this.row);
    words.setUint16(ROW_TIME, time + TICKS_PER_FRAME);
  }

  /** It lasts as long as its slowest sound, and the others repeat as often as they fit. */
  private beginRow(row: number): void {
    const sounds = tracksOf(this.ram, row).filter((sound) => sound !== undefined);
    const periods = sounds.map((sound) => periodOf(this.ram, sound));
    const slowest = Math.max(0, ...periods);
    sounds.forEach((sound, channel) =>
      this.play(channel, { sound, firstNote: 0, length: NOTE_COUNT, loops: Math.floor(slowest / periods[channel]) }),
    );
    this.words.setUint16(ROW_LENGTH, slowest * NOTE_COUNT);
  }

  private tickChannel(channel: number): void {
    const { ram, words } = this;
    const register = SOUND_REGISTERS + channel * REGISTER_SIZE;
    const { sound, firstNote, length, loops } = this.requestOf(channel);
    ram[register] &= ~ON;
    if (length * loops === 0) return;

    const [time, period] = [words.getUint16(timeAt(channel)), periodOf(ram, sound)];
    words.setUint16(timeAt(channel), time + TICKS_PER_FRAME);
    const played = Math.ceil(time / period);
    const delay = played * period - time;
    if (delay >= TICKS_PER_FRAME) return;

    const timbre = ram[soundAt(sound) + 1];
    const note = noteAt(sound, firstNote + (played % length));
    if (played < length * loops) {
      ram.set([ON | period, timbre, (delay << 6) | (ram[note] & 63), ram[note + 1]], register);
    } else {
      // A sound ends with a silent note.
      ram.set([ON, ram[register + 1], delay << 6, 0], register);
      this.stateOf(channel).fill(0);
    }
  }
}
