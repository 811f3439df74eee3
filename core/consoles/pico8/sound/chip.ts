import type { SoundFormat } from '../../../machine/machine';
import { AUDIO_PAUSE } from '../memory-map';
import { type Channel, heard, mixChannel, newChannel, startEffect } from './channel';
import {
  CHANNEL_COUNT,
  NONE,
  NOTE_COUNT,
  PATTERN_COUNT,
  readSettings,
  SFX_COUNT,
  SFX_SIZE,
  sfxAddress,
  writeNote,
  writeSettings,
} from './layout';
import { parseNoteString } from './note-string';
import { SAMPLE_RATE } from './oscillator';
import { enqueue, mixPcm, newPcm, type Pcm, PCM_TARGET } from './pcm';
import { noteIndex } from './playhead';
import { Pause, smoothsPcm } from './registers';
import { TICK_SAMPLES } from './signal';
import { advanceSong, enterPattern, fadeStep, newSong, type Song, stopSong } from './song';

export { SAMPLE_RATE };
export const SOUND_FORMAT: SoundFormat = { sampleRate: SAMPLE_RATE, channels: 1 };

/** Plain data, so that a snapshot can copy it and put it back. */
interface SoundState {
  readonly channels: readonly Channel[];
  readonly song: Song;
  readonly pcm: Pcm;
  /** The four channels' current tick, of which `mixRead` samples have gone out. */
  readonly mix: Float32Array;
  mixRead: number;
}

/** Where `\a` writes its notes if it names no sfx. */
const SCRATCH_SFX = [60, 61, 62, 63];
/** Above this level the mix is squeezed, so that four channels at their loudest just fit. */
const KNEE = 0.75;
const SQUEEZE = 5;
/** Where muted channels are mixed. */
const UNHEARD = new Float32Array(TICK_SAMPLES);

function newState(): SoundState {
  return {
    channels: Array.from({ length: CHANNEL_COUNT }, (_, index) => newChannel(index)),
    song: newSong(),
    pcm: newPcm(),
    mix: new Float32Array(TICK_SAMPLES),
    mixRead: TICK_SAMPLES,
  };
}

/** PICO-8's sound: 22,050 Hz mono. It reads the notes from RAM as it goes, so a cart can rewrite what is playing. */
export class SoundChip {
  state = newState();
  /** For the music editor: bit n leaves channel n out of the mix, while it plays on. */
  mutedChannels = 0;

  constructor(private readonly ram: Uint8Array) {}

  /** Whether the cart has asked for its sound to go on under the pause menu. */
  get playsInMenu(): boolean {
    return this.ram[AUDIO_PAUSE] === Pause.never;
  }

  /** Fills `out` with the next samples, from -1 to 1. */
  render(out: Float32Array): void {
    const { ram, state } = this;
    if (ram[AUDIO_PAUSE] === Pause.now) {
      out.fill(0);
      return;
    }
    for (let i = 0; i < out.length; i++) {
      if (state.mixRead === TICK_SAMPLES) this.mixTick();
      out[i] = state.mix[state.mixRead++];
    }
    mixPcm(state.pcm, smoothsPcm(ram), out);
    for (let i = 0; i < out.length; i++) {
      const over = Math.abs(out[i]) - KNEE;
      if (over > 0) out[i] = Math.sign(out[i]) * Math.min(1, KNEE + over / SQUEEZE);
    }
  }

  /** Starts a sound effect, on a channel of its own choice if `channel` is negative. Gives the channel, or `NONE`. */
  playSfx(sfx: number, channel = NONE, offset = 0, length = 0): number {
    if (sfx < 0 || sfx >= SFX_COUNT || offset >= NOTE_COUNT) return NONE;
    const chosen = channel < 0 ? this.chooseChannel(sfx) : this.state.channels.at(channel);
    if (!chosen) return NONE;
    startEffect(this.ram, chosen, sfx, Math.max(0, offset), length);
    return chosen.index;
  }

  /** Stops the sound effect on a channel, or on all if `channel` is negative. Music plays on. */
  stopChannel(channel: number): void {
    for (const { effect } of this.channelsFor(channel)) effect.sfx = NONE;
  }

