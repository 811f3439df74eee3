// Every pitched instrument is two voices, the second half as loud. They play in unison unless detuned.
// Shapes, levels and tunings are as documented by zepto8 (Sam Hocevar) and libp8synth (ridgekuhn).

import { sfxAddress, WAVE_LENGTH, Waveform } from './layout';
import type { Tone } from './tone';

/** A wave table holds two periods, since the buzzing saw repeats only after two. Its last entry repeats its first. */
export const TABLE_PERIODS = 2;

interface Timbre {
  readonly first: Float32Array;
  readonly second: Float32Array;
  /** The second voice's frequency over the first's. */
  readonly ratio: number;
  readonly gain: number;
}

/** The level at a time in periods. */
type Shape = (time: number) => number;

const STEPS_PER_PERIOD = 1024;

/** Straight lines through `[time, level]` corners that span one period, and `peak` times as high. */
function polyline(peak: number, ...corners: [number, number][]): Shape {
  return (time) => {
    const within = time % 1;
    const next = corners.findIndex(([at]) => at > within);
    const [[fromTime, from], [toTime, to]] = [corners[next - 1], corners[next]];
    return peak * (from + ((to - from) * (within - fromTime)) / (toTime - fromTime));
  };
}

const ramp = (crest: number): Shape => polyline(3 / 8, [0, -1], [crest, 1], [1, -1]);
const rectangle = (edge: number, peak = 3 / 16): Shape => polyline(peak, [0, -1], [edge, -1], [edge, 1], [1, 1]);
const triangle = ramp(1 / 2);
const saw = polyline(1 / 4, [0, -1], [1, 1]);
const organ = polyline(1 / 4, [0, -1], [1 / 4, 1], [1 / 2, -1], [3 / 4, 1 / 3], [1, -1]);
const tiltedSaw = ramp(7 / 8);
const buzzingTriangle: Shape = (time) => 0.75 * triangle(time) + 0.25 * tiltedSaw(time);

function tabulate(shape: Shape): Float32Array {
  const steps = STEPS_PER_PERIOD * TABLE_PERIODS;
  return Float32Array.from({ length: steps + 1 }, (_, step) => shape((step % steps) / STEPS_PER_PERIOD));
}

interface Instrument {
  readonly plain: Shape;
  /** The first voice, and the second if it differs. */
  readonly buzzing: readonly [Shape, Shape?];
  /** For detune 0, 1 and 2, the second voice's frequency in 256ths of the first's. */
  readonly tunings: readonly number[];
  readonly detunedGain: number;
}

const CHORUS = { tunings: [256, 255, 510], detunedGain: 1.25 };

const INSTRUMENTS: Readonly<Record<number, Instrument>> = {
  [Waveform.triangle]: { plain: triangle, buzzing: [buzzingTriangle], tunings: [256, 193, 384], detunedGain: 1 },
  [Waveform.tiltedSaw]: { plain: tiltedSaw, buzzing: [ramp(0.975)], ...CHORUS },
  [Waveform.saw]: {
    plain: saw,
    buzzing: [(time) => 0.75 * saw(time), (time) => (saw(time) + saw(time / 2)) / 2],
    ...CHORUS,
  },
  [Waveform.square]: { plain: rectangle(16 / 32), buzzing: [rectangle(19 / 32)], ...CHORUS },
  [Waveform.pulse]: { plain: rectangle(22 / 32), buzzing: [rectangle(25 / 32)], ...CHORUS },
  [Waveform.organ]: { plain: organ, buzzing: [organ, rectangle(1 / 2, 3 / 32)], ...CHORUS },
  [Waveform.phaser]: { plain: triangle, buzzing: [buzzingTriangle], tunings: [254, 250, 508], detunedGain: 1 },
};

const tables = new Map<Shape, Float32Array>();

function tableOf(shape: Shape): Float32Array {
  let table = tables.get(shape);
  if (!table) tables.set(shape, (table = tabulate(shape)));
  return table;
}

const drawnTable = new Float32Array(WAVE_LENGTH * TABLE_PERIODS + 1);

/** For any tone but noise. A drawn waveform's table is valid until the next call. */
export function timbreOf(ram: Uint8Array, tone: Tone): Timbre {
  const { buzz, detune } = tone.filters;
  if (tone.drawn) {
    const start = sfxAddress(tone.waveform);
    for (let step = 0; step < drawnTable.length; step++) {
      drawnTable[step] = ((ram[start + (step % WAVE_LENGTH)] << 24) >> 24) / 256;
    }
    return { first: drawnTable, second: drawnTable, ratio: CHORUS.tunings[detune] / 256, gain: 1 };
  }
  const { plain, buzzing, tunings, detunedGain } = INSTRUMENTS[tone.waveform];
  const [first, second = first] = buzz ? buzzing : [plain];
  return {
    first: tableOf(first),
    second: tableOf(second),
    ratio: tunings[detune] / 256,
    gain: detune > 0 ? detunedGain : 1,
  };
}
