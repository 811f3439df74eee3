import * as arithmetic from '../runtime/lua53/arithmetic';
import { loopValue } from '../runtime/lua53/numbers';
import { parseNumber } from '../runtime/lua53/text';
import { WholeFloat } from '../runtime/values';
import type { ArithmeticOperator } from '../syntax/ast';
import type { Inline, NumberCode } from './number-code';
import { numberOperand, numberTests, type Operand } from './operand';

const { add, subtract, multiply, divide, floorDivide, modulo, power, negate } = arithmetic;
const { and, or, xor, shiftLeft, shiftRight } = arithmetic;
const OPERATIONS = { add, subtract, multiply, divide, floorDivide, modulo, power, and, or, xor, shiftLeft, shiftRight };

/** `small` is the test that both operands are 32-bit integers. */
type Shortcut = (a: string, b: string, small: string) => string;

/**
 * For each operator, the function that handles any two numbers, and a test on two bare ones that leaves the result in
 * `v` if that needs no box. It is written out at every use, so that the JS engine learns which kind each one meets.
 */
const FORMS: Partial<Record<ArithmeticOperator, readonly [keyof typeof OPERATIONS, Shortcut]>> = {
  '+': ['add', (a, b, small) => `(!isWhole(v=${a}+${b})||${small})`],
  '-': ['subtract', (a, b, small) => `(!isWhole(v=${a}-${b})||${small})`],
  '*': ['multiply', (a, b, small) => `(!isWhole(v=${a}*${b}+0)||${small}&&v<2**53&&v>-(2**53))`],
  '/': ['divide', (a, b) => `!isWhole(v=${a}/${b})`],
  '^': ['power', (a, b) => (b === '2' ? `!isWhole(v=${a}*${a})` : 'false')],
  '//': ['floorDivide', (a, b, small) => `${small}&&${b}>0&&(v=floor(${a}/${b}),true)`],
  '%': ['modulo', (a, b, small) => `${a}>=0&&${b}>0&&(!isWhole(v=${a}%${b})||${small})`],
  '&': ['and', (a, b, small) => `${small}&&(v=${a}&${b},true)`],
  '|': ['or', (a, b, small) => `${small}&&(v=${a}|${b},true)`],
  '~': ['xor', (a, b, small) => `${small}&&(v=${a}^${b},true)`],
  '<<': ['shiftLeft', (a, b, small) => `${small}&&(${b}&31)===${b}&&(v=${a}<<${b})>>${b}===${a}`],
  '>>': ['shiftRight', (a, b, small) => `${small}&&(${b}&31)===${b}&&(v=${a}>>${b})>=0`],
};

function smallTests(...operands: Operand[]): string[] {
  return operands.flatMap(({ code, number }) => {
    if (number === undefined) return [`(${code}|0)===${code}`];
    return (number | 0) === number ? [] : ['false'];
  });
}

function binary(operator: ArithmeticOperator, a: Operand, b: Operand): Inline | undefined {
  const [name, shortcut] = FORMS[operator] ?? [];
  if (!shortcut) return undefined;
  // A constant such as 2.0 takes part unboxed, but makes the result a float.
  const [left, right] = [a, b].map((operand) =>
    operand.wholeFloat === undefined ? operand : numberOperand(operand.wholeFloat),
  );
  const small = left === a && right === b ? smallTests(a, b).join('&&') || 'true' : 'false';
  const quick = [...numberTests(left, right), shortcut(left.code, right.code, small)].join('&&');
  // Dividing by zero is left to the general way, which knows the line to blame.
  const guard = (operator === '//' || operator === '%') && !right.number ? `${b.code}!==0&&` : '';
  return { tests: [`(${quick}||${guard}(v=${name}(${a.code},${b.code}))!==undefined)`], value: 'v' };
}

export const LUA_53_CODE: NumberCode = {
  helpers: { ...OPERATIONS, negate, loopValue, WholeFloat, isWhole: Number.isInteger, floor: Math.floor },
  hasBoxes: true,

  literal(text, isNegated) {
    const written = parseNumber(text) ?? 0;
    const number = isNegated ? (negate(written) ?? 0) : written;
    if (typeof number === 'number') return numberOperand(number);
    if (typeof number === 'bigint') return { code: `(${number}n)`, isConstant: true };
    if (Object.is(number.value, -0)) return { code: '(new WholeFloat(-0))', isConstant: true };
    return { code: `(new WholeFloat(${number.value}))`, isConstant: true, wholeFloat: number.value };
  },

  binary,

  unary(operator, a) {
    const [quick, general] =
      operator === '-'
        ? [[`(v=0-${a.code},true)`], `negate(${a.code})`]
        : [[...smallTests(a), `(v=~${a.code},true)`], `xor(${a.code},-1)`];
    return { tests: [`(${[...numberTests(a), ...quick].join('&&')}||(v=${general})!==undefined)`], value: 'v' };
  },

  integer: (code) => code,

  itemIndex(key) {
    const isIndex = key.number !== undefined && key.number >= 0 ? [] : [`${key.code}>=0`];
    return { tests: [...numberTests(key), ...smallTests(key), ...isIndex], value: key.code };
  },

  loopTests: (from, to, step) => [...numberTests(from, to, step), ...smallTests(from, step)],
  loopValue: (counter, form) => ({ code: `${form}===0?${counter}:loopValue(${counter},${form})` }),
};
