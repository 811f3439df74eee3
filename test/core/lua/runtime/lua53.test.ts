import fc from 'fast-check';
import { expect, test } from 'vitest';
import * as arithmetic from '../../../../core/lua/runtime/lua53/arithmetic';
import { integer } from '../../../../core/lua/runtime/lua53/representation';
import { lua } from '../library/run';

const floorDivide = (a: bigint, b: bigint) => (a - (((a % b) + b) % b)) / b;
const shiftLeft = (a: bigint, n: bigint) => (n >= 64n || n <= -64n ? 0n : BigInt.asUintN(64, a) << n);
const EXACT = {
  add: (a: bigint, b: bigint) => a + b,
  subtract: (a: bigint, b: bigint) => a - b,
  multiply: (a: bigint, b: bigint) => a * b,
  floorDivide,
  modulo: (a: bigint, b: bigint) => a - floorDivide(a, b) * b,
  and: (a: bigint, b: bigint) => a & b,
  or: (a: bigint, b: bigint) => a | b,
  xor: (a: bigint, b: bigint) => a ^ b,
  shiftLeft,
  shiftRight: (a: bigint, n: bigint) => shiftLeft(a, -n),
};
/** Around each width at which the representation, or a shortcut, changes. */
const integers = fc
  .tuple(fc.constantFrom(0n, 5n, 26n, 31n, 32n, 53n, 63n), fc.bigInt(-40n, 40n), fc.constantFrom(1n, -1n))
  .map(([bits, offset, sign]) => BigInt.asIntN(64, sign * 2n ** bits + offset));

test.each(Object.keys(EXACT) as (keyof typeof EXACT)[])('%s of integers is exact to 64 bits', (name) => {
  const agrees = (a: bigint, b: bigint) =>
    b === 0n || Object.is(arithmetic[name](integer(a), integer(b)), integer(EXACT[name](a, b)));
  fc.assert(fc.property(integers, integers, agrees), { seed: 1, numRuns: 3000 });
});

test.each(['+', '-', '*', '/', '//', '%', '^', '&', '|', '~', '<<', '>>', '<', '=='])(
  'the inline form of %s agrees with the general one',
  (operator) => {
    const samples = [
      '0',
      '1',
      '-1',
      '2',
      '31',
      '-7',
      '0x7fffffff',
      '-0x80000000',
      '0xffffffff',
      '1<<53',
      '0.5',
      '-2.5',
      '2.0',
      '1e-20',
      '1/0',
    ];
    const constants = ['2', '2.0', '-3', '0.5'];
    const code = `local function text(ok, v) return ok and tostring(v) or "error" end
      local function same(f, a, b, ...) if text(pcall(f, ...)) ~= text(pcall(general, a, b)) then print(a, b) end end
      local samples = {${samples.join()}}
      for _, a in ipairs(samples) do
        for _, b in ipairs(samples) do same(function(x, y) return x ${operator} y end, a, b, a, b) end
        ${constants.map((b) => `same(function(x) return x ${operator} ${b} end, a, ${b}, a)`).join('\n')}
      end print("same")`;
    expect(lua(code, { natives: (vm) => ({ general: (a, b) => general(vm.operations, operator, a, b) }) })).toBe(
      'same',
    );
  },
);

function general(operations, operator, a, b) {
  if (operator === '<') return operations.less(a, b);
  return operator === '==' ? operations.equal(a, b) : operations.arithmetic(operator, a, b);
}

test.each([
  ['1, 1.0, 4/2, 2^2, 7//2, 7.0//2, -7%3, 0*-1, -0.0, "1"+1', '1 1.0 2.0 4.0 3 3.0 2 0 -0.0 2.0'],
  ['1e15, 1e14+0.5, 0.1, 1e-5, 1/3, 2^63, -1/0', '1e+15 1e+14 0.1 1e-05 0.33333333333333 9.2233720368548e+18 -inf'],
  [
    'math.maxinteger+1, 9223372036854775808, 0xffffffffffffffff, 0x1p4',
    '-9223372036854775808 9.2233720368548e+18 -1 16.0',
  ],
  ['1==1.0, (1<<53)+1>2^53, math.maxinteger+0.0==math.maxinteger', 'true true false'],
])('%s', (expressions, expected) => expect(lua(`print(${expressions})`)).toBe(expected));

test('a whole float is the same key as the integer', () => {
  expect(
    lua('local t={} t[1.0]="a" t[2^53]="b" t[1e300]="c" print(#t,t[1<<53],t[1e300]) for k in pairs(t) do print(k) end'),
  ).toBe('1 b c 1 9007199254740992 1e+300');
});

test('a loop counts in integers only if its start and step are', () => {
  const code =
    'for i=1,2.5 do print(i) end for i=1,2,1.0 do print(i) end for i=math.maxinteger-1,math.huge do print(i) end';
  expect(lua(code)).toBe('1 2 1.0 2.0 9223372036854775806 9223372036854775807');
});
