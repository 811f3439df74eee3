import { Source, SourceFile } from '../../cart/source';
import type { Bindings } from '../../consoles/api';
import { Chunk } from '../compile/chunk';
import { ArgumentError, LuaError } from '../runtime/errors';
import { add } from '../runtime/lua53/arithmetic';
import { Lua53Table, toNumber } from '../runtime/lua53/numbers';
import { type Integer, integerOf, MAX_INTEGER } from '../runtime/lua53/representation';
import { LuaTable } from '../runtime/table';
import { typeOf } from '../runtime/types';
import { first, LuaFunction, type Native, NO_VALUES, type Result, type Value } from '../runtime/values';
import type { Vm } from '../runtime/vm';
import type { TABLE_API } from './api/table';
import { checkFunction, checkIndex, checkInteger, checkTable, MOST_RESULTS, optionalString } from './arguments';
import { TABLE_IN_LUA } from './table-in-lua';

/** What compiled code is charged for making a table. */
const TABLE_WORK = 4;
/** More than the heap has room for. */
const MOST_MOVED = 2 ** 23;

const isPlain = (list: Value): list is LuaTable => list instanceof LuaTable && list.meta === null;
const optionalInteger = (value: Value, position: number): Integer | undefined =>
  value === undefined ? undefined : checkInteger(value, position);

/** Calls `visit` with each integer of a range, which may lie anywhere within 64 bits. */
function forRange(from: Integer, to: Integer, visit: (index: Integer) => void): void {
  for (let index = from; index <= to; index = add(index, 1) as Integer) {
    visit(index);
    if (index === to) return;
  }
}

function join(vm: Vm, list: LuaTable, separator: string, from: Integer, to: Integer): string {
  const pieces: string[] = [];
  let length = 0;
  forRange(from, to, (index) => {
    const piece = vm.operations.textOf(list.get(index));
    if (piece === undefined)
      throw new LuaError(`invalid value (${typeOf(list.get(index))}) at index ${index} in table for 'concat'`);
    length += piece.length + separator.length;
    pieces.push(piece);
  });
  vm.reserve(length);
  vm.budget -= pieces.length;
  return pieces.join(separator);
}

function spread(list: LuaTable, from: Integer, to: Integer): Result {
  if (Number(to) - Number(from) >= MOST_RESULTS) throw new LuaError('too many results to unpack');
  const values: Value[] = [];
  forRange(from, to, (index) => values.push(list.get(index)));
  return values;
}

function compileHelpers(vm: Vm): LuaTable {
  const natives: Native[] = [
    (length) => {
      const integer = integerOf(toNumber(length));
      if (integer === undefined) throw new LuaError('object length is not an integer');
      return integer;
    },
    (message) => {
      throw new LuaError(message);
    },
    (position, complaint) => {
      throw new ArgumentError(position as number, complaint as string);
    },
    (list, separator, from, to) => join(vm, list as LuaTable, separator as string, from as Integer, to as Integer),
    (list, from, to) => spread(list as LuaTable, from as Integer, to as Integer),
  ];
  const chunk = new Chunk(vm, Source.of(new SourceFile('table', TABLE_IN_LUA)), { origin: 'library' });
  return first(chunk.instantiate().call(...natives.map((native) => new LuaFunction(native)))) as LuaTable;
}

export function tableLibrary(vm: Vm): Bindings<typeof TABLE_API, Native> {
  let helpers: LuaTable | undefined;
  const inLua = (name: keyof typeof TABLE_API, ...args: Value[]): Result => {
    // Whether this is the first use must not show in the budget, or a replay would differ.
    const { budget } = vm;
    helpers ??= compileHelpers(vm);
    vm.budget = budget;
    return vm.callSealed(helpers.fields[name], args);
  };
  /** What is no table will do if it has the metamethods of one. */
  const checkList = (list: Value, position = 1): Value =>
    vm.metamethod(list, '__index') ? list : checkTable(list, position);

  return {
    insert(list, second, third) {
      checkList(list);
      if (arguments.length !== 2 && arguments.length !== 3) throw new LuaError("wrong number of arguments to 'insert'");
      const [position, value] = arguments.length === 2 ? [undefined, second] : [checkInteger(second, 2), third];
      if (!isPlain(list)) return inLua('insert', list, position, value);
      const at = Number(position ?? list.border + 1);
      if (at < 1 || at > list.border + 1) throw new ArgumentError(2, 'position out of bounds');
      vm.budget -= (list.border + 1 - at) >> 3;
      list.insert(at, value);
      return NO_VALUES;
    },

    remove(list, position) {
      checkList(list);
      const at = isPlain(list) ? (position === undefined ? list.border : checkIndex(position, 2)) : 0;
      if (!isPlain(list) || at < 1 || at > list.border) return inLua('remove', list, optionalInteger(position, 2));
      vm.budget -= (list.border - at) >> 3;
      return list.remove(at);
    },

    concat(list, separator, from, to) {
      checkList(list);
      const [between, start, end] = [
        optionalString(separator, 2, ''),
        optionalInteger(from, 3) ?? 1,
        optionalInteger(to, 4),
      ];
      return isPlain(list)
        ? join(vm, list, between, start, end ?? list.border)
        : inLua('concat', list, between, start, end);
    },

    unpack(list, from, to) {
      const [start, end] = [optionalInteger(from, 2) ?? 1, optionalInteger(to, 3)];
      if (!isPlain(list)) return inLua('unpack', list, start, end);
      vm.budget -= Math.min(Math.max(Number(end ?? list.border) - Number(start), 0), MOST_RESULTS) >> 4;
      if (start === 1 && end === undefined && list.border < list.items.length)
        return list.items.slice(1, list.border + 1);
      return spread(list, start, end ?? list.border);
    },

    pack(...values) {
      vm.budget -= TABLE_WORK + (values.length >> 1);
      const table = new Lua53Table(undefined, [undefined, ...values]);
      table.fields.n = values.length;
      return table;
    },

    move(source, start, end, position, other) {
      const [from, to, at] = [checkInteger(start, 2), checkInteger(end, 3), checkInteger(position, 4)];
      checkList(source);
      const target = other === undefined ? source : checkList(other, 5);
      if (to < from) return target;
      const count = BigInt(to) - BigInt(from) + 1n;
      if (count <= MAX_INTEGER && BigInt(at) + count - 1n > MAX_INTEGER)
        throw new ArgumentError(4, 'destination wrap around');
      if (count > (isPlain(source) && isPlain(target) ? MOST_MOVED : MAX_INTEGER))
        throw new ArgumentError(3, 'too many elements to move');
      return inLua('move', source, from, to, at, target);
    },

    sort: (list, less) => inLua('sort', checkList(list), less === undefined ? less : checkFunction(less, 2)),
  };
}
