import { ArgumentError, LuaError } from '../../../lua/runtime/errors';
import { ONE } from '../../../lua/runtime/fixed/arithmetic';
import { FixedTable } from '../../../lua/runtime/fixed/numbers';
import { LuaTable } from '../../../lua/runtime/table';
import { typeOf } from '../../../lua/runtime/types';
import {
  Box,
  first,
  LuaFunction,
  type Native,
  NO_VALUES,
  type Result,
  SUSPENDED,
  truthy,
  type Value,
} from '../../../lua/runtime/values';
import type { Vm } from '../../../lua/runtime/vm';
import type { Bindings } from '../../api';
import type { TABLES_API } from '../api/tables';
import { whole, wholeOr } from './arguments';

/** Our estimates, in cycles. The console counts these as the cart's own time rather than the system's. */
const CYCLES = { call: 8, movedItem: 2, step: 8 } as const;

function tableArgument(value: Value, owner: string): LuaTable {
  if (value instanceof LuaTable) return value;
  throw new ArgumentError(1, `table expected, got ${typeOf(value)}`, owner);
}

/** The state of a walk along a list: the list, the position reached, and the item given last. */
function startWalk(list: Value): Box[] {
  const items = typeof list === 'string' ? new FixedTable(undefined, [undefined, ...list]) : list;
  return [new Box(items instanceof LuaTable ? items : undefined), new Box(1), new Box(undefined)];
}

/** If the last item is no longer in its place, it was deleted, and the next one has moved there. */
function walkOn(walk: readonly Box[]): Value {
  const list = walk[0].value as LuaTable | undefined;
  if (list === undefined) return undefined;
  let index = walk[1].value as number;
  let item = list.item(index);
  if (item === walk[2].value) item = list.item(++index);
  while (item === undefined && index < list.border) item = list.item(++index);
  walk[1].value = index;
  return (walk[2].value = item);
}

export function tableBindings(vm: Vm): Bindings<typeof TABLES_API, Native> {
  const removeAt = (list: LuaTable, index: number): Value => {
    const { border } = list;
    vm.budget -= CYCLES.call + CYCLES.movedItem * (border - index);
    return list.remove(index);
  };

  const forEachFrom = (_: Result, state: { walk: Box[]; action: Value }): Result => {
    for (let item = walkOn(state.walk); item !== undefined; item = walkOn(state.walk)) {
      vm.budget -= CYCLES.step;
      if (vm.call(state.action, [item]) === SUSPENDED) return vm.hold(forEachFrom, state);
    }
    return NO_VALUES;
  };

  /** `del` for a value whose `__eq` has a say. `result` tells whether the item at `index` was equal. */
  const deleteEqual = (result: Result, state: { list: LuaTable; value: Value; index: number }): Result => {
    while (!truthy(first(result))) {
      if (++state.index > state.list.border) return NO_VALUES;
      result = vm.operations.equal(state.list.item(state.index), state.value);
      if (result === SUSPENDED) return vm.hold(deleteEqual, state);
    }
    return removeAt(state.list, state.index);
  };

  const next: Native = (table, key) => {
    vm.budget -= CYCLES.step;
    return tableArgument(table, 'next').next(key);
  };
  const inext: Native = (list, index) => {
    const following = whole(index) + 1;
    const item = list instanceof LuaTable ? list.item(following) : undefined;
    return item === undefined ? NO_VALUES : [following << 16, item];
  };
  const nextFunction = (vm.next = new LuaFunction(next));
  const inextFunction = new LuaFunction(inext);
  const nothing = new LuaFunction(() => NO_VALUES);

  function stepAll(this: LuaFunction): Result {
    vm.budget -= CYCLES.step;
    return walkOn(this.upvalues);
  }

  return {
    add(list, value, index) {
      if (!(list instanceof LuaTable)) return NO_VALUES;
      const end = list.border + 1;
      const at = Math.max(1, Math.min(wholeOr(index, end), end));
      vm.budget -= CYCLES.call + CYCLES.movedItem * (end - at);
      list.insert(at, value);
      return value;
    },

    del(list, value) {
      if (!(list instanceof LuaTable)) return NO_VALUES;
      if (vm.metamethod(value, '__eq') !== undefined) return deleteEqual(false, { list, value, index: 0 });
      for (let index = 1; index <= list.border; index++) if (list.item(index) === value) return removeAt(list, index);
      vm.budget -= CYCLES.movedItem * list.border;
      return NO_VALUES;
    },

    deli(list, index) {
      if (!(list instanceof LuaTable)) return NO_VALUES;
      const at = wholeOr(index, list.border);
      return at >= 1 && at <= list.border ? removeAt(list, at) : NO_VALUES;
    },

    count(list, value) {
      if (!(list instanceof LuaTable)) return 0;
      if (value === undefined) return list.border << 16;
      let count = 0;
      for (let index = 1; index <= list.border; index++) if (list.item(index) === value) count += ONE;
      vm.budget -= CYCLES.movedItem * list.border;
      return count | 0;
    },

    all: (list) => new LuaFunction(stepAll, startWalk(list)),
    foreach: (list, action) => forEachFrom(undefined, { walk: startWalk(list), action }),

    pairs(table) {
      if (table === undefined) return nothing;
      const handler = vm.metamethod(table, '__pairs');
      return handler === undefined
        ? [nextFunction, tableArgument(table, 'pairs'), undefined]
        : vm.call(handler, [table]);
    },
    ipairs: (list) => [inextFunction, list, 0],
    next,
    inext,

    pack(...values) {
      const table = new FixedTable(undefined, [undefined, ...values]);
      table.fields.n = values.length << 16;
      return table;
    },

    unpack(list, from, to) {
      if (list === undefined) return NO_VALUES;
      const table = tableArgument(list, 'unpack');
      const start = wholeOr(from, 1);
      const length = wholeOr(to, table.border) - start + 1;
      if (length > 0x8000) throw new LuaError('too many results to unpack');
      const values: Value[] = [];
      for (let i = 0; i < length; i++) values.push(table.item(start + i));
      vm.budget -= values.length;
      return values;
    },
  };
}
