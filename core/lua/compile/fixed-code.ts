import * as fixed from '../runtime/fixed/arithmetic';
import { parseFixed } from '../runtime/fixed/text';
import type { ArithmeticOperator } from '../syntax/ast';
import type { NumberCode } from './number-code';
import { numberOperand, numberTests, type Operand } from './operand';

const { multiply, divide, floorDivide, modulo, power, shiftLeft, shiftRight, shiftRightLogical } = fixed;
const { ONE, rotateLeft, rotateRight } = fixed;

const GENERAL: Record<ArithmeticOperator, (a: string, b: string) => string> = {
  '+': (a, b) => `(${a}+${b})|0`,
  '-': (a, b) => `(${a}-${b})|0`,
  '*': (a, b) => `multiply(${a},${b})`,
  '/': (a, b) => `divide(${a},${b})`,
  '//': (a, b) => `floorDivide(${a},${b})`,
  '%': (a, b) => `modulo(${a},${b})`,
  '^': (a, b) => `power(${a},${b})`,
  '&': (a, b) => `${a}&${b}`,
  '|': (a, b) => `${a}|${b}`,
  '~': (a, b) => `${a}^${b}`,
  '<<': (a, b) => `shiftLeft(${a},${b})`,
  '>>': (a, b) => `shiftRight(${a},${b})`,
  '>>>': (a, b) => `shiftRightLogical(${a},${b})`,
  '<<>': (a, b) => `rotateLeft(${a},${b})`,
  '>><': (a, b) => `rotateRight(${a},${b})`,
};

function wholeConstant({ number }: Operand): number | undefined {
  return number !== undefined && (number & 0xffff) === 0 ? number >> 16 : undefined;
}

/** Shorter forms for `a` and a positive whole constant. */
function withConstant(operator: ArithmeticOperator, a: string, n: number | undefined): string | undefined {
  if (n === undefined || n <= 0) return undefined;
  if (operator === '*') return `imul(${a},${n})`;
  if (operator === '/') return `(${a}/${n})|0`;
  if (operator === '//') return `(${a}/${n})&${-ONE}`;
  if (operator === '%' && (n & (n - 1)) === 0) return `${a}&${n * ONE - 1}`;
  if ((operator === '<<' || operator === '>>' || operator === '>>>') && n < 32) return `(${a}${operator}${n})|0`;
  return undefined;
}

export const FIXED_CODE: NumberCode = {
  helpers: {
    imul: Math.imul,
    ...{ multiply, divide, floorDivide, modulo, power },
    ...{ shiftLeft, shiftRight, shiftRightLogical, rotateLeft, rotateRight },
  },
  hasBoxes: false,

  literal: (text, isNegated) => numberOperand(((parseFixed(text) ?? 0) * (isNegated ? -1 : 1)) | 0),

  binary: (operator, a, b) => ({
    tests: numberTests(a, b),
    value:
      withConstant(operator, a.code, wholeConstant(b)) ??
      (operator === '*' ? withConstant(operator, b.code, wholeConstant(a)) : undefined) ??
      GENERAL[operator](a.code, b.code),
  }),

  unary: (operator, a) => ({ tests: numberTests(a), value: operator === '-' ? `(0-${a.code})|0` : `~${a.code}` }),

  integer: (code) => `${code}<<16`,

  itemIndex(key) {
    const index = wholeConstant(key);
    if (index !== undefined && index >= 0) return { tests: [], value: String(index) };
    return { tests: [...numberTests(key), `(${key.code}&0x8000ffff)===0`], value: `${key.code}>>16` };
  },

  loopTests: (from, to, step) => numberTests(from, to, step),
  loopValue: (counter) => ({ code: `${counter}|0`, type: 'number' }),
};
