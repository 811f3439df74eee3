import { expect, test } from 'vitest';
import type { SemanticTokens } from 'vscode-languageserver';
import { ROLES, TRAITS } from '../../../core/code/roles';
import { startNavigator } from './navigating';

test('goes to a definition', async () => {
  const { definition } = await startNavigator('a.p8');
  const cases = {
    'local a do local a ?a‸ end': 'local a do local «a» ?a end',
    'function f() n=2 end n=1 n+=1 ?‸n': 'function f() n=2 end «n»=1 n+=1 ?n',
    'a={x=1} b={x=2} b.x=3 ?b.‸x': 'a={x=1} b={«x»=2} b.x=3 ?b.x',
    'c={} function c:go() end o=setmetatable({},{__index=c}) o:g‸o()':
      'c={} function c:«go»() end o=setmetatable({},{__index=c}) o:go()',
    'o={hp=1} function f(_ENV) ?h‸p end f(o)': 'o={«hp»=1} function f(_ENV) ?hp end f(o)',
    'a={x=1} b={x=2} function f(t) ?t.‸x end': 'a={«x»=1} b={«x»=2} function f(t) ?t.x end',
    '::l:: goto ‸l': '::«l»:: goto l',
    '?"🐱" ♥=1 ?‸♥': '?"🐱" «♥»=1 ?♥',
    's‸pr(1)': '',
  };
  for (const [code, expected] of Object.entries(cases)) expect(await definition(code)).toBe(expected);
});

test('finds references across includes, and highlights those of one file', async () => {
  const { references, highlights, definition } = await startNavigator('a.p8', { 'b.lua': 'n=0 t={n=1}' });
  const code = '#include b.lua\n#include b.lua\n‸n+=n local n';
  expect(await references(code)).toBe('#include b.lua\n#include b.lua\n«n»+=«n» local n|«n»=0 t={n=1}');
  expect(await references(code, false)).toBe('#include b.lua\n#include b.lua\n«n»+=«n» local n');
  expect(await highlights(code)).toBe('#include b.lua\n#include b.lua\n«!n»+=«n» local n');
  expect(await definition('#include b.lua\n?t["‸n"]')).toBe('n=0 t={«n»=1}');
});

test('goes into a module', async () => {
  const { definition } = await startNavigator('a.lua', { 'v.lua': 'return {len=function() end}' });
  expect(await definition('local v=require "v" v.l‸en()')).toBe('return {«len»=function() end}');
});

test('tells the roles of names apart', async () => {
  const { ask } = await startNavigator('a.lua');
  const code = 'function f(a) local b=a.x g:go(math.pi,f,spr) ::l:: end';
  const { data } = await ask<SemanticTokens>('semanticTokens/full', code);
  const tokens = [];
  for (let i = 0, column = 0; i < data.length; i += 5) {
    column += data[i + 1];
    const traits = TRAITS.filter((_, bit) => data[i + 4] & (1 << bit));
    tokens.push([code.slice(column, column + data[i + 2]), ROLES[data[i + 3]], ...traits].join(' '));
  }
  expect(data[0]).toBe(1);
  expect(tokens).toEqual([
    'f function global',
    'a parameter declaration',
    'b variable declaration',
    'a parameter',
    'x property',
    'g variable global',
    'go method',
    'math namespace defaultLibrary',
    'pi variable readonly defaultLibrary',
    'f function global',
    'spr function defaultLibrary',
    'l label declaration',
  ]);
});
