import { ArgumentError, LuaError } from '../../../lua/runtime/errors';
import { LuaTable } from '../../../lua/runtime/table';
import { LuaThread } from '../../../lua/runtime/thread';
import { traceback } from '../../../lua/runtime/traceback';
import { typeOf } from '../../../lua/runtime/types';
import { LuaFunction, type Native, NO_VALUES, truthy, type Value } from '../../../lua/runtime/values';
import type { Vm } from '../../../lua/runtime/vm';
import type { Bindings } from '../../api';
import type { LANGUAGE_API } from '../api/language';
import { text, whole, wholeOr } from './arguments';

function expect<T>(value: Value, type: abstract new (...args: never[]) => T, name: string, position = 1): T {
  if (value instanceof type) return value;
  throw new ArgumentError(position, `${name} expected, got ${typeOf(value)}`);
}

export function languageBindings(vm: Vm): Bindings<typeof LANGUAGE_API, Native> {
  return {
    type(value) {
      return arguments.length === 0 ? NO_VALUES : typeOf(value);
    },

    assert(...args) {
      if (truthy(args[0])) return args;
      throw new LuaError(text(args[1]) ?? 'assertion failed!');
    },

    select(index, ...values) {
      if (index === '#') return values.length << 16;
      const position = whole(index);
      if (position === 0 || -position > values.length) throw new ArgumentError(1, 'index out of range');
      return values.slice(position > 0 ? position - 1 : position);
    },

    setmetatable(value, meta) {
      const table = expect(value, LuaTable, 'table');
      if (table.meta?.fields.__metatable !== undefined) throw new LuaError('cannot change a protected metatable');
      table.meta = meta === undefined ? null : expect(meta, LuaTable, 'nil or table', 2);
      return table;
    },

    getmetatable(value) {
      const meta = value instanceof LuaTable ? value.meta : null;
      return meta?.fields.__metatable ?? meta ?? undefined;
    },

    rawget: (table, key) => expect(table, LuaTable, 'table').get(key),
    rawset(table, key, value) {
      vm.operations.rawSet(expect(table, LuaTable, 'table'), key, value);
      return table;
    },
    rawequal: (a, b) => a === b,
    rawlen: (value) =>
      (typeof value === 'string' ? value.length : expect(value, LuaTable, 'table or string').border) << 16,

    trace(...args) {
      const named = args[0] instanceof LuaThread ? args[0] : undefined;
      const [message, skip] = args.slice(named ? 1 : 0);
      const thread = named ?? vm.thread;
      return vm.withFrames(() => traceback(thread, text(message), wholeOr(skip, 1) - 1));
    },

    cocreate: (body) => vm.newThread(expect(body, LuaFunction, 'function')),
    coresume: (coroutine, ...args) => vm.resume(expect(coroutine, LuaThread, 'coroutine'), args),
    costatus: (coroutine) => expect(coroutine, LuaThread, 'coroutine').status,
    yield: (...values) => vm.yield(values),
  };
}
