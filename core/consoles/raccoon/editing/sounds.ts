import { upTo } from '../../../editing/score';
import type { Sound, Sounds } from '../../../editing/sounds';
import { headingIn, linesOf } from '../formats/layout';
import { PARTS } from '../formats/parts';
import { lineOf, readRows } from '../formats/rows';
import { LEGEND } from '../legend';
import * as layout from '../sound/layout';
import { SHAPE } from './music-score';
import { SoundAudition } from './sounds-audition';
import { soundPart } from './sounds-columns';
import { instrumentColumn, settingsOf } from './sounds-settings';

const [SECTION] = PARTS.filter(({ start }) => start === layout.soundAt(0));

function formOf(sound: number): Sound {
  const part = soundPart(sound);
  const [note, volume, effect] = part.columns;
  const shared = { part, playhead: 0, color: instrumentColumn(sound) };
  return {
    part,
    hasTracker: true,
    lanes: [
      { ...shared, label: 'Pitch', column: note, look: 'notes', weight: 5 },
      { ...shared, label: 'Volume', column: volume, look: 'bars', weight: 1 },
      { ...shared, label: 'Effect', column: effect, look: 'icons', weight: 0, color: effect },
    ],
    settings: settingsOf(sound).map((setting) => [setting]),
  };
}

/** Raccoon's editor does not copy sounds, so they travel as the rows of a bin's text. */
function fromText(text: string): Uint8Array[] | undefined {
  const lines = linesOf(text).filter((line) => line.text.trim() !== '' && headingIn(line) === undefined);
  const rows = readRows({ lines }, SECTION);
  if (rows.every(({ index }) => index === undefined)) return undefined;
  return rows.map(({ index, bytes, fault }, place) => {
    if (index === undefined) throw new Error(`Line ${place + 1} in the clipboard is no sound.`);
    if (fault) throw new Error(`In the clipboard, ${fault}.`);
    return bytes;
  });
}

export const SOUNDS: Sounds = {
  noun: 'sound',
  count: layout.SOUND_COUNT,
  blank: new Uint8Array(layout.SOUND_SIZE),
  bytesOf: (data, _bank, sound) => data.subarray(layout.soundAt(sound), layout.soundAt(sound + 1)),
  toText: (items, first) => items.map((item, index) => lineOf(SECTION, first + index, item)).join('\n'),
  fromText,
  keys: { semitoneUp: 'Up', semitoneDown: 'Down', octaveUp: 'Ctrl+Up', octaveDown: 'Ctrl+Down' },
  isEmpty: (data, bank, sound) => SHAPE.isBlank(SOUNDS.bytesOf(data, bank, sound)),
  part: (_bank, sound) => soundPart(sound),
  sound: (_data, _bank, sound) => formOf(sound),
  describe: (data, _bank, sound) => LEGEND.describeSfx(sound, data) ?? '',
  usesOf: (data, _bank, sound) =>
    upTo(layout.MUSIC_ROWS)
      .filter((row) => layout.tracksOf(data, row).includes(sound))
      .map((item) => ({ heading: 'Music rows', text: String(item), view: { kind: 'music', subject: { item } } })),
  audition: (data, _bank, sound, cue = {}) => new SoundAudition(data, sound, cue),
};
