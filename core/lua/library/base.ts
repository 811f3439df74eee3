import type { Bindings } from '../../consoles/api';
import { census } from '../runtime/census';
import { ArgumentError, LuaError } from '../runtime/errors';
import { add } from '../runtime/lua53/arithmetic';
import { toNumber } from '../runtime/lua53/numbers';
import { float, integer } from '../runtime/lua53/representation';
import { LuaTable } from '../runtime/table';
import { typeOf } from '../runtime/types';
import { first, listOf, LuaFunction, type Native, rawEqual, type Result, truthy, type Value } from '../runtime/values';
import type { Vm } from '../runtime/vm';
import type { BASE_API } from './api/base';
import {
  checkFunction,
  checkIndex,
  checkInteger,
  checkPresent,
  checkTable,
  optionalIndex,
  optionalString,
} from './arguments';
import { loadBinding } from './load';
import { withText } from './text-of';

const COLLECTOR_OPTIONS = ['stop', 'restart', 'collect', 'count', 'step', 'setpause', 'setstepmul', 'isrunning'];

const asItIs = (text: string): Result => text;
const firstThree = (result: Result): Result => [0, 1, 2].map((index) => listOf(result)[index]);
const withIndex = (result: Result, index: Value): Result =>
  first(result) === undefined ? undefined : [index, first(result)];

function parseInBase(text: string, base: number): Value {
  const [, sign, digits] = /^[ \t-\r]*([-+]?)([\da-z]+)[ \t-\r]*$/i.exec(text) ?? [];
  if (!digits) return undefined;
  let value = 0n;
  for (const digit of digits) {
    if (parseInt(digit, 36) >= base) return undefined;
    value = BigInt.asIntN(64, value * BigInt(base) + BigInt(parseInt(digit, 36)));
  }
  return integer(sign === '-' ? -value : value);
}

function unsupported(name: string): Native {
  return () => {
    throw new LuaError(`unknown method: "${name}"`);
  };
}

export function baseLibrary(vm: Vm, require: Native): Bindings<typeof BASE_API, Native> {
  const next: Native = (value, key) => {
    const table = checkTable(value, 1);
    if (key !== undefined && !table.knows(key)) throw new LuaError("invalid key to 'next'", 0);
    return table.next(key);
  };
  const nextFunction = (vm.next = new LuaFunction(next));

  const stepList = new LuaFunction((list, last) => {
    const index = typeof last === 'number' && last < 2 ** 31 ? last + 1 : add(checkInteger(last, 2), 1);
    const item = list instanceof LuaTable ? list.get(index) : undefined;
    return item === undefined ? vm.after(vm.operations.index(list, index), withIndex, index) : [index, item];
  });

  /** `pairs` and `ipairs` ask their metamethod first. */
  const iterate = (event: string, value: Value, plain: () => Result): Result => {
    const handler = vm.metamethod(value, event);
    return handler === undefined ? plain() : vm.after(vm.call(handler, [value]), firstThree, undefined);
  };

  return {
    assert(...args) {
      if (truthy(args[0])) return args;
      checkPresent(args.length, 1);
      throw new LuaError(args.length > 1 ? args[1] : 'assertion failed!', 0);
    },
    error(value, level) {
      throw new LuaError(value, optionalIndex(level, 2, 1));
    },
    pcall(...args) {
      checkPresent(args.length, 1);
      return vm.protect(args[0], args.slice(1));
    },
    xpcall: (callee, handler, ...args) => vm.protect(callee, args, checkFunction(handler, 2)),

    // JS collects the garbage, so only the count has a meaning.
    collectgarbage(option) {
      const what = optionalString(option, 1, 'collect');
      if (!COLLECTOR_OPTIONS.includes(what)) throw new ArgumentError(1, `invalid option '${what}'`);
      if (what === 'count') return float(census([vm.globals]) / 1024);
      return what === 'step' || what === 'isrunning' || 0;
    },

    getmetatable(value) {
      checkPresent(arguments.length, 1);
      return vm.metamethod(value, '__metatable') ?? vm.metatableOf(value);
    },
    setmetatable(value, meta) {
      const table = checkTable(value, 1);
      if (arguments.length < 2 || !(meta === undefined || meta instanceof LuaTable))
        throw new ArgumentError(2, 'nil or table expected');
      if (table.meta?.fields.__metatable !== undefined) throw new LuaError('cannot change a protected metatable');
      table.meta = meta ?? null;
      return table;
    },

    next,
    pairs(value) {
      checkPresent(arguments.length, 1);
      return iterate('__pairs', value, () => [nextFunction, checkTable(value, 1), undefined]);
    },
    ipairs(value) {
      if (value === undefined) checkTable(value, 1);
      return iterate('__ipairs', value, () => [stepList, value, 0]);
    },

    rawequal(a, b) {
      checkPresent(arguments.length, 2);
      return rawEqual(a, b);
    },
    rawget: (table, key) => checkTable(table, 1).get(key),
    rawset(table, key, value) {
      vm.operations.rawSet(checkTable(table, 1), key, value);
      return table;
    },
    rawlen(value) {
      if (typeof value === 'string') return value.length;
      if (value instanceof LuaTable) return value.border;
      throw new ArgumentError(1, 'table or string expected');
    },

    select(which, ...values) {
      // Or a loop over a long list would keep the host from its turn.
      vm.budget -= values.length >> 4;
      if (which === '#') return values.length;
      const position = checkIndex(which, 1);
      if (position === 0 || -position > values.length) throw new ArgumentError(1, 'index out of range');
      return values.slice(position > 0 ? position - 1 : position);
    },

    tonumber(value, base) {
      checkPresent(arguments.length, 1);
      if (base === undefined) return toNumber(value);
      const radix = checkIndex(base, 2);
      if (typeof value !== 'string') throw new ArgumentError(1, `string expected, got ${typeOf(value)}`);
      if (radix < 2 || radix > 36) throw new ArgumentError(2, 'base out of range');
      return parseInBase(value, radix);
    },
    tostring(value) {
      checkPresent(arguments.length, 1);
      return withText(vm, value, asItIs, undefined);
    },
    type(value) {
      checkPresent(arguments.length, 1);
      return typeOf(value);
    },

    load: loadBinding(vm),
    require,
    dofile: unsupported('dofile'),
    loadfile: unsupported('loadfile'),
  };
}
