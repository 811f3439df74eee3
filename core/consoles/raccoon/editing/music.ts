import type { Lane, Music, Setting } from '../../../editing/music';
import { NOTE_COUNT, periodOf, periodOfRow, tracksOf } from '../sound/layout';
import { MusicAudition } from './music-audition';
import { RaccoonScore } from './music-score';
import { SOUNDS } from './sounds';
import { soundPart } from './sounds-columns';
import { settingsOf } from './sounds-settings';

/** A sound that is faster than the slowest of its row repeats as often as it fits whole. */
function remarkOn(period: number, slowest: number): Lane['remark'] {
  if (period === slowest) return undefined;
  const passes = Math.floor(slowest / period);
  const plays = `It plays ${passes === 1 ? 'once' : `${passes} times`} in this row`;
  if (slowest % period === 0) return { text: `${passes} times`, title: `${plays}.`, isWarning: false };
  const title = `${plays} and then rests, since its period of ${period} does not go into the row's ${slowest}.`;
  return { text: 'Ends early', title, isWarning: true };
}

function lanesOf(data: Uint8Array, row: number): Lane[] {
  return tracksOf(data, row).map((sound) => {
    if (sound === undefined) return { grid: { ...soundPart(0), isOff: true }, played: 0 };
    const remark = remarkOn(periodOf(data, sound), periodOfRow(data, row));
    return { grid: soundPart(sound), played: NOTE_COUNT, remark };
  });
}

const PART_SETTINGS = settingsOf(0).map(({ label, doc, min, max, names }, index): Setting => ({
  label,
  title: doc,
  min,
  max,
  names,
  read: (data, _bank, sound) => settingsOf(sound)[index].read(data),
  write: (data, _bank, sound, value) => settingsOf(sound)[index].write(data, value),
}));

export const MUSIC: Music = {
  startsBy: 'step',
  marks: [
    { label: 'Loop start', icon: 'loopStart', key: '[' },
    { label: 'Loop end', icon: 'loopEnd', key: ']' },
    { label: 'Stop', icon: 'stop', key: '.' },
  ],
  trackSettings: [],
  partSettings: PART_SETTINGS,
  canSustain: false,
  keys: {},
  score: (data) => new RaccoonScore(data),
  rows: () => NOTE_COUNT,
  lanes: (data, { step }) => lanesOf(data, step),
  soundAt: (_data, _bank, sound) => sound,
  auditionRow: (data, bank, sound, row) => SOUNDS.audition(data, bank, sound, { from: row, rows: 1 }),
  audition: (data, cue) => new MusicAudition(data, cue),
};
