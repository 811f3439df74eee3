import * as at from '../memory-map';

/** Each has two bits for a channel: bit `channel` is its low switch and bit `channel + 4` its high one. */
export const ChannelRegister = {
  /** Low: half the clock rate. High: an octave down. */
  clock: at.AUDIO_HALF_RATE,
  /** Low: a long echo. High: a short one. */
  reverb: at.AUDIO_REVERB,
  /** Both cut the samples down to 4 bits, the low one rounding toward zero. */
  distort: at.AUDIO_DISTORTION,
  /** Low: a strong low-pass filter. High: a mild one. Both: the strongest. */
  dampen: at.AUDIO_LOW_PASS,
} as const;

export const LOW = 1;
export const HIGH = 2;

/** A sum of `LOW` and `HIGH`. */
export function switchesOf(ram: Uint8Array, register: number, channel: number): number {
  const bits = ram[register] >> channel;
  return (bits & 1 ? LOW : 0) | (bits & 0x10 ? HIGH : 0);
}

export function runsAtHalfClock(ram: Uint8Array, channel: number): boolean {
  return (switchesOf(ram, ChannelRegister.clock, channel) & LOW) !== 0;
}

/** What `AUDIO_PAUSE` may hold. */
export const Pause = { now: 1, never: 2 } as const;

export function smoothsPcm(ram: Uint8Array): boolean {
  return (ram[at.FEATURE_FLAGS] & at.NO_PCM_FILTER) === 0;
}
