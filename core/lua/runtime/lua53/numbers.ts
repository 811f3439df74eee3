import type { ArithmeticOperator } from '../../syntax/ast';
import { LuaError } from '../errors';
import type { LoopRange, Numbers } from '../numbers';
import { LuaTable } from '../table';
import { bare, isNumber, type LuaNumber, type Value, WholeFloat } from '../values';
import * as arithmetic from './arithmetic';
import { doubleOf, exactInteger, float, integer, isInteger, MAX_INTEGER, MIN_INTEGER } from './representation';
import { numberToText, parseNumber } from './text';

/** Floats too large for an integer, one box each, so that equal ones are the same key. */
const hugeKeys = new Map<number, WholeFloat>();

export class Lua53Table extends LuaTable {
  indexOf(key: Value): number {
    const index = key instanceof WholeFloat ? key.value : key;
    return typeof index === 'number' && (index | 0) === index && index >= 0 ? index | 0 : -1;
  }

  keyAt(index: number): Value {
    return index;
  }

  protected canonical(key: Value): Value {
    if (!(key instanceof WholeFloat)) return key;
    const exact = exactInteger(key.value);
    if (exact === undefined && !hugeKeys.has(key.value)) hugeKeys.set(key.value, key);
    return exact ?? hugeKeys.get(key.value);
  }
}

const ARITHMETIC: Partial<Record<ArithmeticOperator, arithmetic.Operation>> = {
  '+': arithmetic.add,
  '-': arithmetic.subtract,
  '*': arithmetic.multiply,
  '/': arithmetic.divide,
  '//': arithmetic.floorDivide,
  '%': arithmetic.modulo,
  '^': arithmetic.power,
};
const BITWISE: Partial<Record<ArithmeticOperator, arithmetic.Operation>> = {
  '&': arithmetic.and,
  '|': arithmetic.or,
  '~': arithmetic.xor,
  '<<': arithmetic.shiftLeft,
  '>>': arithmetic.shiftRight,
};

export function toNumber(value: Value): LuaNumber | undefined {
  if (typeof value === 'string') return parseNumber(value);
  return isNumber(value) ? value : undefined;
}

/** In arithmetic, a string is always read as a float. */
function arithmeticOperand(value: Value): Value {
  const spelled = typeof value === 'string' ? doubleOf(parseNumber(value)) : undefined;
  return spelled === undefined ? value : float(spelled);
}

// How a loop's counter becomes its variable.
const AS_IT_IS = 0;
const AS_FLOAT = 1;
const AS_BIG_INTEGER = 2;

export function loopValue(counter: number | bigint, form: number): LuaNumber {
  return form === AS_FLOAT ? float(counter as number) : integer(counter as bigint);
}

function loopNumber(value: Value, role: string): LuaNumber {
  const number = toNumber(value);
  if (number === undefined) throw new LuaError(`'for' ${role} must be a number`);
  return number;
}

function loopRange(from: Value, to: Value, step: Value): LoopRange {
  const limit = bare(loopNumber(to, 'limit'));
  if (isInteger(from) && isInteger(step)) {
    if (Math.abs(Number(from)) < 2 ** 48 && Math.abs(Number(step)) < 2 ** 16) return [from, limit, step, AS_IT_IS];
    const clipped = step > 0 ? (limit > MAX_INTEGER ? MAX_INTEGER : limit) : limit < MIN_INTEGER ? MIN_INTEGER : limit;
    return [BigInt(from), clipped, BigInt(step), AS_BIG_INTEGER];
  }
  const stride = doubleOf(loopNumber(step, 'step'));
  // Lua takes one step back before the first turn, which may round.
  return [doubleOf(loopNumber(from, 'initial value')) - stride + stride, Number(limit), stride, AS_FLOAT];
}

export const LUA_53_NUMBERS: Numbers = {
  Table: Lua53Table,
  integer: (count) => count,
  toNumber,
  toText: numberToText,
  toHex: (number) => (isInteger(number) ? `0x${BigInt.asUintN(64, BigInt(number)).toString(16)}` : undefined),
  binary: (operator, a, b) =>
    ARITHMETIC[operator]?.(arithmeticOperand(a), arithmeticOperand(b)) ?? BITWISE[operator]?.(toNumber(a), toNumber(b)),
  unary: (operator, a) =>
    operator === '-' ? arithmetic.negate(arithmeticOperand(a)) : arithmetic.xor(toNumber(a), -1),
  loopRange,
};
