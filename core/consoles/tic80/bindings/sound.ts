import { LuaError } from '../../../lua/runtime/errors';
import { isInteger } from '../../../lua/runtime/lua53/representation';
import { LuaTable } from '../../../lua/runtime/table';
import { isNumber, type Native, NO_VALUES, truthy, type Value } from '../../../lua/runtime/values';
import type { Bindings } from '../../api';
import type { SOUND_API } from '../api/sound';
import type { SoundChip } from '../sound/chip';
import { CHANNEL_COUNT, MAX_VOLUME, SFX_COUNT, TRACK_COUNT } from '../sound/layout';
import { noteNamed } from '../sound/notes';
import { real, whole } from './arguments';

/** Nothing where the sound's own note is to play. */
function noteOf(value: Value): number | undefined {
  if (isInteger(value)) return whole(value);
  // The console takes a float for a name, so only those that print in three characters get by.
  const isName = isNumber(value)
    ? /^\d(\.\d)?$/.test(String(real(value)))
    : typeof value !== 'string' || value.length === 3;
  if (!isName) throw new LuaError('invalid note, should be like C#4');
  return typeof value === 'string' ? noteNamed(value) : undefined;
}

function volumesOf(value: Value): number[] {
  const sides = value instanceof LuaTable ? [value.get(1), value.get(2)] : [value, value];
  return sides.map((side) => whole(side) & MAX_VOLUME);
}

// As on the console, an argument has its default only when it is left out: nil counts as 0, or as false.
export function soundBindings(chip: SoundChip): Bindings<typeof SOUND_API, Native> {
  return {
    sfx(id, name, frames, on, volume, speed) {
      const count = arguments.length;
      if (count === 0) throw new LuaError('invalid sfx params');
      const [sfx, channel] = [whole(id), whole(on)];
      if (sfx >= SFX_COUNT) throw new LuaError('unknown sfx index');
      const note = noteOf(name);
      if (channel < 0 || channel >= CHANNEL_COUNT) throw new LuaError('unknown channel');
      const duration = count >= 3 ? whole(frames) : -1;
      const [left, right] = volumesOf(count >= 5 ? volume : MAX_VOLUME);
      if (sfx < 0) chip.stopSfx(channel);
      else chip.playSfx(channel, { sfx, note, duration, left, right, speed: count >= 6 ? whole(speed) : undefined });
      return NO_VALUES;
    },

    music(id, frame, row, loop, sustain, tempo, speed) {
      const count = arguments.length;
      const track = count >= 1 ? whole(id) : -1;
      if (track >= TRACK_COUNT) throw new LuaError('invalid music track index');
      if (track < 0) chip.stopMusic();
      else {
        chip.playMusic({
          track,
          frame: Math.max(0, whole(frame)),
          row: Math.max(0, whole(row)),
          loop: count < 4 || truthy(loop),
          sustain: truthy(sustain),
          tempo: count >= 6 && whole(tempo) >= 0 ? whole(tempo) : undefined,
          speed: count >= 7 && whole(speed) >= 0 ? whole(speed) : undefined,
        });
      }
      return NO_VALUES;
    },
  };
}
