// How much faster than real time whole carts run, picture and sound included. docs/speed.md has the method.
import { readFileSync } from 'node:fs';
import { createMachine } from '../core/consoles/machines';
import { type OpenCart, openCart } from '../core/consoles/registry';
import type { Input } from '../core/machine/input';
import { MemoryHost } from '../core/machine/memory-host';
import { readRecording } from '../core/machine/recording';
import { inputsOf } from '../core/machine/session/recorded-run';
import { BUSY_CARTS } from './support/busy-carts';
import { type Figure, geometricMean, percentile, report } from './support/figures';
import { inputAt, openText, play } from './support/playing';

const TURNS = 3;
const BUSY_FRAMES = 600;
const GAMES = {
  'examples/windfall/windfall.p8': 'examples/windfall/playthrough.txt',
  'examples/starling/starling.lua': 'examples/starling/playthrough.txt',
  'examples/bin-night/bin-night.rcn.json': 'test/examples/bin-night-feast.txt',
};

/** From a cold start. `cpu` is the mean share of the console's. */
function measure({ console, program }: OpenCart, inputs: readonly Input[], seed = 0): { speed: number; cpu: number } {
  const rgba = new Uint8Array(console.screen.width * console.screen.height * 4);
  const turns = Array.from({ length: TURNS }, () => {
    const machine = createMachine(console, program, { host: new MemoryHost(), seed });
    let [cpu, isHeard] = [0, false];
    const milliseconds = play(() => {
      const result = machine.run(inputs[machine.frame]);
      if (result.kind !== 'frame') return result;
      machine.render(rgba);
      cpu += machine.cpu ?? 0;
      isHeard ||= machine.samples.some((sample) => sample !== 0);
      return result;
    }, inputs.length);
    if (!isHeard) throw new Error(`${program.cart.file.path} makes no sound`);
    return { speed: (1000 * inputs.length) / machine.frameRate / milliseconds, cpu: cpu / inputs.length };
  });
  return {
    ...turns[0],
    speed: percentile(
      turns.map(({ speed }) => speed),
      50,
    ),
  };
}

const busy = BUSY_CARTS.map(({ name, text }): Figure => {
  const { speed, cpu } = measure(
    openText('busy.p8', text),
    Array.from({ length: BUSY_FRAMES }, (_, frame) => inputAt(frame)),
  );
  return { name: `  ${name}, at ${Math.round(100 * cpu)}% of the CPU`, value: speed, unit: '×' };
});
const games = Object.entries(GAMES).map(([path, played]): Figure => {
  const cart = openCart(path, (file) => readFileSync(file));
  const recording = readRecording(readFileSync(played), played, cart.console.buttons);
  return { name: path, value: measure(cart, inputsOf(recording), recording.seed).speed, unit: '×' };
});
report([
  {
    name: 'busy PICO-8 carts, geometric mean',
    value: geometricMean(busy.map(({ value }) => value)),
    unit: '×',
    atLeast: 20,
  },
  ...busy,
  ...games,
]);
