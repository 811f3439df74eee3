import type { Channel } from './channel';
import { lengthOf, loops, NONE, PATTERN_COUNT, readPattern, readSettings, ticksPerNote } from './layout';
import { SAMPLE_RATE } from './oscillator';
import { playheadAt } from './playhead';
import { runsAtHalfClock } from './registers';
import { TICK_SAMPLES } from './signal';

/** The music that is playing. */
export interface Song {
  /** `NONE` if there is none. */
  pattern: number;
  patternsPlayed: number;
  /** Into the pattern. */
  ticks: number;
  patternTicks: number;
  /** The channel whose sfx sets the pattern's length, and whose clock therefore counts. */
  leader: number;
  /** Bit n keeps `sfx` from choosing channel n. */
  reservedChannels: number;
  /** 0 to 1. */
  volume: number;
  fadePerTick: number;
}

export function newSong(): Song {
  return {
    pattern: NONE,
    patternsPlayed: 0,
    ticks: 0,
    patternTicks: 0,
    leader: 0,
    reservedChannels: 0,
    volume: 1,
    fadePerTick: 0,
  };
}

/** The share of a fade of that many milliseconds that one tick takes. */
export function fadeStep(milliseconds: number): number {
  return (1000 * TICK_SAMPLES) / SAMPLE_RATE / milliseconds;
}

export function stopSong(song: Song, channels: readonly Channel[]): void {
  Object.assign(song, newSong());
  for (const channel of channels) channel.part.sfx = NONE;
}

/** The part that sets a pattern's length: the leftmost that ends, or if all loop, the slowest. */
export function leaderOf(ram: Uint8Array, pattern: number): { channel: number; ticks: number } | undefined {
  const parts = pattern < PATTERN_COUNT ? readPattern(ram, pattern).parts : [];
  const playing = parts.flatMap((sfx, channel) => {
    if (sfx === NONE) return [];
    const settings = readSettings(ram, sfx);
    return [{ channel, loops: loops(settings), ticks: lengthOf(settings) * ticksPerNote(settings) }];
  });
  if (playing.length === 0) return undefined;
  return playing.find((part) => !part.loops) ?? playing.reduce((a, b) => (b.ticks > a.ticks ? b : a));
}

/** An empty pattern, or one past the last, stops the song. */
export function enterPattern(ram: Uint8Array, song: Song, channels: readonly Channel[], pattern: number): void {
  const leader = leaderOf(ram, pattern);
  if (!leader) return stopSong(song, channels);

  const { parts } = readPattern(ram, pattern);
  song.pattern = pattern;
  song.ticks = 0;
  song.patternTicks = leader.ticks;
  song.leader = leader.channel;
  for (const channel of channels) channel.part = playheadAt(parts[channel.index]);
}

/** Moves the song past the tick that the channels have just played. */
export function advanceSong(ram: Uint8Array, song: Song, channels: readonly Channel[]): void {
  if (song.pattern === NONE) return;
  song.volume = Math.min(1, song.volume + song.fadePerTick);
  if (song.volume <= 0) return stopSong(song, channels);
  song.ticks += runsAtHalfClock(ram, song.leader) ? 0.5 : 1;
  if (song.ticks < song.patternTicks) return;

  const { stop, loopBack } = readPattern(ram, song.pattern);
  if (stop) return stopSong(song, channels);
  song.patternsPlayed++;
  enterPattern(ram, song, channels, loopBack ? loopStartFor(ram, song.pattern) : song.pattern + 1);
}

export function loopStartFor(ram: Uint8Array, pattern: number): number {
  while (pattern > 0 && !readPattern(ram, pattern).loopStart) pattern--;
  return pattern;
}
