import { MUSIC } from '../../../../../core/consoles/pico8/memory-map';
import { SAMPLE_RATE, SoundChip } from '../../../../../core/consoles/pico8/sound/chip';
import {
  type Note,
  type SfxSettings,
  Waveform,
  writeNote,
  writeSettings,
} from '../../../../../core/consoles/pico8/sound/layout';

export const TICK = 183;
export const A2 = 33;
export const FILTER = { noiz: 2, buzz: 4, detune: 8, reverb: 24, dampen: 72 };
export const REST = { volume: 0 };

/** A sound chip with empty music, and ways to fill its RAM and listen to it. */
export function studio() {
  const ram = new Uint8Array(0x10000).fill(0x40, MUSIC, MUSIC + 256);
  const chip = new SoundChip(ram);
  return {
    ram,
    chip,
    /** Notes default to a triangle at A2 and full volume. */
    sfx(n: number, notes: Partial<Note>[], settings: Partial<SfxSettings> = {}) {
      writeSettings(ram, n, { filterByte: 0, speed: 10, loopStart: 0, loopEnd: 0, ...settings });
      const plain = { pitch: A2, instrument: Waveform.triangle, custom: false, volume: 7, effect: 0 };
      notes.forEach((note, index) => writeNote(ram, n, index, { ...plain, ...note }));
    },
    pattern(n: number, parts: number[], ...flags: ('start' | 'back' | 'stop')[]) {
      ram.set(parts, MUSIC + n * 4);
      for (const flag of flags) ram[MUSIC + n * 4 + ['start', 'back', 'stop'].indexOf(flag)] |= 0x80;
    },
    listen(ticks: number) {
      const out = new Float32Array(ticks * TICK);
      chip.render(out);
      return out;
    },
    channels: () => [46, 47, 48, 49].map((n) => chip.stat(n)),
  };
}

/** The sound of a one-off sfx. */
export function play(notes: Partial<Note>[], settings: Partial<SfxSettings>, ticks: number) {
  const { sfx, chip, listen } = studio();
  sfx(8, notes, settings);
  chip.playSfx(8);
  return listen(ticks);
}

/** From a tick on, without the part that blends in from the tick before. */
export const during = (samples: Float32Array, tick: number, ticks = 1) =>
  samples.subarray(tick * TICK + 64, (tick + ticks) * TICK);

export const peak = (samples: Float32Array) => samples.reduce((most, sample) => Math.max(most, Math.abs(sample)), 0);

/** Of a wave that rises through zero once a period. */
export function hertz(samples: Float32Array) {
  const rises = [];
  for (let i = 1; i < samples.length; i++) {
    if (samples[i - 1] < 0 && samples[i] >= 0) rises.push(i - samples[i] / (samples[i] - samples[i - 1]));
  }
  return (SAMPLE_RATE * (rises.length - 1)) / (rises.at(-1)! - rises[0]);
}

/** In semitones above C0, taking A2 as 440 Hz. */
export const pitchOf = (samples: Float32Array) => A2 + 12 * Math.log2(hertz(samples) / 440);

/** The amplitude of one frequency. */
export function strength(samples: Float32Array, frequency: number) {
  let [real, imaginary] = [0, 0];
  samples.forEach((sample, i) => {
    const angle = (2 * Math.PI * frequency * i) / SAMPLE_RATE;
    const windowed = sample * (1 - Math.cos((2 * Math.PI * i) / samples.length));
    real += windowed * Math.cos(angle);
    imaginary += windowed * Math.sin(angle);
  });
  return (2 * Math.hypot(real, imaginary)) / samples.length;
}
