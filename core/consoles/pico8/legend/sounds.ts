import * as sound from '../sound/layout';
import { SAMPLE_RATE } from '../sound/oscillator';
import { TICK_SAMPLES } from '../sound/signal';

const COMMANDS = new Map([
  [-1, 'Stops the sound on a channel, or on all of them.'],
  [-2, 'Lets the sound on a channel run out of its loop.'],
]);

export function describeSfx(sfx: number, rom?: Uint8Array): string | undefined {
  if (sfx < 0 || sfx >= sound.SFX_COUNT) return COMMANDS.get(sfx) ?? `Sounds go from 0 to ${sound.SFX_COUNT - 1}.`;
  if (!rom) return undefined;
  const settings = sound.readSettings(rom, sfx);
  if (sound.isDrawnWave(settings)) return 'A drawn waveform, for other sounds to use as an instrument.';

  const length = sound.loops(settings) ? settings.loopEnd : sound.lengthOf(settings);
  const heard = Array.from(
    { length: Math.min(length, sound.NOTE_COUNT) },
    (_, index) => sound.readNote(rom, sfx, index).volume > 0,
  );
  const count = heard.filter(Boolean).length;
  if (count === 0) return 'Empty.';
  const seconds = ((heard.lastIndexOf(true) + 1) * sound.ticksPerNote(settings) * TICK_SAMPLES) / SAMPLE_RATE;
  const ending = sound.loops(settings)
    ? `looping over notes ${settings.loopStart} to ${settings.loopEnd - 1}`
    : `lasting ${seconds.toFixed(2)} s`;
  return `${count} ${count === 1 ? 'note' : 'notes'} at speed ${settings.speed}, ${ending}.`;
}

export function describeMusic(first: number, rom?: Uint8Array): string | undefined {
  if (first === sound.NONE) return 'Stops the music.';
  if (first < 0 || first >= sound.PATTERN_COUNT) return `Patterns go from 0 to ${sound.PATTERN_COUNT - 1}.`;
  if (!rom) return undefined;
  const patterns = Array.from({ length: sound.PATTERN_COUNT }, (_, index) => sound.readPattern(rom, index));
  const sounds = patterns.map(({ parts }) => parts.filter((sfx) => sfx !== sound.NONE));
  if (sounds[first].length === 0) return 'Empty.';

  const last = patterns.findIndex(
    ({ loopBack, stop }, index) => index >= first && (loopBack || stop || !sounds[index + 1]?.length),
  );
  const loopStart = patterns.findLastIndex((pattern, index) => index <= last && pattern.loopStart);
  const ending = patterns[last].loopBack && !patterns[last].stop ? `goes back to ${Math.max(loopStart, 0)}` : 'stops';
  const span = last === first ? `pattern ${first}` : `patterns ${first} to ${last}`;
  return `Plays ${span}, then ${ending}. It starts with sfx ${sounds[first].join(', ')}.`;
}
