import type { Native } from '../../../lua/runtime/values';
import type { Bindings } from '../../api';
import type { SOUND_API } from '../api/sound';
import { CHANNELS } from '../memory-map';
import { NOTE_COUNT } from '../sound/layout';
import type { Sequencer } from '../sound/sequencer';
import { real } from './arguments';

export function soundBindings(sequencer: Sequencer): Bindings<typeof SOUND_API, Native> {
  return {
    sfx(sound, wanted = -1, firstNote = 0, length = NOTE_COUNT, loops = 1) {
      const channel = real(wanted) < 0 ? sequencer.freeChannel : real(wanted);
      const request = { sound: real(sound), firstNote: real(firstNote), length: real(length), loops: real(loops) };
      // Raccoon plays nothing on any other channel either.
      if (Number.isInteger(channel) && channel < CHANNELS) sequencer.play(channel, request);
      return undefined;
    },
    mus: (row) => void sequencer.playMusic(real(row)),
  };
}
