// The standard library's argument rules. Positions count from 1.
import { ArgumentError, ArgumentTypeError } from '../runtime/errors';
import { toNumber } from '../runtime/lua53/numbers';
import { doubleOf, type Integer, integerOf } from '../runtime/lua53/representation';
import { numberToText } from '../runtime/lua53/text';
import { LuaTable } from '../runtime/table';
import { LuaThread } from '../runtime/thread';
import { isNumber, LuaFunction, type LuaNumber, type Value } from '../runtime/values';

/** The size of Lua's stack. */
export const MOST_RESULTS = 1_000_000;

/** For an argument that may be nil but not missing; `count` is how many were passed. */
export function checkPresent(count: number, position: number): void {
  if (count < position) throw new ArgumentError(position, 'value expected');
}

/** A string, or a number as its text. */
export function checkString(value: Value, position: number): string {
  if (typeof value === 'string') return value;
  if (isNumber(value)) return numberToText(value);
  throw new ArgumentTypeError(position, 'string', value);
}

/** A number of either kind, or the one that a string spells. */
export function checkLuaNumber(value: Value, position: number): LuaNumber {
  const number = toNumber(value);
  if (number === undefined) throw new ArgumentTypeError(position, 'number', value);
  return number;
}

export function checkNumber(value: Value, position: number): number {
  return typeof value === 'number' ? value : doubleOf(checkLuaNumber(value, position));
}

export function checkInteger(value: Value, position: number): Integer {
  if (Number.isInteger(value)) return value as number;
  const integer = integerOf(checkLuaNumber(value, position));
  if (integer === undefined) throw new ArgumentError(position, 'number has no integer representation');
  return integer;
}

/** An integer that serves as a position or a count, for which a huge one need not be exact. */
export function checkIndex(value: Value, position: number): number {
  return Number(checkInteger(value, position));
}

export function optionalIndex(value: Value, position: number, fallback: number): number {
  return value === undefined ? fallback : checkIndex(value, position);
}

export function optionalString(value: Value, position: number, fallback: string): string {
  return value === undefined ? fallback : checkString(value, position);
}

export function checkTable(value: Value, position: number): LuaTable {
  if (value instanceof LuaTable) return value;
  throw new ArgumentTypeError(position, 'table', value);
}

export function checkFunction(value: Value, position: number): LuaFunction {
  if (value instanceof LuaFunction) return value;
  throw new ArgumentTypeError(position, 'function', value);
}

export function checkThread(value: Value, position: number): LuaThread {
  if (value instanceof LuaThread) return value;
  throw new ArgumentError(position, 'coroutine expected');
}
