import type { ArithmeticOperator } from '../../syntax/ast';
import { LuaError } from '../errors';
import type { Numbers } from '../numbers';
import { LuaTable } from '../table';
import type { Value } from '../values';
import * as fixed from './arithmetic';
import { fixedToHex, fixedToText, parseFixed } from './text';

export class FixedTable extends LuaTable {
  indexOf(key: Value): number {
    return typeof key === 'number' && (key & 0xffff) === 0 ? key >>> 16 : -1;
  }

  keyAt(index: number): Value {
    return index << 16;
  }

  protected canonical(key: Value): Value {
    return key;
  }
}

const OPERATIONS: Record<ArithmeticOperator, (a: number, b: number) => number> = {
  '+': (a, b) => (a + b) | 0,
  '-': (a, b) => (a - b) | 0,
  '*': fixed.multiply,
  '/': fixed.divide,
  '//': fixed.floorDivide,
  '%': fixed.modulo,
  '^': fixed.power,
  '&': (a, b) => a & b,
  '|': (a, b) => a | b,
  '~': (a, b) => a ^ b,
  '<<': fixed.shiftLeft,
  '>>': fixed.shiftRight,
  '>>>': fixed.shiftRightLogical,
  '<<>': fixed.rotateLeft,
  '>><': fixed.rotateRight,
};

function toFixed(value: Value): number | undefined {
  if (typeof value === 'number') return value;
  return typeof value === 'string' ? parseFixed(value) : undefined;
}

function loopNumber(value: Value, role: string): number {
  const number = toFixed(value);
  if (number === undefined) throw new LuaError(`'for' ${role} must be a number`);
  return number;
}

export const FIXED_NUMBERS: Numbers = {
  Table: FixedTable,
  integer: (count) => count << 16,
  toNumber: toFixed,
  toText: (number) => fixedToText(number as number),
  toHex: (number) => fixedToHex(number as number),

  binary(operator, left, right) {
    const [a, b] = [toFixed(left), toFixed(right)];
    return a === undefined || b === undefined ? undefined : OPERATIONS[operator](a, b);
  },

  unary(operator, operand) {
    const a = toFixed(operand);
    if (a === undefined) return undefined;
    return operator === '-' ? -a | 0 : ~a;
  },

  loopRange: (from, to, step) => [
    loopNumber(from, 'initial value'),
    loopNumber(to, 'limit'),
    loopNumber(step, 'step'),
    0,
  ],
};
