// Our Lua against others, on workloads that look like game code. docs/speed.md has the method.
import { readdirSync, readFileSync } from 'node:fs';
import { type Figure, geometricMean, percentile, report } from './support/figures';
import { fengari, native, pico8, tic80, wasmoon } from './support/lua-engines';

const FOLDER = 'bench/workloads';
const ENGINES = { native, pico8, tic80, wasmoon, fengari };
const TURNS = 3;
/** A run is as many rounds as take native Lua this long. */
const NATIVE_MS = 500;
/** The others are given that share of the rounds, since they have nothing to warm up for so long. */
const SHARES = { native: 1, pico8: 1, tic80: 1, wasmoon: 1 / 4, fengari: 1 / 10 };

type Name = keyof typeof SHARES;
/** The median milliseconds of a round. */
type Times = Record<Name, number>;

async function measure(workload: string): Promise<Times> {
  const trial = await native(workload, 50);
  const samples: Record<Name, number[]> = { native: [], pico8: [], tic80: [], wasmoon: [], fengari: [] };
  for (let turn = 0; turn < TURNS; turn++) {
    for (const name of Object.keys(SHARES) as Name[]) {
      const rounds = Math.ceil((SHARES[name] * NATIVE_MS * 50) / trial.milliseconds);
      const { milliseconds, result } = await ENGINES[name](workload, rounds);
      if (result !== trial.result) throw new Error(`${name} gives ${result}, and native Lua ${trial.result}`);
      samples[name].push(milliseconds / rounds);
    }
  }
  return Object.fromEntries(Object.entries(samples).map(([name, times]) => [name, percentile(times, 50)])) as Times;
}

async function main(): Promise<void> {
  const all: Times[] = [];
  console.log(
    `  ${'ms a round'.padEnd(12)}${Object.keys(SHARES)
      .map((name) => name.padStart(9))
      .join('')}`,
  );
  for (const file of readdirSync(FOLDER)) {
    const times = await measure(readFileSync(`${FOLDER}/${file}`, 'utf8'));
    console.log(
      `  ${file.replace('.lua', '').padEnd(12)}${Object.values(times)
        .map((time) => time.toFixed(3).padStart(9))
        .join('')}`,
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
