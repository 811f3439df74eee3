import type { Sounds } from '../../../editing/sounds';
import { SFX_COUNT, soundInBank } from '../sound/layout';
import { SoundAudition } from './sounds-audition';

export const SOUNDS: Sounds = {
  count: SFX_COUNT,
  isEmpty(data, bank, sound) {
    const { sfx } = soundInBank(data, bank);
    const size = sfx.length / SFX_COUNT;
    return sfx.subarray(sound * size, (sound + 1) * size).every((byte) => byte === 0);
  },
  audition: (data, bank, sound, cue = {}) => new SoundAudition(data, bank, sound, cue),
};
