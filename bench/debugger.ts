// What the debugger and its history cost. docs/speed.md has the method.
import { createMachine } from '../core/consoles/machines';
import { Debugger } from '../core/machine/debugger/debugger';
import { NO_INPUT } from '../core/machine/input';
import { MemoryHost } from '../core/machine/memory-host';
import { percentile, report } from './support/figures';
import { livelyGame } from './support/game-cart';
import { megabytesInUse } from './support/memory';
import { finish, openText, play } from './support/playing';

const FRAME_RATE = 30;
const TEN_MINUTES = 600 * FRAME_RATE;
const ROUND = 20 * FRAME_RATE;
const ROUNDS = 9;

const text = livelyGame();
const lineOf = (code: string): number => text.slice(0, text.indexOf(code)).split('\n').length;
const { console: target, program } = openText('game.p8', text);

function startDebugger(): Debugger {
  const debug = new Debugger((host) => createMachine(target, program, { host, seed: 0, debug: true }), {
    host: new MemoryHost(),
  });
  debug.breakpoints.setInFile('game.p8', [{ line: lineOf('never=true') }]);
  return debug;
}

/** The two take turns, so that whatever else the computer does falls on both. */
function overhead(): { ratio: number; cpu: number } {
  const plain = createMachine(target, program, { host: new MemoryHost(), seed: 0 });
  const debug = startDebugger();
  const ratios = Array.from(
    { length: ROUNDS },
    () => play((input) => debug.run(input), ROUND) / play((input) => plain.run(input), ROUND),
  );
  return { ratio: percentile(ratios, 50), cpu: plain.cpu ?? 0 };
}

function afterTenMinutes(): { megabytes: number; stepsBack: number[] } {
  const before = megabytesInUse();
  const debug = startDebugger();
  play((input) => debug.run(input), TEN_MINUTES - 1);
  const megabytes = megabytesInUse() - before;
  debug.breakpoints.setInFile('game.p8', [{ line: lineOf(' draw()\n for mote') }]);
  while (debug.run(NO_INPUT).kind !== 'stopped');
  const stepsBack = Array.from({ length: 20 }, () => {
    const start = performance.now();
    finish(debug.stepBack());
    return performance.now() - start;
  });
  return { megabytes, stepsBack };
}

const { ratio, cpu } = overhead();
const { megabytes, stepsBack } = afterTenMinutes();
report([
  { name: "the game's share of the console's CPU", value: 100 * cpu, unit: '%' },
  { name: 'a breakpoint that is not hit, with history, over a plain run', value: ratio, unit: '×', atMost: 2 },
  { name: 'a step back after ten minutes, median of 20', value: percentile(stepsBack, 50), unit: 'ms' },
  { name: 'the slowest of them', value: percentile(stepsBack, 100), unit: 'ms', atMost: 100 },
  { name: 'history after ten minutes', value: megabytes, unit: 'MB', atMost: 256 },
]);
