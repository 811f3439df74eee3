import type { Sounds } from '../../../editing/sounds';
import { isDrawnWave, NOTE_COUNT, readNote, readSettings, SFX_COUNT } from '../sound/layout';
import { SoundAudition } from './sounds-audition';
import { soundPart } from './sounds-columns';

export const SOUNDS: Sounds = {
  count: SFX_COUNT,
  isEmpty: (data, _bank, sound) =>
    !isDrawnWave(readSettings(data, sound)) &&
    Array.from({ length: NOTE_COUNT }, (_, row) => readNote(data, sound, row)).every(({ volume }) => volume === 0),
  part: (_bank, sound) => soundPart(sound),
  audition: (data, _bank, sound, cue = {}) => new SoundAudition(data, sound, cue),
};
