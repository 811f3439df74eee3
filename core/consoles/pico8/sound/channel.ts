import { NONE, NOTE_COUNT, readSettings, ticksPerNote } from './layout';
import { advance, hasMoreToPlay, isLooping, noteIndex, type Playhead, playheadAt } from './playhead';
import { runsAtHalfClock } from './registers';
import { isAudible, LATEST_TICK, newSignal, playTick, type Signal, TICK_SAMPLES } from './signal';
import { nextTone, type Tone } from './tone';

/** One of the four channels. While it plays a sound effect, its part of the music moves on unheard. */
export interface Channel {
  readonly index: number;
  effect: Playhead;
  /** Ticks until the effect is cut off; `NONE` if it plays to its end. */
  effectTicksLeft: number;
  part: Playhead;
  instrument: Playhead;
  signal: Signal;
  /** At half the clock rate a tick lasts for two; this is whether its second half is still to be heard. */
  midTick: boolean;
}

export function newChannel(index: number): Channel {
  return {
    index,
    effect: playheadAt(NONE),
    effectTicksLeft: NONE,
    part: playheadAt(NONE),
    instrument: playheadAt(NONE),
    signal: newSignal(index),
    midTick: false,
  };
}

/** What the channel lets be heard. Its `sfx` is `NONE` if it is free. */
export function heard(channel: Channel): Playhead {
  return channel.effect.sfx === NONE ? channel.part : channel.effect;
}

/** `offset` and `length` are in notes; a length of 0 is the whole sfx. */
export function startEffect(ram: Uint8Array, channel: Channel, sfx: number, offset: number, length: number): void {
  const speed = ticksPerNote(readSettings(ram, sfx));
  channel.effect = playheadAt(sfx, offset * speed);
  channel.effectTicksLeft = length > 0 ? length * speed : NONE;
}

/** Adds the channel's next `TICK_SAMPLES` samples to `mix`. */
export function mixChannel(ram: Uint8Array, channel: Channel, musicVolume: number, mix: Float32Array): void {
  const { signal, midTick } = channel;
  if (!midTick) playTick(ram, signal, channel.index, step(ram, channel, musicVolume));
  channel.midTick = !midTick && runsAtHalfClock(ram, channel.index);
  if (!isAudible(signal)) return;
  const stretch = midTick || channel.midTick ? 1 : 0;
  const elapsed = midTick ? TICK_SAMPLES : 0;
  for (let i = 0; i < TICK_SAMPLES; i++) mix[i] += signal.history[LATEST_TICK + ((elapsed + i) >> stretch)];
}

/** Gives this tick's tone, and moves both playheads past it. */
function step(ram: Uint8Array, channel: Channel, musicVolume: number): Tone | undefined {
  const { effect, part } = channel;
  let tone: Tone | undefined;
  if (effect.sfx !== NONE) {
    tone = nextTone(ram, effect, channel.instrument);
    advance(ram, effect);
    if (channel.effectTicksLeft > 0) channel.effectTicksLeft--;
    if (channel.effectTicksLeft === 0 || !hasMoreToPlay(ram, effect)) effect.sfx = NONE;
  } else if (part.sfx !== NONE) {
    tone = nextTone(ram, part, channel.instrument);
    tone = { ...tone, volume: tone.volume * musicVolume };
  }
  if (part.sfx !== NONE) {
    advance(ram, part);
    // In music an sfx's length sets only how long the pattern is, so a part plays on past it.
    if (!isLooping(ram, part) && noteIndex(ram, part) >= NOTE_COUNT) part.sfx = NONE;
  }
  return tone;
}
