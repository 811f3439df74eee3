import type { Lane, Music } from '../../../editing/music';
import * as sound from '../sound/layout';
import { leaderOf } from '../sound/song';
import { MusicAudition } from './music-audition';
import { Pico8Score } from './music-score';
import { SOUNDS } from './sounds';
import { soundPart } from './sounds-columns';

function laneOf(data: Uint8Array, sfx: number, patternTicks: number): Lane {
  const settings = sfx === sound.NONE ? undefined : sound.readSettings(data, sfx);
  // A drawn waveform's bytes are not notes.
  if (!settings || sound.isDrawnWave(settings)) return { grid: { ...soundPart(0), isOff: true }, played: 0 };
  const reached = Math.ceil(patternTicks / sound.ticksPerNote(settings));
  const loop = sound.loops(settings) ? { start: settings.loopStart, end: settings.loopEnd } : undefined;
  return { grid: soundPart(sfx), played: Math.min(reached, loop?.end ?? sound.NOTE_COUNT), loop };
}

export const MUSIC: Music = {
  startsBy: 'step',
  marks: [
    { label: 'Loop start', icon: 'loopStart', key: '[' },
    { label: 'Loop end', icon: 'loopEnd', key: ']' },
    { label: 'Stop', icon: 'stop', key: '.' },
  ],
  trackSettings: [],
  partSettings: [
    {
      label: 'Speed',
      title: 'Ticks a note, of about 120 a second',
      min: 1,
      max: 255,
      read: (data, _bank, sfx) => sound.readSettings(data, sfx).speed,
      write: (data, _bank, sfx, speed) => sound.writeSettings(data, sfx, { ...sound.readSettings(data, sfx), speed }),
    },
  ],
  canSustain: false,
  keys: {},
  score: (data) => new Pico8Score(data),
  rows: () => sound.NOTE_COUNT,
  lanes: (data, { step }) =>
    sound.readPattern(data, step).parts.map((sfx) => laneOf(data, sfx, leaderOf(data, step)?.ticks ?? 0)),
  soundAt: (_data, _bank, sfx) => sfx,
  auditionRow: (data, bank, sfx, row) => SOUNDS.audition(data, bank, sfx, { from: row, rows: 1 }),
  audition: (data, cue) => new MusicAudition(data, cue),
};
