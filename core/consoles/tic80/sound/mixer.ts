// The console's signals hold a level and then jump. Sampling that directly would fold its overtones back as noise,
// so each jump is spread over a few samples as a low-passed impulse, and the output is the running sum of those.
import { FRAME_RATE } from '../memory-map';

export const SAMPLE_RATE = 44100;
export const FRAME_SAMPLES = SAMPLE_RATE / FRAME_RATE;
/** The console times its sound in these. */
export const FRAME_CLOCKS = 34816;

const TAPS = 16;
/** How finely a jump is placed between two samples. */
const PHASES = 256;
/** As a share of the sample rate: low enough that little is left at half of it. */
const CUTOFF = 0.4;
/** What the sum keeps from one sample to the next. It takes out the constant part, below about 14 Hz. */
const LEAK = 1 - 1 / 512;
/** Less than 16 bits can hold. */
const INAUDIBLE = 2 ** -17;

/** A sinc under a Blackman window, with a sum of 1. */
function impulse(phase: number): number[] {
  const taps = Array.from({ length: TAPS }, (_, tap) => {
    const offset = tap + 1 - TAPS / 2 - (phase + 0.5) / PHASES;
    const angle = (2 * Math.PI * offset) / TAPS;
    return (
      (Math.sin(2 * Math.PI * CUTOFF * offset) / offset) * (0.42 + 0.5 * Math.cos(angle) + 0.08 * Math.cos(2 * angle))
    );
  });
  const sum = taps.reduce((a, b) => a + b);
  return taps.map((tap) => tap / sum);
}

const IMPULSES = new Float64Array(PHASES * TAPS);
let hasImpulses = false;

/** Not on loading, which every command would wait for. */
function makeImpulses(): void {
  for (let phase = 0; phase < PHASES; phase++) IMPULSES.set(impulse(phase), phase * TAPS);
  hasImpulses = true;
}

/** Where a source stands, on each side. */
export interface Level {
  left: number;
  right: number;
}

/** Adds up the jumps of all sources into stereo samples. */
export class Mixer {
  /** Interleaved. What lies past the frame's end belongs to the next one. */
  private readonly slopes = new Float32Array(2 * (FRAME_SAMPLES + TAPS));
  private readonly sum: Level = { left: 0, right: 0 };
  /** How many frames `slopes` may still have something for. */
  private busyFrames = 0;

  constructor() {
    if (!hasImpulses) makeImpulses();
  }

  /** Takes a source to a new level, `clock` into the frame. */
  move(level: Level, clock: number, left: number, right: number): void {
    const leftJump = left - level.left;
    const rightJump = right - level.right;
    if (leftJump === 0 && rightJump === 0) return;
    level.left = left;
    level.right = right;
    this.busyFrames = 2;

    const { slopes } = this;
    const time = (clock * FRAME_SAMPLES) / FRAME_CLOCKS;
    const sample = Math.floor(time);
    const first = Math.floor((time - sample) * PHASES) * TAPS;
    for (let tap = first, at = 2 * sample; tap < first + TAPS; tap++, at += 2) {
      slopes[at] += leftJump * IMPULSES[tap];
      slopes[at + 1] += rightJump * IMPULSES[tap];
    }
  }

  finishFrame(out: Float32Array): void {
    const { slopes, sum } = this;
    let { left, right } = sum;
    if (this.busyFrames === 0 && Math.abs(left) + Math.abs(right) < INAUDIBLE) {
      out.fill(0);
      return;
    }
    for (let at = 0; at < 2 * FRAME_SAMPLES; at += 2) {
      left = left * LEAK + slopes[at];
      right = right * LEAK + slopes[at + 1];
      out[at] = Math.max(-1, Math.min(left, 1));
      out[at + 1] = Math.max(-1, Math.min(right, 1));
    }
    Object.assign(sum, { left, right });
    slopes.copyWithin(0, 2 * FRAME_SAMPLES).fill(0, 2 * TAPS);
    this.busyFrames = Math.max(0, this.busyFrames - 1);
  }
}
