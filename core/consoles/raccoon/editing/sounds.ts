import { upTo } from '../../../editing/score';
import { bytesOfHex, hexOf } from '../../../editing/shelf';
import type { Sound, Sounds } from '../../../editing/sounds';
import { LEGEND } from '../legend';
import * as layout from '../sound/layout';
import { SHAPE } from './music-score';
import { SoundAudition } from './sounds-audition';
import { soundPart } from './sounds-columns';
import { settingsOf } from './sounds-settings';

function formOf(sound: number): Sound {
  const part = soundPart(sound);
  const [note, volume, effect] = part.columns;
  const shared = { part, playhead: 0, color: '#29a0ff' };
  return {
    part,
    hasTracker: true,
    lanes: [
      { ...shared, label: 'Pitch', column: note, look: 'notes', weight: 5 },
      { ...shared, label: 'Volume', column: volume, look: 'bars', weight: 1 },
      { ...shared, label: 'Effect', column: effect, look: 'icons', weight: 0, color: effect },
    ],
    settings: settingsOf(sound),
  };
}

export const SOUNDS: Sounds = {
  noun: 'sound',
  count: layout.SOUND_COUNT,
  blank: new Uint8Array(layout.SOUND_SIZE),
  bytesOf: (data, _bank, sound) => data.subarray(layout.soundAt(sound), layout.soundAt(sound + 1)),
  toText: (items) => items.map((item) => hexOf(item)).join('\n'),
  fromText: (text) => text.match(/[\da-f]{132}/gi)?.map((digits) => bytesOfHex(digits)),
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
