import fc from 'fast-check';
import { expect, test } from 'vitest';
import { divide, multiply } from '../../../../core/lua/runtime/fixed/arithmetic';
import { fixedToHex, fixedToText, parseFixed } from '../../../../core/lua/runtime/fixed/text';
import { output, values } from '../../consoles/pico8/machine/play';

const SEEDED = { seed: 1, numRuns: 2000 };

test('multiplication keeps the middle bits of the exact product', () => {
  const exact = (a: number, b: number) => Number(BigInt.asIntN(32, (BigInt(a) * BigInt(b)) >> 16n));
  fc.assert(
    fc.property(fc.integer(), fc.integer(), (a, b) => multiply(a, b) === exact(a, b)),
    SEEDED,
  );
});

test('division rounds toward zero and saturates', () => {
  const exact = (a: number, b: number) =>
    Math.max(-0x7fffffff, Math.min(0x7fffffff, Number((BigInt(a) << 16n) / BigInt(b))));
  const divisors = fc.integer().filter((b) => b !== 0 && b !== 0x10000);
  fc.assert(
    fc.property(fc.integer(), divisors, (a, b) => divide(a, b) === exact(a, b)),
    SEEDED,
  );
  expect(values('1/0,-1/0,0x8000/1', 'true')).toBe('0x7fff.ffff 0x8000.0001 0x8000.0000');
});

test.each(['*', '/', '\\', '%', '<<', '>>', '>>>'])(
  'the short form of %s with a constant equals the general one',
  (operator) => {
    const operands = fc.sample(fc.integer(), { seed: 2, numRuns: 40 }).map((raw) => fixedToHex(raw));
    const checks = [1, 2, 3, 8, 31, 32, 1000, 16384].map(
      (n) => `n=${n} if ((a${operator}${n})!=(a${operator}n)) printh(a.." "..n)`,
    );
    expect(output(`for a in all{0x8000,0,-1,${operands.join()}} do\n${checks.join('\n')}\nend printh"same"`)).toBe(
      'same',
    );
  },
);

test.each([
  ['0.1', 0x1999],
  ['-0.1', -0x1999],
  [' 12 ', 12 << 16],
  ['65537', 1 << 16],
  ['0x.8', 0x8000],
  ['0b1.01', 0x14000],
  ['1e2', 100 << 16],
  ['.', undefined],
  ['', undefined],
  ['0x', undefined],
  ['1 2', undefined],
])('reads %j', (text, raw) => expect(parseFixed(text)).toBe(raw));

test('prints four decimals at most', () => {
  expect([0x5555, 0xaaab, -0x18000, 1, 0x7fffffff, 7].map(fixedToText)).toEqual([
    '0.3333',
    '0.6667',
    '-1.5',
    '0',
    '32768',
    '0.0001',
  ]);
});
