import { expect, test } from 'vitest';
import { CompletionItemKind, type CompletionItem } from 'vscode-languageserver';
import { cart } from './editor';
import { startNavigator } from './navigating';

/** Its field shows up whenever the table at the cursor is not known. */
const DECOY = 'decoy={zz=1}\n';

test('follows a table to where it is used', async () => {
  const { labels } = await startNavigator('a.p8');
  const cases = {
    'p={x=1} p.y=2 p["z"]=3 p["no name"]=4 p.‸': 'x y z',
    'g={p={x=1}} local q=g.p q.‸': 'x',
    'p={x=1} function p:go() self.y=1 self.‸ end': 'go x y',
    'p={x=1,go=function(this) this.‸ end}': 'go x',
    'c={a=1} c.__index=c o=setmetatable({b=1},c) o.‸': '__index a b',
    'o=setmetatable({},{__index=setmetatable({b=1},{__index={a=1}})}) o.‸': 'a b',
    'function f(t) t.‸ end f({x=1})': 'x',
    'function f() return {a=1},{b=1} end local a,b=f() b.‸': 'b',
    'function f(...) local t=... t.‸ end f({x=1})': 'x',
    'l={} add(l,{x=1}) add(l,{y=1}) for e in all(l) do e.‸ end': 'x y',
    'l={{x=1}} foreach(l,function(e) e.‸ end)': 'x',
    'l={{x=1}} for i,e in ipairs(l) do e.‸ end': 'x',
    'l={a={x=1}} for k,e in pairs(l) do e.‸ end': 'x',
    'l={{x=1},meta={y=1}} for i=1,#l do l[i].‸ end': 'x',
    's={menu={go=1}} s[mode].‸': 'go',
    'l={{x=1}} e=rnd(l) or {y=1} e.‸': 'x y',
    'o={b=1} for k,v in pairs({a=1}) do o[k]=v end o.‸': 'a b',
    'c=setmetatable({},{__call=function() return {x=1} end}) c().‸': 'x',
    'm={__add=function() return {x=1} end} v=a+b v.‸': 'x',
    'o={} function f(_ENV) hp=1 end f(o) o.‸': 'hp',
  };
  for (const [code, expected] of Object.entries(cases)) {
    expect((await labels(DECOY + code)).join(' '), code).toBe(expected);
  }
});

test('works on half-typed code', async () => {
  const { labels } = await startNavigator('a.p8');
  for (const code of [
    'p.‸\np.x=1',
    'p.x=1 if p.‸',
    'p.x=1 f(1,p.‸',
    'function f()\n p.ab‸\n p.x=1',
    'x=)\np.x=1 ?p.‸',
  ]) {
    expect(await labels(`${DECOY}p={}\n${code}`), code).toEqual(['x']);
  }
});

test("offers all the cart's members for a table that is not known", async () => {
  const { labels } = await startNavigator('a.p8');
  expect(await labels('a={x=1} b={y=1} function f(t) t.‸ end')).toEqual(['x', 'y']);
});

test('offers functions after a colon, without their first parameter', async () => {
  const { items } = await startNavigator('a.p8');
  expect(await items('function f() end p={x=1,alias=f} function p:hit(n,...) end p:‸')).toMatchObject([
    { label: 'alias' },
    { label: 'hit', kind: CompletionItemKind.Method, labelDetails: { detail: '(n, ...)' } },
  ]);
});

test('offers the fields of an _ENV as names, and labels after goto', async () => {
  const { labels } = await startNavigator('a.p8');
  expect(await labels('o={speed=1} do local _ENV=o s‸ end')).toContain('speed');
  expect(await labels('o={speed=1} s‸')).not.toContain('speed');
  expect(await labels('::out:: function f() do ::gone:: end ::top:: goto ‸ end')).toEqual(['top']);
});

