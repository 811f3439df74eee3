import { FRAME_RATE } from '../memory-map';
import { CHANNEL_COUNT, MAX_VOLUME, WAVE_STEPS } from './layout';
import { FRAME_CLOCKS, type Level, type Mixer } from './mixer';
import type { Tone } from './registers';

/** The channels and the PCM each have this much of the output's range. */
const SHARE = 1 / (CHANNEL_COUNT + 1);
const CLOCK_RATE = FRAME_CLOCKS * FRAME_RATE;
const [SHORTEST_STEP, LONGEST_STEP] = [10, 4096];
/** Noise takes this many steps for each hertz of its frequency. */
const NOISE_STEPS = 16;
/** The taps of the noise's shift register: 17 bits hiss, and 5 bits buzz. */
const [HISS, BUZZ] = [0x12000, 0x14];

/** In clocks. The console's divider runs one short, which makes high notes a little sharp. */
function stepLength(stepsPerSecond: number): number {
  return Math.max(SHORTEST_STEP, Math.min(Math.floor(CLOCK_RATE / stepsPerSecond) - 1, LONGEST_STEP));
}

/** A waveform that lies flat at the bottom stands for hiss, and one flat at the top for buzz. */
function noiseTaps(wave: Uint8Array): number | undefined {
  if (wave.some((byte) => byte !== wave[0])) return undefined;
  return wave[0] === 0 ? HISS : wave[0] === 0xff ? BUZZ : undefined;
}

/** Sounds one channel's register. */
export class Oscillator {
  private readonly level: Level = { left: 0, right: 0 };
  /** When the next step is due, in clocks from the start of the frame. */
  private clock = 0;
  private step = 0;
  private noise = 1;

  play({ frequency, volume, left, right, wave }: Tone, mixer: Mixer): void {
    if (volume === 0 || left + right === 0) {
      mixer.move(this.level, this.clock, 0, 0);
      this.clock = 0;
      return;
    }
    const gain = (SHARE * volume) / MAX_VOLUME ** 3;
    const taps = noiseTaps(wave);
    const length = stepLength(frequency * (taps ? NOISE_STEPS : WAVE_STEPS));
    for (; this.clock < FRAME_CLOCKS; this.clock += length) {
      const height = gain * (taps ? this.nextNoise(taps) : this.nextHeight(wave));
      mixer.move(this.level, this.clock, height * left, height * right);
    }
    this.clock -= FRAME_CLOCKS;
  }

  private nextHeight(wave: Uint8Array): number {
    const { step } = this;
    this.step = (step + 1) % WAVE_STEPS;
    return (wave[step >> 1] >> ((step & 1) * 4)) & 15;
  }

  private nextNoise(taps: number): number {
    const bit = this.noise & 1;
    // Going from hiss to buzz can empty the register, and it would stay empty.
    this.noise = (this.noise >> 1) ^ (bit * taps) || 1;
    return bit * MAX_VOLUME;
  }
}

/** Sounds unsigned 8-bit samples that fill one frame. */
export function playPcm(samples: Uint8Array, level: Level, mixer: Mixer): void {
  for (let index = 0; index < samples.length; index++) {
    const height = (SHARE * samples[index]) / 255;
    mixer.move(level, (index * FRAME_CLOCKS) / samples.length, height, height);
  }
}
