import type { Heap } from './heap';
import type { Arguments, Values } from './values';

/** What a call to a built-in can use of the inference around it. */
export interface Caller {
  readonly heap: Heap;
  invoke(callees: Values, args: Arguments): void;
  resultOf(callees: Values, args: Arguments, index: number): Values;
}

/** How a built-in hands tables and functions on. One that has no entry keeps none and returns none. */
interface NativeFlow {
  effect?(caller: Caller, args: Arguments): void;
  result?(caller: Caller, args: Arguments, index: number): Values | undefined;
}

export function argumentsOf(heap: Heap, ...cells: Values[]): Arguments {
  return { count: cells.length, at: (index) => cells.at(index) ?? heap.nothing };
}

export function withFirst(first: Values, args: Arguments): Arguments {
  return { count: args.count + 1, at: (index) => (index === 0 ? first : args.at(index - 1)) };
}

export function allOf(heap: Heap, args: Arguments, from = 0): Values {
  return heap.flow.lazy((cell) => {
    for (let i = from; i < args.count; i++) heap.flow.pour(args.at(i), cell);
  });
}

function after(args: Arguments, skipped: number): Arguments {
  return { count: args.count - skipped, at: (index) => args.at(index + skipped) };
}

function returning(first: (heap: Heap, args: Arguments) => Values): NativeFlow {
  return { result: ({ heap }, args, index) => (index === 0 ? first(heap, args) : undefined) };
}

function iterating(results: (heap: Heap, table: Values) => Values[]): NativeFlow {
  return returning((heap, args) => heap.flow.of({ kind: 'iteration', results: results(heap, args.at(0)) }));
}

/** `pcall` and its like, which have `own` arguments before those that they pass on. */
function calling(own: number): NativeFlow {
  return {
    effect: (caller, args) => args.count >= own && caller.invoke(args.at(0), after(args, own)),
    result: (caller, args, index) =>
      index > 0 && args.count >= own ? caller.resultOf(args.at(0), after(args, own), index - 1) : undefined,
  };
}

const itemsOf = (heap: Heap, args: Arguments): Values => heap.part(args.at(0), 'items');

const FIRST = returning((_, args) => args.at(0));
const ITEM = returning(itemsOf);
const TEXT = returning((heap) => heap.strings);
const PACK = returning((heap, args) => heap.listOf(() => allOf(heap, args)));
const UNPACK: NativeFlow = { result: ({ heap }, args) => itemsOf(heap, args) };
const OPAQUE: NativeFlow = {
  effect: ({ heap }, args) => heap.leaks.push(() => allOf(heap, args)),
  result: ({ heap }) => heap.unknown,
};
// A coroutine is followed as its function. What passes through a `yield` is not.
const RESUME: NativeFlow = {
  effect(caller, args) {
    calling(1).effect?.(caller, args);
    caller.heap.leaks.push(() => allOf(caller.heap, args));
  },
  result: ({ heap }, _, index) => (index > 0 ? heap.unknown : undefined),
};
const STRING_MAKERS = ['char', 'format', 'gsub', 'lower', 'match', 'rep', 'reverse', 'sub', 'upper'];

/** By name; a console has only some of them. */
export const NATIVE_FLOWS: ReadonlyMap<string, NativeFlow> = new Map<string, NativeFlow>([
  [
    'add',
    {
      ...returning((_, args) => args.at(1)),
      effect: ({ heap }, args) => heap.store(args.at(0), 'items', () => args.at(1)),
    },
  ],
  ['table.insert', { effect: ({ heap }, args) => heap.store(args.at(0), 'items', () => allOf(heap, args, 1)) }],
  ['rawset', { ...FIRST, effect: ({ heap }, args) => heap.store(args.at(0), 'items', () => args.at(2)) }],
  ['setmetatable', { ...FIRST, effect: ({ heap }, args) => heap.store(args.at(0), 'metatables', () => args.at(1)) }],
  ['getmetatable', returning((heap, args) => heap.part(args.at(0), 'metatables'))],
  ['rawget', returning((heap, args) => heap.anything(args.at(0)))],
  ['all', iterating((heap, table) => [heap.part(table, 'items')])],
  ['ipairs', iterating((heap, table) => [heap.nothing, heap.part(table, 'items')])],
  ['pairs', iterating((heap, table) => [heap.part(table, 'keys'), heap.anything(table)])],
  ['next', { result: ({ heap }, args, index) => (index ? heap.anything(args.at(0)) : heap.part(args.at(0), 'keys')) }],
  ['inext', { result: ({ heap }, args, index) => (index ? itemsOf(heap, args) : undefined) }],
  [
    'foreach',
    { effect: (caller, args) => caller.invoke(args.at(1), argumentsOf(caller.heap, itemsOf(caller.heap, args))) },
  ],
  [
    'table.sort',
    {
      effect(caller, args) {
        const items = itemsOf(caller.heap, args);
        if (args.count > 1) caller.invoke(args.at(1), argumentsOf(caller.heap, items, items));
      },
    },
  ],
  ['split', returning((heap) => heap.listOf(() => heap.strings))],
  ['assert', { result: (_, args, index) => args.at(index) }],
  ['select', { result: ({ heap }, args) => allOf(heap, args, 1) }],
  ['pcall', calling(1)],
  ['xpcall', calling(2)],
  ...named(ITEM, 'del', 'deli', 'rnd', 'table.remove'),
  ...named(PACK, 'pack', 'table.pack'),
  ...named(UNPACK, 'unpack', 'table.unpack'),
  ...named(FIRST, 'cocreate', 'coroutine.create'),
  ...named(RESUME, 'coresume', 'coroutine.resume'),
  ...named(OPAQUE, 'yield', 'coroutine.yield', 'coroutine.wrap', 'table.move', 'load', 'dofile', 'error', 'require'),
  ...named(TEXT, 'tostring', 'type', 'table.concat', ...STRING_MAKERS.map((name) => `string.${name}`)),
  ['string.gmatch', iterating((heap) => [heap.strings, heap.strings])],
]);

function named(flow: NativeFlow, ...names: string[]): [string, NativeFlow][] {
  return names.map((name) => [name, flow]);
}
