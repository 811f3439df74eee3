import { namesIn } from '../../../../../core/cart/paths';
import { createMachine } from '../../../../../core/consoles/machines';
import { openCart } from '../../../../../core/consoles/registry';
import { type Input, NO_INPUT } from '../../../../../core/machine/input';
import type { RunResult } from '../../../../../core/machine/machine';
import { MemoryHost } from '../../../../../core/machine/memory-host';

export const HEADER = 'pico-8 cartridge // http://www.pico-8.com\nversion 42\n__lua__\n';

interface Options {
  /** By path; the cart itself is /game/cart.p8, and its code starts on line 4. */
  files?: Record<string, string>;
  /** Runs this one of the `files` instead. */
  path?: string;
  debug?: boolean;
  seed?: number;
  saves?: Map<string, Uint8Array>;
}

/** A machine with the given code in it. */
export function start(
  code: string,
  { files = {}, path = '/game/cart.p8', debug = false, seed = 0, saves }: Options = {},
) {
  const texts: Record<string, string> = { '/game/cart.p8': `${HEADER}${code}\n`, ...files };
  const host = new MemoryHost(
    (path) => (path in texts ? new TextEncoder().encode(texts[path]) : undefined),
    (folder) => namesIn(folder, Object.keys(texts)),
  );
  saves?.forEach((bytes, slot) => host.saves.set(slot, bytes));
  const { console, program } = openCart(path, host.readFile);
  const machine = createMachine(console, program, { host, seed, debug });

  /** Runs until something other than a busy slice happens. */
  const next = (input: Partial<Input> = {}): RunResult => {
    for (;;) {
      const result = machine.run({ ...NO_INPUT, ...input });
      if (result.kind !== 'busy') return result;
    }
  };
  /** Stops early if the cart ends, and throws if it fails. */
  const frames = (count: number, input: Partial<Input> = {}) => {
    for (let i = 0; i < count; i++) {
      const result = next(input);
      if (result.kind === 'error') throw result.error;
    }
  };
  return { machine, host, next, frames };
}

/** What the code prints, its lines joined by spaces. */
export function output(code: string, frameCount = 100, options?: Options): string {
  const { host, frames } = start(code, options);
  frames(frameCount);
  return host.lines.join(' ');
}

/** The values of an expression list as `tostr` shows them. */
export function values(expressions: string, flags = 'nil'): string {
  return output(`local r=pack(${expressions}) for i=1,r.n do printh(tostr(r[i],${flags})) end`);
}
