import { Waveform } from './layout';
import { TABLE_PERIODS, timbreOf } from './timbres';
import { OCTAVE, type Tone } from './tone';

export const SAMPLE_RATE = 22050;

export interface Oscillator {
  /** Of the two voices, in periods. */
  phase: number;
  secondPhase: number;
  noiseSeed: number;
  noiseLevel: number;
}

export function newOscillator(noiseSeed: number): Oscillator {
  return { phase: 0, secondPhase: 0, noiseSeed, noiseLevel: 0 };
}

/** The console's own scale from C3 to C4, in whole hertz. A table also keeps the samples the same on every JS engine. */
const SCALE = [523, 554, 587, 622, 659, 698, 740, 784, 831, 880, 932, 984, 1046];
const SCALE_OCTAVE = 3;
/** The console keeps a phase in 16 bits, which puts the low notes slightly flat. */
const PHASE_STEPS = 0x10000;

/** How far the phase moves in a sample. */
function periodsPerSample({ pitch, bend }: Tone): number {
  const octave = Math.floor(pitch / OCTAVE);
  const degree = pitch - octave * OCTAVE;
  const below = Math.min(Math.floor(degree), OCTAVE - 1);
  const hertz = SCALE[below] + (SCALE[below + 1] - SCALE[below]) * (degree - below);
  const steps = Math.floor((hertz * PHASE_STEPS) / SAMPLE_RATE);
  const shift = octave - SCALE_OCTAVE;
  const shifted = shift < 0 ? steps >> -shift : steps << shift;
  return Math.floor(Math.min(shifted, PHASE_STEPS / 2) * bend) / PHASE_STEPS;
}

/** Fills `out` with a steady tone. */
export function oscillate(ram: Uint8Array, oscillator: Oscillator, tone: Tone, out: Float32Array): void {
  if (tone.volume === 0) out.fill(0);
  else if (tone.drawn || tone.waveform !== Waveform.noise) playVoices(ram, oscillator, tone, out);
  else playNoise(oscillator, tone, out);
}

function playVoices(ram: Uint8Array, oscillator: Oscillator, tone: Tone, out: Float32Array): void {
  const { first, second, ratio, gain } = timbreOf(ram, tone);
  const level = (gain * tone.volume) / 8;
  const step = periodsPerSample(tone);
  const secondStep = step * ratio;
  let phase = oscillator.phase;
  // Left where an earlier detuned note put it, a voice in unison could cancel the other.
  let secondPhase = ratio === 1 ? phase : oscillator.secondPhase;
  for (let i = 0; i < out.length; i++) {
    out[i] = level * (lookUp(first, phase) + lookUp(second, secondPhase) / 2);
    if ((phase += step) >= TABLE_PERIODS) phase -= TABLE_PERIODS;
    if ((secondPhase += secondStep) >= TABLE_PERIODS) secondPhase -= TABLE_PERIODS;
  }
  oscillator.phase = phase;
  oscillator.secondPhase = secondPhase;
}

function lookUp(table: Float32Array, phase: number): number {
  const place = (phase * (table.length - 1)) / TABLE_PERIODS;
  const index = place | 0;
  return table[index] + (table[index + 1] - table[index]) * (place - index);
}

/** The noise filter opens this much for each period a sample; zepto8 fitted it, and the gain, to the console's output. */
const NOISE_OPENING = 8.86;
const HIGHEST_PITCH = 63;

/** Random samples through a low-pass filter that follows the pitch. `noiz` leaves it open and `buzz` darkens it. */
function playNoise(oscillator: Oscillator, tone: Tone, out: Float32Array): void {
  const { noiz, buzz } = tone.filters;
  const opening = periodsPerSample(tone) * NOISE_OPENING * (buzz ? 1 / 4 : 1);
  const depth = 1 - Math.max(0, Math.min(tone.pitch / HIGHEST_PITCH, 1));
  const follow = noiz ? 1 : opening / (1 + opening);
  const gain = noiz ? 0.4 : 1.5 * (1 + depth * depth) * (buzz ? 1.5 : 1);
  const level = (gain * tone.volume) / 7;
  let { noiseSeed, noiseLevel } = oscillator;
  for (let i = 0; i < out.length; i++) {
    noiseSeed = (Math.imul(noiseSeed, 1664525) + 1013904223) | 0;
    noiseLevel += (noiseSeed / 0x80000000 - noiseLevel) * follow;
    out[i] = level * noiseLevel;
  }
  oscillator.noiseSeed = noiseSeed;
  oscillator.noiseLevel = noiseLevel;
}
