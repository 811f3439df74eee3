// What the debugger and its history cost. docs/speed.md has the method.
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { Debugger } from '../core/machine/debugger/debugger';
import { NO_INPUT } from '../core/machine/input';
import { MemoryHost } from '../core/machine/memory-host';
import { percentile, report } from './support/figures';
import { gameCart, gameCode } from './support/game-cart';
import { finish, openText, play } from './support/playing';

const FRAME_RATE = 30;
const TEN_MINUTES = 600 * FRAME_RATE;
const ROUND = 20 * FRAME_RATE;
const ROUNDS = 9;
const MEGABYTE = 1024 * 1024;

/** A level of 4,096 cells and 400 drifting particles, which come to about half of the console's memory. */
const WORLD = `
world,dust={},{}
for i=1,4096 do world[i]={kind=i%7,hp=3} end
local update,draw=_update,_draw
function _update()
 update()
 rnd(world).hp=rnd(9)
 if (#actors<40) rnd(spawners)(rnd(128),rnd(128))
 while (#dust<400) add(dust,{x=rnd(128),y=rnd(128),life=rnd(90)})
 for mote in all(dust) do
  mote.x+=cos(mote.life/90)
  mote.life-=1
  if (mote.life<0) del(dust,mote)
 end
 if (#sparks>99) sparks={}
 if #dust>400 then
  never=true
 end
end
function _draw()
 draw()
 for mote in all(dust) do pset(mote.x,mote.y,7) end
end
`;

const text = gameCart(gameCode(7800) + WORLD);
const lineOf = (code: string): number => text.slice(0, text.indexOf(code)).split('\n').length;
const { console: target, program } = openText('game.p8', text);

function startDebugger(): Debugger {
  const debug = new Debugger((host) => target.createMachine(program, { host, seed: 0, debug: true }), {
    host: new MemoryHost(),
  });
  debug.breakpoints.setInFile('game.p8', [{ line: lineOf('never=true') }]);
  return debug;
}

function memoryInUse(): number {
  setFlagsFromString('--expose-gc');
  (runInNewContext('gc') as () => void)();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

/** The two take turns, so that whatever else the computer does falls on both. */
function overhead(): { ratio: number; cpu: number } {
  const plain = target.createMachine(program, { host: new MemoryHost(), seed: 0 });
  const debug = startDebugger();
  const ratios = Array.from(
    { length: ROUNDS },
    () => play((input) => debug.run(input), ROUND) / play((input) => plain.run(input), ROUND),
  );
  return { ratio: percentile(ratios, 50), cpu: plain.cpu ?? 0 };
}

function afterTenMinutes(): { megabytes: number; stepsBack: number[] } {
  const before = memoryInUse();
  const debug = startDebugger();
  play((input) => debug.run(input), TEN_MINUTES - 1);
  const megabytes = (memoryInUse() - before) / MEGABYTE;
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
