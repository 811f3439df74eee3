// How fast a JavaScript cart can draw pixel by pixel. docs/speed.md has the method.
import { createMachine } from '../core/consoles/machines';
import { Debugger } from '../core/machine/debugger/debugger';
import { MemoryHost } from '../core/machine/memory-host';
import { percentile, report } from './support/figures';
import { openText, play } from './support/playing';

const PATH = 'plasma.rcn.json';
const FRAME_MS = 1000 / 30;
/** Long enough for the history to take snapshots. */
const ROUND = 60;
const ROUNDS = 9;

const CODE = `t = 0;
function update() {
  t++;
  if (t < 0) {
    never = true;
  }
}
function draw() {
  for (let y = 0; y < 128; y++) {
    for (let x = 0; x < 128; x++) {
      pset(x, y, ((x ^ y) + t) & 15);
    }
  }
}
`;

const { console: target, program } = openText(PATH, CODE);
const plain = createMachine(target, program, { host: new MemoryHost(), seed: 0 });
const debug = new Debugger((host) => createMachine(target, program, { host, seed: 0, debug: true }), {
  host: new MemoryHost(),
});
debug.breakpoints.setInFile(PATH, [{ line: CODE.split('\n').findIndex((line) => line.includes('never')) + 1 }]);

// The two take turns, so that whatever else the computer does falls on both.
const rounds = Array.from({ length: ROUNDS }, () =>
  [plain, debug].map((runner) => play((input) => runner.run(input), ROUND) / ROUND),
);
if (plain.ram.some((byte, at) => byte !== debug.machine.ram[at])) throw new Error('the two runs differ');
const median = (of: (round: number[]) => number): number => percentile(rounds.map(of), 50);
report([
  { name: 'a frame of 16,384 pset calls', value: median(([ms]) => ms), unit: 'ms' },
  { name: '  over real time', value: median(([ms]) => ms / FRAME_MS), unit: '×', atMost: 0.5 },
  { name: 'the same under the debugger', value: median(([, ms]) => ms), unit: 'ms' },
  { name: '  over real time', value: median(([, ms]) => ms / FRAME_MS), unit: '×', atMost: 1 },
  { name: '  over a plain run', value: median(([without, within]) => within / without), unit: '×' },
]);
