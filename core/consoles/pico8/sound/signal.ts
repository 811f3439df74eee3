// One channel's path from tone to samples: oscillator, echo, distortion, low-pass filter.

import { newOscillator, type Oscillator, oscillate } from './oscillator';
import { ChannelRegister, HIGH, LOW, switchesOf } from './registers';
import { OCTAVE, SILENCE, type Tone } from './tone';

export const TICK_SAMPLES = 183;

/** Each tick blends in from the one before over this many samples, so that notes do not click. */
const BLEND_SAMPLES = 64;
const HISTORY_TICKS = 4;
/** After this long without a note the longest echo is below what 16 bits can hold. */
const RING_OUT_TICKS = 64;
/** How much of the previous sample stays, by the `dampen` filter's level and by the register's switches. */
const DAMPEN_BY_LEVEL = [0, 8 / 16, 12 / 16];
const DAMPEN_BY_SWITCHES = [0, 12 / 16, 8 / 16, 15 / 16];
const REVERB_BY_SWITCHES = [0, 2, 1, 2];

export interface Signal {
  oscillator: Oscillator;
  tone: Tone;
  /** The latest ticks of output, oldest first. */
  history: Float32Array;
  silentTicks: number;
}

export function newSignal(channel: number): Signal {
  return {
    oscillator: newOscillator(channel + 1),
    tone: SILENCE,
    history: new Float32Array(HISTORY_TICKS * TICK_SAMPLES),
    silentTicks: RING_OUT_TICKS,
  };
}

export function isAudible(signal: Signal): boolean {
  return signal.silentTicks < RING_OUT_TICKS;
}

/** Where the tick that `playTick` made last begins in `Signal.history`. */
export const LATEST_TICK = (HISTORY_TICKS - 1) * TICK_SAMPLES;

const samples = new Float32Array(TICK_SAMPLES);
const tail = new Float32Array(BLEND_SAMPLES);

/** Adds a tick to the signal's history. With no tone, the last one's echo dies away. */
export function playTick(ram: Uint8Array, signal: Signal, channel: number, next: Tone | undefined): void {
  let tone = next ?? { ...signal.tone, volume: 0 };
  signal.silentTicks = tone.volume > 0 ? 0 : Math.min(signal.silentTicks + 1, RING_OUT_TICKS);
  if (!isAudible(signal)) return;
  if (switchesOf(ram, ChannelRegister.clock, channel) & HIGH) tone = { ...tone, pitch: tone.pitch - OCTAVE };

  oscillate(ram, { ...signal.oscillator }, signal.tone, tail);
  oscillate(ram, signal.oscillator, tone, samples);
  for (let i = 0; i < BLEND_SAMPLES; i++) samples[i] = tail[i] + ((samples[i] - tail[i]) * i) / BLEND_SAMPLES;
  signal.tone = tone;

  const { history } = signal;
  const { reverb, dampen } = tone.filters;
  echo(history, Math.max(reverb, REVERB_BY_SWITCHES[switchesOf(ram, ChannelRegister.reverb, channel)]));
  distort(switchesOf(ram, ChannelRegister.distort, channel));
  const forcedDampen = DAMPEN_BY_SWITCHES[switchesOf(ram, ChannelRegister.dampen, channel)];
  lowPass(history[history.length - 1], Math.max(DAMPEN_BY_LEVEL[dampen], forcedDampen));
  history.copyWithin(0, TICK_SAMPLES);
  history.set(samples, LATEST_TICK);
}

/** Feeds back half of what came out 2 or 4 ticks ago. */
function echo(history: Float32Array, level: number): void {
  if (level === 0) return;
  const start = history.length - 2 * level * TICK_SAMPLES;
  for (let i = 0; i < TICK_SAMPLES; i++) samples[i] += history[start + i] / 2;
}

function distort(switches: number): void {
  if (switches === 0) return;
  const round = switches & LOW ? Math.trunc : Math.floor;
  for (let i = 0; i < TICK_SAMPLES; i++) samples[i] = round(samples[i] * 8) / 8;
}

function lowPass(previous: number, keep: number): void {
  if (keep === 0) return;
  for (let i = 0; i < TICK_SAMPLES; i++) previous = samples[i] += (previous - samples[i]) * keep;
}
