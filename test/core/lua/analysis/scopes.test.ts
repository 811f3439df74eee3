import { expect, test } from 'vitest';
import { resolve, visibleAt } from '../../../../core/lua/analysis/scopes';
import { parse } from '../../../../core/lua/syntax/parser';
import { SHORT } from '../dialects';

function scopesOf(code: string) {
  const { chunk, errors } = parse(code, SHORT);
  expect(errors).toEqual([]);
  return resolve(chunk);
}

// `«` marks a use and `»` the declaration that it means; without one, the use is of a global.
test.each([
  'local »a f(«a)',
  'local a=«a',
  'local »a local a=«a',
  'local a local »a f(«a)',
  'local »a do local a end f(«a)',
  'local function »f() «f() end',
  'local f=function() «f() end',
  'function f(»a) return function() return «a end end',
  'for i=«i,2 do end',
  'for k,»v in f() do f(«v) end',
  'for i=1,2 do end f(«i)',
  'repeat local »a until «a',
  'if (b) local a\nf(«a)',
  'function t:m»() return «self end',
  'local »t function «t.f() end',
])('%j', (marked) => {
  const code = marked.replace(/[«»]/g, '');
  const [use, declaration] = [marked.replace('»', '').indexOf('«'), marked.indexOf('»')];
  const { variableOf, environmentOf } = scopesOf(code);
  const name = [...variableOf.keys(), ...environmentOf.keys()].find(({ start }) => start === use);
  expect(name).toBeDefined();
  expect(variableOf.get(name!)?.declaration?.start ?? -1).toBe(declaration);
});

test('a global is a field of the nearest _ENV', () => {
  const { environmentOf } = scopesOf('a=1 function f(_ENV) b=1 end');
  expect([...environmentOf].map(([{ name }, { kind }]) => `${name} ${kind}`)).toEqual([
    'a environment',
    'f environment',
    'b parameter',
  ]);
});

test('captures pass through the functions between, and assignments are noted', () => {
  const { variables, upvaluesOf } = scopesOf('local a,b,c c=1 return function() return function() a+=b end end');
  expect(variables.slice(1).map(({ isCaptured, isAssigned }) => [isCaptured, isAssigned])).toEqual([
    [true, true],
    [true, false],
    [false, true],
  ]);
  expect([...upvaluesOf.values()].map((set) => [...set].map(({ name }) => name).join())).toEqual([
    '_ENV',
    'a,b',
    'a,b',
  ]);
});

test.each([
  ['local a local b=«1', 'a'],
  ['local a function f(b) local a « end local c', 'a b'],
  ['do local a end «', ''],
  ['for i=1,2 do « end', 'i'],
  ['repeat local a until «a', 'a'],
  ['repeat local a local b=«1 until a', 'a'],
])('in %j the locals in sight are %j', (marked, names) => {
  const visible = visibleAt(scopesOf(marked.replace('«', '')), marked.indexOf('«'));
  expect(
    visible
      .slice(1)
      .map(({ name }) => name)
      .join(' '),
  ).toBe(names);
});

test('a very long sum does not exhaust the stack', () => {
  expect(scopesOf(`local a return a${'+a'.repeat(30000)}`).variables[1].references).toHaveLength(30001);
});
