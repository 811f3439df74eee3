// Starts the QuickJS of `quickjs-emscripten` without its JS side, which is asynchronous, costs 8 µs for each call to
// the host, and keeps state that a copy of the memory would miss. The build's names are minified, so the tables here
// hold for the one version that package.json pins.
import base64 from '@jitl/quickjs-wasmfile-release-sync/wasm';
import { stringToBytes } from '../../cart/text';

// prettier-ignore
const EXPORTS = {
  initialize: 'u', malloc: 'v', free: 'M', setStackPointer: 'Ma', stackPointer: 'Oa',
  newRuntime: 'K', setMaxStackSize: 'D', enableInterrupts: 'Fa', newContext: 'N', globalObject: 'ua',
  undefined: 'E', false: 'G', true: 'H', newNumber: 'Y', newString: '_', newFunction: 'Da', newError: 'x',
  duplicate: 'T', freeValue: 'P', toText: '$', freeText: 'S', getProperty: 'ha', setProperty: 'ja',
  eval: 'pa', call: 'ma', throw: 'w', takeException: 'na', hasJob: 'fa', runJobs: 'ga',
} as const;

/** They take and give pointers and numbers. */
export type Exports = Record<keyof typeof EXPORTS, (...args: number[]) => number>;

interface Imports {
  /** Gives a pointer to the result, or 0 for `undefined`. */
  callHost(argumentCount: number, argumentsAt: number, id: number): number;
  /** Called every 10,000 calls and jumps. True ends the script with an error that it cannot catch. */
  interrupts(): boolean;
  /** Milliseconds since 1970. */
  now(): number;
}

const PAGE = 65536;
const FIRST_PAGES = 256;
/** The C stack takes 5 MiB of this, and the rest is the cart's. */
export const MEMORY_LIMIT = 128 * 1024 * 1024;

let compiled: WebAssembly.Module | undefined;

export function instantiate(host: Imports): { exports: Exports; memory: WebAssembly.Memory } {
  compiled ??= new WebAssembly.Module(stringToBytes(atob(base64)) as BufferSource);
  const memory = new WebAssembly.Memory({ initial: FIRST_PAGES, maximum: MEMORY_LIMIT / PAGE });
  const words = (): Int32Array => new Int32Array(memory.buffer);
  const fail = (): never => {
    throw new WebAssembly.RuntimeError('the JavaScript engine gave up');
  };
  const known: Record<string, unknown> = {
    a: memory,
    b: fail,
    q: fail,
    r: fail,
    p: () => host.now(),
    i: () => Number(host.interrupts()),
    s: (_context: number, _this: number, count: number, at: number, id: number) => host.callHost(count, at, id),
    // The size of the environment: there is none.
    f: (countAt: number, sizeAt: number) => (words()[countAt >> 2] = words()[sizeAt >> 2] = 0),
    // Local time is UTC, so that a cart runs the same anywhere.
    m: (_time: bigint, at: number) => void words().fill(0, at >> 2, (at >> 2) + 10),
    k(wanted: number) {
      if (wanted >>> 0 > MEMORY_LIMIT) return 0;
      memory.grow(Math.ceil(Math.min(wanted * 1.25, MEMORY_LIMIT) / PAGE) - memory.buffer.byteLength / PAGE);
      return 1;
    },
  };
  // Files, timers and modules lead nowhere.
  const imports = Object.fromEntries(
    WebAssembly.Module.imports(compiled).map(({ name }) => [name, known[name] ?? (() => 0)]),
  );
  const raw = new WebAssembly.Instance(compiled, { a: imports as WebAssembly.ModuleImports }).exports;
  return {
    memory,
    exports: Object.fromEntries(Object.entries(EXPORTS).map(([name, short]) => [name, raw[short]])) as Exports,
  };
}
