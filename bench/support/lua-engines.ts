// Each runs a workload's `work` so many times from a cold start, and gives what it last returned.
import { execFileSync } from 'node:child_process';
import { lauxlib, lua, lualib, to_luastring as toLuaString } from 'fengari';
import { LuaFactory } from 'wasmoon';
import { createMachine } from '../../core/consoles/machines';
import { NO_INPUT } from '../../core/machine/input';
import { MemoryHost } from '../../core/machine/memory-host';
import { openText } from './playing';

export interface Run {
  readonly milliseconds: number;
  readonly result: string;
}

export type Engine = (workload: string, rounds: number) => Promise<Run>;

/** The workloads use PICO-8's names. */
const NAMES = `flr,add,sub,ord=math.floor,table.insert,string.sub,string.byte
cocreate,coresume,yield=coroutine.create,coroutine.resume,coroutine.yield\n`;

const repeated = (workload: string, rounds: number): string =>
  `${workload}\nfor round=1,${rounds} do result=work() end\n`;

async function timedRun(job: () => string | Promise<string>): Promise<Run> {
  const start = performance.now();
  const result = await job();
  return { milliseconds: performance.now() - start, result };
}

/** On the whole machine, which also counts cycles and presents the frames that go by. */
function runCart(path: string, text: string): string {
  const { console, program } = openText(path, text);
  const host = new MemoryHost();
  const machine = createMachine(console, program, { host, seed: 0 });
  while (host.lines.length === 0) {
    const outcome = machine.run(NO_INPUT);
    if (outcome.kind === 'error') throw outcome.error;
  }
  return host.lines[0];
}

export const pico8: Engine = (workload, rounds) =>
  timedRun(() =>
    runCart('a.p8', `pico-8 cartridge\nversion 42\n__lua__\n${repeated(workload, rounds)}printh(result)\n`),
  );

export const tic80: Engine = (workload, rounds) =>
  timedRun(() => runCart('a.lua', `${NAMES}${repeated(workload, rounds)}trace(result)\nfunction TIC() end\n`));

/** Timed by its own clock, so that starting the process does not count. */
export const native: Engine = async (workload, rounds) => {
  const input = `${NAMES}${repeated(workload, rounds)}print(result) print(os.clock())`;
  const [result, seconds] = execFileSync('lua5.3', ['-'], { input, encoding: 'utf8' }).split('\n');
  return { result, milliseconds: 1000 * Number(seconds) };
};

const factory = new LuaFactory();

export const wasmoon: Engine = async (workload, rounds) => {
  const engine = await factory.createEngine();
  const run = await timedRun(() => String(engine.doStringSync(`${NAMES}${repeated(workload, rounds)}return result`)));
  engine.global.close();
  return run;
};

export const fengari: Engine = (workload, rounds) => {
  const state = lauxlib.luaL_newstate();
  lualib.luaL_openlibs(state);
  return timedRun(() => {
    lauxlib.luaL_dostring(state, toLuaString(`${NAMES}${repeated(workload, rounds)}return tostring(result)`));
    return lua.lua_tojsstring(state, -1);
  });
};
