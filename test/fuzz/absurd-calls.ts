// Calls of every function in the API tables, with numbers that no game would give.
import { SourceFile } from '../../core/cart/source';
import type { ApiEntry } from '../../core/consoles/api';
import type { Console } from '../../core/consoles/console';
import { createMachine } from '../../core/consoles/machines';
import { pico8 } from '../../core/consoles/pico8/console';
import { raccoon } from '../../core/consoles/raccoon/console';
import { openCartText } from '../../core/consoles/registry';
import { tic80 } from '../../core/consoles/tic80/console';
import { NO_INPUT } from '../../core/machine/input';
import type { RunResult } from '../../core/machine/machine';
import { MemoryHost } from '../../core/machine/memory-host';

interface Runtime {
  readonly api: Console['api'];
  readonly path: string;
  /** Each has a negative too. */
  readonly numbers: readonly string[];
  /** For a first argument that is no number. */
  readonly subjects: readonly string[];
  /** A cart that prints the index of each list of arguments, makes the call whatever comes of it, and prints `done`. */
  cart(name: string, lists: readonly string[]): string;
}

const javaScript = (say: string) => (name: string, lists: readonly string[]) =>
  `const called=${name};[${lists.map((list) => `[${list}]`)}].forEach((list,i)=>{${say}(i);try{called(...list)}catch{}});${say}("done")\n`;
const JS_NUMBERS = ['32767', '2147483647', '1e15', '1e308', '(1/0)', '(0/0)'];

export const RUNTIMES: Record<string, Runtime> = {
  'PICO-8': {
    api: pico8.api,
    path: 'cart.p8',
    numbers: ['32767', '0x7fff.ffff', '0x8000', '0x0.0001'],
    subjects: ['"a,b"', '{1,2}'],
    cart: (name, lists) => `pico-8 cartridge\nversion 42\n__lua__
local say,f,lists,start,resume,spread=printh,${name},{${lists.map((list) => `{${list}}`)}},cocreate,coresume,unpack
for i=1,#lists do say(i-1) resume(start(f),spread(lists[i])) end say("done")\n`,
  },
  'TIC-80 Lua': {
    api: tic80.api,
    path: 'cart.lua',
    numbers: ['32767', '2147483647', '1e15', '0x7fffffffffffffff', '1e308', '(1/0)', '(0/0)'],
    subjects: ['"a,b"', '""', '{1,2}'],
    cart: (name, lists) => `-- script: lua
for i,list in ipairs{${lists.map((list) => `{${list}}`)}} do trace(i-1) pcall(${name},table.unpack(list)) end trace("done")
function TIC() end\n`,
  },
  'TIC-80 JavaScript': {
    api: tic80.javaScript!.api,
    path: 'cart.js',
    numbers: JS_NUMBERS,
    subjects: ['"a,b"'],
    cart: (name, lists) => `// script: js\n${javaScript('trace')(name, lists)}function TIC() {}\n`,
  },
  Raccoon: {
    api: raccoon.javaScript!.api,
    path: 'cart.rcn.json',
    numbers: JS_NUMBERS,
    subjects: ['"a,b"'],
    cart: javaScript('debug'),
  },
};

export function functionsOf({ api }: Runtime): [string, ApiEntry][] {
  return api
    .flatMap(({ entries }) => Object.entries(entries))
    .filter(([, { kind = 'function' }]) => kind === 'function');
}

/** Each number in each place among ordinary ones, in all places, and as the far corners of a shape. */
export function absurdLists({ numbers, subjects }: Runtime, { parameters, overloads = [] }: ApiEntry): string[] {
  // A 1 for an optional argument may be refused before the others are looked at.
  const required = parameters.filter(({ optional }) => !optional);
  const lists = [parameters, required, ...overloads].flatMap((form) => {
    const places = Array.from({ length: form.length + Number(form.at(-1)?.name === '...') }, (_, place) => place);
    return numbers.flatMap((number) =>
      [
        [number, `-${number}`],
        [`-${number}`, number],
      ].flatMap(([far, opposite]) => [
        ...places.map((only) => places.map((place) => (place === only ? far : '1'))),
        ...places.map((from) => places.map((place) => (place < from ? '1' : far))),
        ...[1, 2, 3].map((split) => places.map((place) => (place < split ? opposite : far))),
        places.map((place) => (place % 3 ? far : opposite)),
      ]),
    );
  });
  const takesNumber = /^[xy]\d?$/.test(parameters[0]?.name);
  const others = takesNumber ? [] : subjects.flatMap((subject) => lists.map((list) => [subject, ...list.slice(1)]));
  return [...new Set([...lists, ...others].map((list) => list.join()))];
}

/** Runs until the calls are done and a frame has been drawn and heard, or the cart has had `turns`. */
export function runCalls(
  runtime: Runtime,
  name: string,
  lists: readonly string[],
  host = new MemoryHost(),
  turns = 200,
): RunResult {
  const { console, program } = openCartText(new SourceFile(runtime.path, runtime.cart(name, lists)), () => undefined);
  const machine = createMachine(console, program, { host, seed: 0 });
  for (;;) {
    const result = machine.run(NO_INPUT);
    const isDone = result.kind === 'frame' && host.lines.at(-1) === 'done';
    if (isDone || result.kind === 'error' || result.kind === 'ended' || --turns === 0) return result;
  }
}
