import { expect, test } from 'vitest';
import { BUDGETS, countTokens } from '../../../../core/consoles/pico8/budgets';

const measure = (id: string, code: string) => BUDGETS.find((budget) => budget.id === id)!.measure(code);

test.each([
  ['', 0],
  ['-- a b\n// c\n--[[d]]', 0],
  ['local a,b=1,2;', 5],
  ['function f() end', 3],
  ['t.a:b({c[1]})', 8],
  ['::top:: goto top', 3],
  ['s="end"..")"', 5],
  ['a>>>=1 b..=c', 6],
  ['?"hi",1', 3],
  ['a=-1', 3],
  ['a=~1', 3],
  ['a=- 1', 4],
  ['a=-b', 4],
  ['a=b-1', 5],
  ['a=f()-1', 6],
  ['a=b*-1', 5],
  ['return -1', 2],
  ['⬅️=1', 3],
])('%j has %d tokens', (code, count) => expect(countTokens(code)).toBe(count));

test.each([
  ['a=1\n', 3],
  ['a=1\r\nb=2\r\n', 7],
  ['a=1\rb=2\r', 7],
  ['"🅾️𝘢"\n', 4],
])('%j has %d characters', (code, count) => expect(measure('chars', code)).toBe(count));

test('the compressed size counts the header, and is never more than the plain size', () => {
  expect(measure('compressed', `${'a'.repeat(16)}\n`)).toBe(11);
  expect(measure('compressed', 'a=1\n')).toBe(3);
});
