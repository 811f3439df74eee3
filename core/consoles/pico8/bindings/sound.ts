import { type Native, NO_VALUES } from '../../../lua/runtime/values';
import type { Bindings } from '../../api';
import type { SOUND_API } from '../api/sound';
import type { Hardware } from '../hardware';
import type { SoundChip } from '../sound/chip';
import { NONE } from '../sound/layout';
import { whole, wholeOr } from './arguments';

const CALL_CYCLES = 32;
/** What `sfx` takes in place of a sound. */
const STOP = -1;
const RELEASE = -2;
/** What `sfx` takes in place of a channel. */
const STOP_EVERYWHERE = -2;

export function soundBindings(hardware: Hardware, chip: SoundChip): Bindings<typeof SOUND_API, Native> {
  return {
    sfx(...args) {
      if (args.length === 0) return NONE << 16;
      hardware.charge(CALL_CYCLES);
      const [n, channel, offset, length] = [whole(args[0]), wholeOr(args[1], NONE), whole(args[2]), whole(args[3])];
      if (n === STOP) chip.stopChannel(channel);
      else if (n === RELEASE) chip.releaseChannel(channel);
      else if (channel === STOP_EVERYWHERE) chip.stopSfx(n);
      else return chip.playSfx(n, channel, offset, length) << 16;
      return NONE << 16;
    },

    music(pattern, fade, channels) {
      hardware.charge(CALL_CYCLES);
      if (whole(pattern) < 0) chip.stopMusic(whole(fade));
      else chip.playMusic(whole(pattern), whole(fade), whole(channels));
      return NO_VALUES;
    },
  };
}
