// An integer is a whole JS number up to 2^53, and a BigInt beyond. A float is a JS number if it is not whole
// (infinities and NaN included), and a `WholeFloat` if it is. So most numbers of either kind need no box.
import { type LuaNumber, type Value, WholeFloat } from '../values';

export type Integer = number | bigint;

export const MAX_INTEGER = 2n ** 63n - 1n;
export const MIN_INTEGER = -(2n ** 63n);
const SAFE = BigInt(Number.MAX_SAFE_INTEGER);

export function isInteger(value: Value): value is Integer {
  return Number.isInteger(value) || typeof value === 'bigint';
}

export function float(value: number): LuaNumber {
  return Number.isInteger(value) ? new WholeFloat(value) : value;
}

/** Wraps around to 64 bits. */
export function integer(value: bigint): Integer {
  const wrapped = BigInt.asIntN(64, value);
  return wrapped >= -SAFE && wrapped <= SAFE ? Number(wrapped) : wrapped;
}

/** A number of either kind as a double; nothing for any other value. */
export function doubleOf(value: LuaNumber): number;
export function doubleOf(value: Value): number | undefined;
export function doubleOf(value: Value): number | undefined {
  if (typeof value === 'number') return value;
  if (value instanceof WholeFloat) return value.value;
  return typeof value === 'bigint' ? Number(value) : undefined;
}

/** The integer that a double is equal to, if there is one. */
export function exactInteger(value: number): Integer | undefined {
  if (Number.isSafeInteger(value)) return value + 0;
  return Number.isInteger(value) && value >= -(2 ** 63) && value < 2 ** 63 ? BigInt(value) : undefined;
}

/** The integer that a number of either kind is equal to, if there is one. */
export function integerOf(value: Value): Integer | undefined {
  if (isInteger(value)) return value;
  return value instanceof WholeFloat ? exactInteger(value.value) : undefined;
}
