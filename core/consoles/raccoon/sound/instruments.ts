// The shapes, levels and times are Raccoon's.

/** The level at `turn`, from 0 to 1, of a wave that has made `phase` turns in all. */
type Wave = (turn: number, phase: number, noise: () => number) => number;

/** From 1 at 0, down to -1 at a half and back. */
const triangle = (turn: number): number => 4 * Math.abs(turn - 0.5) - 1;
const pulse =
  (duty: number): Wave =>
  (turn) =>
    turn < duty ? 0.25 : -0.25;

const TILT = 0.9;
/** The phaser's second wave drifts away and back once in this many turns. */
const SWEEP = 128;

/** In the order of `INSTRUMENT_NAMES`. */
export const WAVES: readonly Wave[] = [
  triangle,
  (turn) => 0.406 * (2 * Math.min(turn / TILT, (1 - turn) / (1 - TILT)) - 1),
  (turn) => 0.653 * (turn < 0.5 ? turn : turn - 1),
  pulse(1 / 2),
  pulse(1 / 3),
  // Two peaks a turn, the second lower.
  (turn) => (turn < 0.5 ? 3 - 24 * Math.abs(turn - 0.25) : 1 - 16 * Math.abs(turn - 0.75)) / 9,
  (_turn, _phase, noise) => noise(),
  (turn, phase) => 0.4 * (triangle((turn + Math.abs(((phase / SWEEP) % 1) - 0.5)) % 1) - 2 * triangle(turn) - 1),
  (turn) => Math.sin(2 * Math.PI * turn),
];

/** Times are in seconds. */
interface Envelope {
  readonly attack: number;
  readonly decay: number;
  /** The level after the decay. */
  readonly sustain: number;
  readonly release: number;
}

/** In the order of `ENVELOPE_NAMES`. */
export const ENVELOPES: readonly Envelope[] = [
  { attack: 0.005, decay: 0, sustain: 1, release: 0.005 },
  { attack: 0.005, decay: 0.2, sustain: 0.5, release: 0.05 },
  { attack: 0.2, decay: 0, sustain: 1, release: 0.2 },
  { attack: 0.2, decay: 0.2, sustain: 0.5, release: 0.2 },
];

/** The level at `age` of a note that is held for `duration`. */
export function levelOf({ attack, decay, sustain, release }: Envelope, age: number, duration: number): number {
  if (age < attack) return age / attack;
  if (age < attack + decay) return 1 - ((1 - sustain) * (age - attack)) / decay;
  return age < duration ? sustain : sustain * (1 - (age - duration) / release);
}
