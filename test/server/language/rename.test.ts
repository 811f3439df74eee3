import { expect, test } from 'vitest';
import { startNavigator } from './navigating';

test('renames every use, and nothing else of that name', async () => {
  const { rename } = await startNavigator('a.p8');
  const cases = {
    'a=1 local ‸a=a ?a': 'a=1 local new=a ?new',
    '‸a=1 t={a=a} ?"a" function f(a,u) ?a+u.a end': 'new=1 t={a=new} ?"a" function f(a,u) ?a+u.a end',
    'p={‸x=1} q={x=2} p.x+=q.x': 'p={new=1} q={x=2} p.new+=q.x',
    'l={{‸x=1},{x=2}} for e in all(l) do ?e.x end': 'l={{new=1},{new=2}} for e in all(l) do ?e.new end',
    'c={‸go=f} o=setmetatable({go=g},{__index=c}) o:go()': 'c={new=f} o=setmetatable({new=g},{__index=c}) o:new()',
    'o={‸x=1} x=2 function f(_ENV) x+=1 end f(o)': 'o={new=1} x=2 function f(_ENV) new+=1 end f(o)',
    'a={‸x=1} b={} for k,v in pairs(a) do b[k]=v end ?b.x': 'a={new=1} b={} for k,v in pairs(a) do b[k]=v end ?b.new',
    '::‸l:: goto l function f() ::l:: end': '::new:: goto new function f() ::l:: end',
    'local ‸a do local new end ?a': 'local new do local new end ?new',
  };
  for (const [code, expected] of Object.entries(cases)) expect(await rename(code)).toBe(expected);
  expect(await rename('‸y=0xfy=1', 'a')).toBe('a=0xf a=1');
});

test('renames across includes and modules', async () => {
  const pico = await startNavigator('a.p8', { 'b.lua': 'function go() end' });
  expect(await pico.rename('#include b.lua\ng‸o()')).toBe('#include b.lua\nnew()|function new() end');
  const tic = await startNavigator('a.lua', { 'v.lua': 'return {len=1}' });
  expect(await tic.rename('x=require("v").l‸en')).toBe('x=require("v").new|return {new=1}');
});

test('refuses a name that would change what the code means', async () => {
  const { rename } = await startNavigator('a.p8');
  const cases = [
    ['‸a=1', 'end', "'end' is a keyword."],
    ['‸a=1', 'b c', 'is not a name'],
    ['‸a=1', '', 'is not a name'],
    ['‸a=1\nb=1', 'b', "Cannot rename 'a' to 'b': that name is already used at a.p8:5."],
    ['‸a=1', 'spr', 'built into PICO-8'],
    ['‸a=1', '❎', 'built into PICO-8'],
    ['‸a=1', '_draw', 'PICO-8 calls it'],
    ['‸a=1 function f(b) ?a end', 'b', 'it would mean the local'],
    ['local ‸a do local b ?a end', 'b', 'it would mean the local'],
    ['local ‸a ?b', 'b', 'it would hide'],
    ['local b do local ‸a ?b end', 'b', 'it would hide'],
    ['local ‸a ?1', 'print', 'it would hide'],
    ['function f(‸a,b) end', 'b', 'declared together'],
    ['local ‸a', '_ENV', 'looks up globals'],
    ['t={‸a=1} t.b=2', 'b', 'already used'],
    ['t=setmetatable({‸a=1},{__index={b=1}})', 'b', 'already used'],
    ['t={‸a=1} function f(u) ?u.b end', 'b', 'may be used on the same table'],
    ['t={‸a=1}', '__index', 'metamethods'],
    ['::‸a:: ::b::', 'b', 'has a label of that name'],
  ];
  for (const [code, name, reason] of cases) expect(await rename(code, name), code).toContain(reason);
});

test('says beforehand what cannot be renamed', async () => {
  const { ask } = await startNavigator('a.p8');
  const crowd = `l={${'{},'.repeat(60)}t} for e in all(l) do e.x=1 end`;
  const cases = {
    's‸pr(1)': 'built into PICO-8',
    'function _dr‸aw() end': 'PICO-8 calls it',
    'function t:f() ?se‸lf end': "the ':' of its method",
    'local ‸print ?1': "the '?'",
    'm={__in‸dex=1}': 'metamethods',
    '?pack(1).‸n': 'nothing in this cart assigns',
    't={‸x=1} ?t["x"]': 'through a string',
    't={‸x=1} for k in all(split"x,y") do ?t[k] end': 'may be used as its key',
    't={‸p1=1} ?t["p"..1]': 'may be used as its key',
    't={‸a=1} ?t.a ?t[sub("cat",2,2)]': 'may be used as its key',
    't={‸a=1} ?t[chr(97)]': 'only the computed key',
    '‸x=1 k="x" ?_ENV[k]': 'may be used as its key',
    't={‸x=1} for k in pairs(t) do ?k end': 'uses its name as a string',
    'a={x=1} b={‸x=1} for k in pairs(a) do ?b[k] end': 'uses its name as a string',
    't={‸x=1} function f(u) ?u.x end': 'not known which table',
    [`t={‸x=1} ${crowd}`]: 'not known which table',
    't={‸x=1} u={} u[k]=t u.a={x=2} ?u.a.x': 'cannot be told apart',
  };
  for (const [code, reason] of Object.entries(cases))
    await expect(ask('prepareRename', code), code).rejects.toThrow(reason);
  expect(await ask('prepareRename', 'x=1 h‸p=1')).toEqual({
    start: { line: 3, character: 4 },
    end: { line: 3, character: 6 },
  });
  expect(await ask('prepareRename', 'x=‸1')).toBeNull();
});

test("refuses TIC-80's library, and globals that strings reach", async () => {
  const { rename } = await startNavigator('a.lua');
  expect(await rename('x=math.fl‸oor(1)')).toContain('built into TIC-80');
  expect(await rename('‸n=1 load("n=2")()')).toContain('may be used as its key');
  expect(await rename('‸n=1 x=_G.n')).toBe('new=1 x=_G.new');
});
