import type { Lane, Music } from '../../../editing/music';
import { NOTE_COUNT, tracksOf } from '../sound/layout';
import { MusicAudition } from './music-audition';
import { RaccoonScore } from './music-score';
import { SOUNDS } from './sounds';
import { soundPart } from './sounds-columns';
import { periodSetting } from './sounds-settings';

function laneOf(sound: number | undefined): Lane {
  if (sound === undefined) return { grid: { ...soundPart(0), isOff: true }, played: 0 };
  return { grid: soundPart(sound), played: NOTE_COUNT };
}

const { label, doc, min, max } = periodSetting(0);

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
      label,
      title: doc,
      min,
      max,
      read: (data, _bank, sound) => periodSetting(sound).read(data),
      write: (data, _bank, sound, period) => periodSetting(sound).write(data, period),
    },
  ],
  canSustain: false,
  keys: {},
  score: (data) => new RaccoonScore(data),
  rows: () => NOTE_COUNT,
  lanes: (data, { step }) => tracksOf(data, step).map(laneOf),
  soundAt: (_data, _bank, sound) => sound,
  auditionRow: (data, bank, sound, row) => SOUNDS.audition(data, bank, sound, { from: row, rows: 1 }),
  audition: (data, cue) => new MusicAudition(data, cue),
};
