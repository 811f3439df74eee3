// Our Lua against others, on workloads that look like game code. docs/speed.md has the method.
import { readdirSync, readFileSync } from 'node:fs';
import { type Figure, geometricMean, percentile, report } from './support/figures';
import { fengari, native, pico8, tic80, wasmoon } from './support/lua-engines';

const FOLDER = 'bench/workloads';
const ENGINES = { native, pico8, tic80, wasmoon, fengari };
const TURNS = 3;
const RUN_MS = 1000;
const TRIAL_ROUNDS = 30;

type Name = keyof typeof ENGINES;
/** The median milliseconds of a round. */
type Times = Record<Name, number>;
const NAMES = Object.keys(ENGINES) as Name[];

async function measure(workload: string): Promise<Times> {
  const wanted = (await native(workload, 1)).result;
  const timeOf = async (name: Name, rounds: number): Promise<number> => {
    const { milliseconds, result } = await ENGINES[name](workload, Math.ceil(rounds));
    if (result !== wanted) throw new Error(`${name} gives ${result}, and native Lua ${wanted}`);
    return milliseconds / Math.ceil(rounds);
  };
  // The first two turns only find out how many rounds make a run.
  const turns: Times[] = [];
  for (let turn = 0; turn < TURNS + 2; turn++) {
    const [last, times] = [turns.at(-1), {} as Times];
    for (const name of NAMES) {
      times[name] = await timeOf(name, last ? RUN_MS / last[name] : TRIAL_ROUNDS);
    }
    turns.push(times);
  }
  const median = (name: Name): number =>
    percentile(
      turns.slice(-TURNS).map((times) => times[name]),
      50,
    );
  return Object.fromEntries(NAMES.map((name) => [name, median(name)])) as Times;
}

function printRow(title: string, cells: readonly string[]): void {
  console.log(`  ${title.padEnd(12)}${cells.map((cell) => cell.padStart(9)).join('')}`);
}

async function main(): Promise<void> {
  const all: Times[] = [];
  printRow('ms a round', NAMES);
  for (const file of readdirSync(FOLDER)) {
    const times = await measure(readFileSync(`${FOLDER}/${file}`, 'utf8'));
    printRow(
      file.replace('.lua', ''),
      NAMES.map((name) => times[name].toFixed(3)),
    );
    all.push(times);
  }
  const ratios = (ours: Name, other: Name): number[] => all.map((times) => times[other] / times[ours]);
  const against = (ours: Name, other: Name, atLeast: number): Figure => ({
    name: `${ours} against ${other}, geometric mean`,
    value: geometricMean(ratios(ours, other)),
    unit: '×',
    atLeast,
  });
  report([
    against('pico8', 'native', 2),
    { name: '  on its worst workload', value: Math.min(...ratios('pico8', 'native')), unit: '×', atLeast: 1 },
    against('tic80', 'native', 1.25),
    ...(['pico8', 'tic80'] as const).flatMap((ours) => [against(ours, 'wasmoon', 4), against(ours, 'fengari', 20)]),
  ]);
}

void main();
