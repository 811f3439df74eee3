// What the player's graph of CPU costs the machine's thread. docs/speed.md has the method.
import { LoadLog } from '../webviews/player/timeline/load-log';
import { percentile, report } from './support/figures';

const FRAME_RATE = 60;
const MINUTE = 60 * FRAME_RATE;
const FRAMES_PER_DRAWING = 6;
const BARS = 400;
const ROUNDS = 21;

function logOf(frames: number): LoadLog {
  const log = new LoadLog();
  for (let index = 0; index < frames; index++) log.set(index, Math.random());
  return log;
}

/** Microseconds a frame, over one more minute. */
function costOf(log: LoadLog): number {
  const { length } = log;
  const start = performance.now();
  for (let index = length; index < length + MINUTE; index++) {
    log.set(index, Math.random());
    if (index % FRAMES_PER_DRAWING === 0) log.peaks(0, index + 1, BARS);
  }
  const elapsed = performance.now() - start;
  log.resize(length);
  return (1000 * elapsed) / MINUTE;
}

const [short, long] = [logOf(MINUTE), logOf(60 * MINUTE)];
const rounds = Array.from({ length: ROUNDS }, () => ({ early: costOf(short), late: costOf(long) }));
const [costs, ratios] = [rounds.map(({ late }) => late), rounds.map(({ early, late }) => late / early)];
report([
  { name: "a frame's part in the graph after an hour", value: percentile(costs, 50), unit: 'µs' },
  { name: 'over the same after a minute', value: percentile(ratios, 50), unit: '×', atMost: 1.5 },
]);
