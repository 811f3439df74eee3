import * as sound from '../sound/layout';
import { nameOfNote } from '../sound/notes';

export function describeSfx(sfx: number, rom?: Uint8Array, bank = 0): string | undefined {
  if (sfx === sound.NONE) return 'Stops the sound on a channel.';
  if (sfx < 0 || sfx >= sound.SFX_COUNT) return `Sounds go from 0 to ${sound.SFX_COUNT - 1}.`;
  if (!rom) return undefined;
  const data = sound.soundInBank(rom, bank);
  const size = data.sfx.length / sound.SFX_COUNT;
  if (data.sfx.subarray(sfx * size, (sfx + 1) * size).every((byte) => byte === 0)) return 'Not edited yet.';

  const { note, speed, loops } = sound.readSettings(data, sfx);
  const steps = Array.from({ length: sound.SFX_STEPS }, (_, step) => sound.readStep(data, sfx, step));
  const heard = steps.findLastIndex(({ volume }) => volume > 0) + 1;
  const fades = loops.volume.size === 0 && heard < sound.SFX_STEPS;
  const ending = fades ? `It is silent from step ${heard} on.` : 'It sounds until it is stopped.';
  return `Note ${nameOfNote(note)} at speed ${speed}. ${ending}`;
}

export function describeMusic(track: number, rom?: Uint8Array): string | undefined {
  if (track < 0) return 'Stops the music.';
  if (track >= sound.TRACK_COUNT) return `Tracks go from 0 to ${sound.TRACK_COUNT - 1}.`;
  if (!rom) return undefined;
  const data = sound.soundInBank(rom, 0);
  let frames = 0;
  while (frames < sound.TRACK_FRAMES && sound.readFrame(data, track, frames).some((part) => part !== sound.NONE))
    frames++;
  if (frames === 0) return 'Empty.';
  const { tempo, speed, rows } = sound.readTrack(data, track);
  return `${frames} ${frames === 1 ? 'frame' : 'frames'} of ${rows} rows, at tempo ${tempo} and speed ${speed}.`;
}
