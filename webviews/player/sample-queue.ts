import type { SoundFormat } from '../../core/machine/machine';
import type { ToSpeaker } from './protocol';

/** How late a frame's sound may come without a gap, in seconds. Each gap adds a step, up to the limit. */
const MARGIN = { first: 0.04, step: 0.02, limit: 0.2 };
/** A backlog this far past the wanted one, in seconds, is skipped rather than played late. */
const MAX_EXCESS = 0.25;
/** The machine's clock and the sound card's differ a little. Bending the pitch by this much is not heard. */
const MAX_BEND = 0.004;
/** The backlog, a sawtooth, is smoothed over about this many seconds. */
const SMOOTHING = 1;
/** Sound starts and stops over this many seconds, which avoids a click. */
const FADE = 0.003;
const CAPACITY = 1 << 17;
const WRAP = CAPACITY - 1;

/** Takes sound a frame at a time, at any rate, mono or stereo, and gives it out evenly in stereo at `outputRate`. */
export class SampleQueue {
  private readonly rings = [new Float32Array(CAPACITY), new Float32Array(CAPACITY)];
  /** The last sample given out on each side, from which to fade. */
  private readonly last = [0, 0];
  private rate = 0;
  private written = 0;
  /** In input samples, with a fraction. */
  private position = 0;
  private chunk = 0;
  private margin = MARGIN.first;
  private meanBacklog = 0;
  private playing = false;
  private resting = false;
  private gain = 0;

  constructor(private readonly outputRate: number) {}

  listenTo(machine: MessagePort): void {
    machine.onmessage = ({ data }: MessageEvent<ToSpeaker>) => {
      if (data.kind === 'samples') this.push(data.samples, data.format);
      else this.rest();
    };
  }

  push(samples: Float32Array, { sampleRate, channels }: SoundFormat): void {
    if (sampleRate !== this.rate) this.position = this.written;
    this.rate = sampleRate;
    this.chunk = samples.length / channels;
    this.resting = false;
    const [left, right] = this.rings;
    for (let i = 0; i < samples.length; i += channels, this.written++) {
      left[this.written & WRAP] = samples[i];
      right[this.written & WRAP] = samples[i + channels - 1];
    }
    if (this.backlog > this.wanted + MAX_EXCESS * sampleRate) {
      this.position = this.written - this.wanted;
      this.playing = false;
    }
  }

  /** No more is coming for now: what is left plays out, however little. */
  rest(): void {
    this.resting = true;
  }

  pull(left: Float32Array, right: Float32Array): void {
    if (!this.playing && this.backlog > 2 && (this.resting || this.backlog >= this.wanted)) {
      this.playing = true;
      this.gain = 0;
      this.meanBacklog = this.wanted - this.chunk / 2;
    }
    const step = this.playing ? this.nextStep(left.length) : 0;
    const fade = 1 / (FADE * this.outputRate);
    const { rings, last } = this;
    for (let i = 0; i < left.length; i++) {
      if (this.playing && this.backlog <= 2) this.runDry();
      if (this.playing) {
        const gain = (this.gain = Math.min(1, this.gain + fade));
        last[0] += (interpolate(rings[0], this.position) - last[0]) * gain;
        last[1] += (interpolate(rings[1], this.position) - last[1]) * gain;
        this.position += step;
      } else {
        last[0] *= 1 - fade;
        last[1] *= 1 - fade;
      }
      left[i] = last[0];
      right[i] = last[1];
    }
  }

  private get backlog(): number {
    return this.written - this.position;
  }

  /** The backlog just after a frame's sound has come on time. */
  private get wanted(): number {
    return this.chunk + this.margin * this.rate;
  }

  /** How far to move for each sample of the next block: a little faster if sound piles up, slower if it runs low. */
  private nextStep(blockLength: number): number {
    this.meanBacklog += ((this.backlog - this.meanBacklog) * blockLength) / (SMOOTHING * this.outputRate);
    const excess = (this.meanBacklog - (this.wanted - this.chunk / 2)) / (MARGIN.first * this.rate);
    return (this.rate / this.outputRate) * (1 + MAX_BEND * Math.max(-1, Math.min(1, excess * 2)));
  }

  private runDry(): void {
    this.playing = false;
    if (!this.resting) this.margin = Math.min(MARGIN.limit, this.margin + MARGIN.step);
  }
}

/** The Catmull-Rom curve through the four samples around `position`. */
function interpolate(ring: Float32Array, position: number): number {
  const index = Math.floor(position);
  const t = position - index;
  const a = ring[(index - 1) & WRAP];
  const b = ring[index & WRAP];
  const c = ring[(index + 1) & WRAP];
  const d = ring[(index + 2) & WRAP];
  return b + (t / 2) * (c - a + t * (2 * a - 5 * b + 4 * c - d + t * (3 * (b - c) + d - a)));
}
