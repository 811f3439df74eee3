// Each operation gives nothing unless both operands are numbers. Strings are converted by the caller.
import { LuaError } from '../errors';
import type { LuaNumber, Value } from '../values';
import { doubleOf, float, integer, type Integer, integerOf, isInteger } from './representation';

export type Operation = (a: Value, b: Value) => LuaNumber | undefined;

const WORD = 2 ** 32;

export function add(a: Value, b: Value): LuaNumber | undefined {
  const x = doubleOf(a);
  const y = doubleOf(b);
  if (x === undefined || y === undefined) return undefined;
  if (!isInteger(a) || !isInteger(b)) return float(x + y);
  return isExact(x, y, x + y) ? x + y : integer(BigInt(a) + BigInt(b));
}

export function subtract(a: Value, b: Value): LuaNumber | undefined {
  const x = doubleOf(a);
  const y = doubleOf(b);
  if (x === undefined || y === undefined) return undefined;
  if (!isInteger(a) || !isInteger(b)) return float(x - y);
  return isExact(x, y, x - y) ? x - y : integer(BigInt(a) - BigInt(b));
}

export function multiply(a: Value, b: Value): LuaNumber | undefined {
  const x = doubleOf(a);
  const y = doubleOf(b);
  if (x === undefined || y === undefined) return undefined;
  if (!isInteger(a) || !isInteger(b)) return float(x * y);
  // Adding zero turns -0, which no integer is, into 0.
  return isExact(x, y, x * y) ? x * y + 0 : integer(BigInt(a) * BigInt(b));
}

function isExact(x: number, y: number, result: number): boolean {
  return Math.max(Math.abs(x), Math.abs(y), Math.abs(result)) <= Number.MAX_SAFE_INTEGER;
}

export function divide(a: Value, b: Value): LuaNumber | undefined {
  const x = doubleOf(a);
  const y = doubleOf(b);
  return x === undefined || y === undefined ? undefined : float(x / y);
}

export function power(a: Value, b: Value): LuaNumber | undefined {
  const x = doubleOf(a);
  const y = doubleOf(b);
  if (x === undefined || y === undefined) return undefined;
  if (y === 2) return float(x * x);
  // C gives 1 for these, where JS gives NaN.
  return float(x === 1 || (x === -1 && Math.abs(y) === Infinity) ? 1 : x ** y);
}

export function floorDivide(a: Value, b: Value): LuaNumber | undefined {
  const x = doubleOf(a);
  const y = doubleOf(b);
  if (x === undefined || y === undefined) return undefined;
  if (!isInteger(a) || !isInteger(b)) return float(Math.floor(x / y));
  if (y === 0) throw new LuaError('attempt to divide by zero');
  if (isExact(x, y, 0)) return Math.floor(x / y) + 0;
  const [p, q] = [BigInt(a), BigInt(b)];
  return integer(p / q - (p % q !== 0n && p < 0n !== q < 0n ? 1n : 0n));
}

export function modulo(a: Value, b: Value): LuaNumber | undefined {
  const x = doubleOf(a);
  const y = doubleOf(b);
  if (x === undefined || y === undefined) return undefined;
  const rest = x % y;
  const floored = rest !== 0 && rest < 0 !== y < 0 ? rest + y : rest;
  if (!isInteger(a) || !isInteger(b)) return float(floored);
  if (y === 0) throw new LuaError("attempt to perform 'n%0'");
  if (isExact(x, y, 0)) return floored + 0;
  const q = BigInt(b);
  return integer(((BigInt(a) % q) + q) % q);
}

export function negate(a: Value): LuaNumber | undefined {
  if (isInteger(a)) return subtract(0, a);
  const x = doubleOf(a);
  return x === undefined ? undefined : float(-x);
}

/** Works on the two halves of numbers that fit in a double, since 32-bit hashes are common and BigInts are slow. */
function bitwise(narrow: (x: number, y: number) => number, wide: (x: bigint, y: bigint) => bigint): Operation {
  return (a, b) => {
    const x = integerOf(a);
    const y = integerOf(b);
    if (x === undefined || y === undefined) return undefined;
    if (typeof x === 'number' && typeof y === 'number') {
      const result = narrow(Math.floor(x / WORD), Math.floor(y / WORD)) * WORD + (narrow(x, y) >>> 0);
      if (Number.isSafeInteger(result)) return result;
    }
    return integer(wide(BigInt(x), BigInt(y)));
  };
}

export const and = bitwise(
  (x, y) => x & y,
  (x, y) => x & y,
);
export const or = bitwise(
  (x, y) => x | y,
  (x, y) => x | y,
);
export const xor = bitwise(
  (x, y) => x ^ y,
  (x, y) => x ^ y,
);

/** Left for a positive count. Zeros come in from either side. */
function shift(value: Integer | undefined, count: Integer | undefined, direction: 1 | -1): Integer | undefined {
  if (value === undefined || count === undefined) return undefined;
  const places = Number(count) * direction;
  if (Math.abs(places) >= 64) return 0;
  if (typeof value === 'number' && (places >= 0 || value >= 0)) {
    const result = Math.floor(value * 2 ** places);
    if (Number.isSafeInteger(result)) return result;
  }
  return integer(BigInt.asUintN(64, BigInt(value)) << BigInt(places));
}

export const shiftLeft: Operation = (a, b) => shift(integerOf(a), integerOf(b), 1);
export const shiftRight: Operation = (a, b) => shift(integerOf(a), integerOf(b), -1);