test("gives the cart's comments as docs", async () => {
  const { items, editor } = await startNavigator('a.p8', { 'lib.lua': '--[[ Leaps. ]]\nfunction jump() end' });
  const code = '#include lib.lua\nfar=1 -- too far\n\n-- One.\n-- Two.\nlocal near=1\nbare=1\n‸';
  const docs = new Map<string, unknown>();
  for (const item of (await items(code)).filter(({ label }) => ['jump', 'far', 'near', 'bare'].includes(label))) {
    const { documentation } = await editor.connection.sendRequest<CompletionItem>('completionItem/resolve', item);
    docs.set(item.label, documentation);
  }
  const text = (value: string) => ({ kind: 'plaintext', value });
  expect(Object.fromEntries(docs)).toEqual({ jump: text('Leaps.'), far: text('too far'), near: text('One.\nTwo.') });
});

test('offers glyphs by name, in code and in strings', async () => {
  const { items } = await startNavigator('a.p8');
  const glyphs = Object.fromEntries((await items('btn(l‸)')).map((item) => [item.filterText, item.insertText]));
  expect(glyphs).toMatchObject({
    left: '⬅️',
    right: '➡️',
    up: '⬆️',
    down: '⬇️',
    o: '🅾️',
    x: '❎',
    heart: '♥',
    bars: '▥',
  });
  const range = { start: { line: 3, character: 4 }, end: { line: 3, character: 7 } };
  expect(await items('?"i hea‸"')).toMatchObject([{ textEdit: { range, newText: '♥' } }]);
});

test('offers the files that a cart can include', async () => {
  const { labels, items } = await startNavigator('a.p8', {
    'b.lua': '',
    'c.p8': cart(''),
    'n.txt': '',
    'my lib/d.lua': '',
  });
  for (const code of ['#include ‸', '#INCLUDE b‸']) expect(await labels(code)).toEqual(['b.lua', 'c.p8', 'my lib/']);
  const range = { start: { line: 3, character: 16 }, end: { line: 3, character: 17 } };
  expect(await items('#include my lib\\d‸')).toMatchObject([{ textEdit: { range, newText: 'd.lua' } }]);
  expect(await labels('--[[\n#include ‸\n]]')).toEqual([]);
});

test('a typed sign brings up members alone', async () => {
  const { ask } = await startNavigator('a.p8');
  const context = { triggerKind: 2, triggerCharacter: '.' };
  expect(await ask('completion', 'p={x=1} p.‸', { context })).toMatchObject([{ label: 'x' }]);
  for (const code of ['x=p..‸', 'x=1/‸', '?"‸"', '::‸']) expect(await ask('completion', code, { context })).toEqual([]);
});

test("knows TIC-80's libraries and strings", async () => {
  const { labels, items } = await startNavigator('a.lua');
  for (const code of ['math.‸', 'x=math.fl‸', 'f(1,math.‸)', 'if math.‸', 'local m=math m.‸']) {
    expect(await labels(code), code).toEqual(expect.arrayContaining(['floor', 'pi']));
  }
  for (const code of ['local math x=math.‸', 'x=a.math.‸', 'x=math:‸']) expect(await labels(code), code).toEqual([]);
  for (const code of ['s="a" s:‸', 'x=("a"..1):upper():‸', 'x=tostring(1):‸']) {
    expect(await labels(`function string.trim(s) end ${code}`), code).toEqual(expect.arrayContaining(['gsub', 'trim']));
  }
  expect((await items('x=ma‸')).filter(({ label }) => /math|floor/.test(label))).toEqual([
    { label: 'math', kind: CompletionItemKind.Module },
  ]);
  expect(await labels(`${DECOY}l={} table.insert(l,{x=1}) table.remove(l).‸`)).toEqual(['x']);
});

test("follows TIC-80's modules", async () => {
  const { labels } = await startNavigator('a.lua', {
    'lib/v.lua': 'shared=1 local M={} function M.len() end return M',
  });
  expect(await labels(`${DECOY}local v=require "lib.v" v.‸`)).toEqual(['len']);
  expect(await labels('require "lib.v" s‸')).toContain('shared');
  expect(await labels('require "‸"')).toEqual(['lib.']);
  expect(await labels('require("lib.‸')).toEqual(['v']);
});