  /** Lets the sound effect on a channel, or on all if `channel` is negative, run out of its loop. */
  releaseChannel(channel: number): void {
    for (const { effect } of this.channelsFor(channel)) effect.released = true;
  }

  stopSfx(sfx: number): void {
    for (const { effect } of this.state.channels) if (effect.sfx === sfx) effect.sfx = NONE;
  }

  playMusic(pattern: number, fadeMs = 0, reservedChannels = 0): void {
    if (pattern < 0 || pattern >= PATTERN_COUNT) return;
    const { song, channels } = this.state;
    stopSong(song, channels);
    song.reservedChannels = reservedChannels;
    if (fadeMs > 0) {
      song.volume = 0;
      song.fadePerTick = fadeStep(fadeMs);
    }
    enterPattern(this.ram, song, channels, pattern);
  }

  stopMusic(fadeMs = 0): void {
    const { song, channels } = this.state;
    if (fadeMs > 0) song.fadePerTick = -song.volume * fadeStep(fadeMs);
    else stopSong(song, channels);
  }

  /** Plays the text that follows a `\a` control code. */
  playNotes(notes: string): void {
    const { sfx: named, contents } = parseNoteString(notes);
    const isIdle = (sfx: number): boolean => this.state.channels.every((channel) => heard(channel).sfx !== sfx);
    const sfx = named ?? SCRATCH_SFX.find(isIdle) ?? SCRATCH_SFX[0];
    if (contents) {
      this.ram.fill(0, sfxAddress(sfx), sfxAddress(sfx) + SFX_SIZE);
      writeSettings(this.ram, sfx, contents.settings);
      contents.notes.forEach((note, index) => writeNote(this.ram, sfx, index, note));
    }
    this.playSfx(sfx);
  }

  queuePcm(bytes: Uint8Array): void {
    enqueue(this.state.pcm, bytes);
  }

  /** Silences everything at once, echoes included. */
  stopAll(): void {
    this.state = newState();
  }

  /** The sound chip's share of `stat`, in plain integers; nothing for a number that is not its own. */
  stat(n: number): number | boolean | undefined {
    const { channels, song, pcm } = this.state;
    if (n >= 16 && n <= 26) return this.stat(n + 30);
    if (n >= 46 && n <= 49) return heard(channels[n - 46]).sfx;
    if (n >= 50 && n <= 53) {
      const head = heard(channels[n - 50]);
      return head.sfx === NONE ? NONE : noteIndex(this.ram, head);
    }
    const playing = song.pattern !== NONE;
    switch (n) {
      case 54:
        return song.pattern;
      case 55:
        return playing ? song.patternsPlayed : NONE;
      case 56:
        return playing ? Math.floor(song.ticks) : NONE;
      case 57:
        return playing;
      case 108:
        return pcm.queue.length;
      case 109:
      case 111:
        return PCM_TARGET;
      default:
        return undefined;
    }
  }

  private mixTick(): void {
    const { ram, state } = this;
    state.mix.fill(0);
    for (const channel of state.channels) {
      mixChannel(ram, channel, state.song.volume, this.mutedChannels & (1 << channel.index) ? UNHEARD : state.mix);
    }
    advanceSong(ram, state.song, state.channels);
    state.mixRead = 0;
  }

  private channelsFor(channel: number): readonly Channel[] {
    return channel < 0 ? this.state.channels : this.state.channels.slice(channel, channel + 1);
  }

  /** By preference: the one already playing this sfx, a free one, one of the music's, the one with the fastest sfx. */
  private chooseChannel(sfx: number): Channel | undefined {
    const { channels, song } = this.state;
    const open = channels.filter(({ index }) => !(song.reservedChannels & (1 << index)));
    const speedOf = ({ effect }: Channel): number => readSettings(this.ram, effect.sfx).speed;
    return (
      open.find(({ effect }) => effect.sfx === sfx) ??
      open.find((channel) => heard(channel).sfx === NONE) ??
      open.find(({ effect }) => effect.sfx === NONE) ??
      open.sort((a, b) => speedOf(b) - speedOf(a)).at(-1)
    );
  }
}
