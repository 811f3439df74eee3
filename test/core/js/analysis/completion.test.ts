import { describe, expect, test } from 'vitest';
import { STANDARD, STANDARD_GLOBALS } from '../../../../core/js/analysis/standard';
import { BIN, read, traced } from './reading';

function offers(marked: string, path?: string, isTriggered = false) {
  const { chunk, offset } = read(marked, path);
  return chunk.offersAt(offset, isTriggered);
}
const labels = (marked: string, path?: string) => offers(marked, path).map(({ label }) => label);

describe('members', () => {
  test.each([
    ['a={x:1,go(){}}; b={y:1}; a.‸', 'go x'],
    ['a={}; a.n=1; b={y:1}; a?.‸', 'n'],
    ['a={x:1,y:1}\nfunction TIC(){\na.‸\ncls()\n}', 'x y'],
    ['a={x:1}\nfunction TIC(){\n  if (a.‸\n}', 'x'],
    ['a={x:1,go(){ this.‸ }}; b={y:1}', 'go x'],
    ['class A { #p; constructor(){ this.x=1 } m(){ this.‸ } }', '#p m x'],
    ['class A { #p; m(){} static s(){} } class B extends A { n(){} } new B().‸', 'm n'],
    ['class A { m(){} static s(){} } A.‸', 's'],
    ['class A { m(){} } class B extends A { n(){ super.‸ } }', 'm'],
    ['class A { constructor(p){ this.p=p } } class B extends A {} new B({q:1}).p.‸', 'q'],
    ['function P(){ this.x=1 } P.prototype.go=function(){ this.‸ }', 'go x'],
    ['function make(){ return {hp:1} } b={y:1}; make().‸', 'hp'],
    ['function hit(e){ e.‸ } hit({hp:1}); b={y:1}', 'hp'],
    ['all=[]; all.push({v:1}); b={y:1}; all.filter(Boolean2).forEach(e=>e.‸)', 'v'],
    ['all=[{v:1}]; b={y:1}; all.map(e=>({w:e.v}))[0].‸', 'w'],
    ['m=new Map(); m.set(1,{v:1}); b={y:1}; m.get(1).‸', 'v'],
    ['a={x:1}; b={...a,y:1}; c={z:1}; b.‸', 'x y'],
    ['a={x:1,y:2}; c={z:1}; const {‸}=a', 'x y'],
    ['a={p:{q:1}}; const {p}=a; p.‸', 'q'],
  ])('%s', (code, wanted) => expect(labels(code).sort().join(' ')).toBe(wanted));

  test.each([
    ['Math.‸', 'floor', 'push'],
    ['const m=Math; m.fl‸', 'floor', 'cls'],
    ['a=[1]; a.‸', 'push', 'padStart'],
    ['`a`.‸', 'padStart', 'push'],
    ['"a b".split(" ")[0].‸', 'padStart', 'push'],
    ['a={hp:1}; function f(p){ p.‸ }', 'hp', 'floor'],
  ])('%s has %s, not %s', (code, wanted, unwanted) => {
    expect(labels(code)).toContain(wanted);
    expect(labels(code)).not.toContain(unwanted);
  });
});

describe('names', () => {
  test("are those in scope, the cart's globals, the API, standard objects and keywords", () => {
    const found = labels('function a(p){ let hidden; made=1 }\nfunction b(q){ { let near; ne‸ } let later; typo }');
    expect(found).toEqual(expect.arrayContaining(['near', 'q', 'later', 'made', 'a', 'spr', 'Math', 'return']));
    expect(found.filter((name) => ['p', 'hidden', 'typo', 'ne', 'pairs', 'math'].includes(name))).toEqual([]);
  });

  test.each(['‸', 'function f(a){\n‸\n}', 'cls(‸', 'x=`${‸}`', 'x=[...‸]', 'do‸', 'function f(){\n  if (‸\n}'])(
    'are offered in %j',
    (code) => expect(labels(code)).toContain('spr'),
  );

  test.each(['// a.‸', '/* ‸ */', 'x="‸"', 'x="a.‸', 'x=`a‸`', 'x=1.‸', 'let ‸', 'function f(‸){}', 'x=/a‸/'])(
    'are not offered in %j',
    (code) => expect(labels(code)).toEqual([]),
  );

  test('a typed sign brings up members alone', () => expect(offers('x=a?b:‸', 'a.js', true)).toEqual([]));
  test('after function come the callbacks', () =>
    expect(labels('function ‸', BIN)).toEqual(expect.arrayContaining(['init', 'draw'])));
  test('after break come the labels', () => expect(labels('a: for(;;) { break ‸ }')).toEqual(['a']));
  test('a bin has no standard objects', () => {
    expect(labels('‸', BIN)).not.toContain('Math');
    expect(offers('Math.‸', BIN).map(({ label }) => label)).not.toContain('floor');
  });
  test('a bin has its shortcuts', () => expect(labels('‸', BIN)).toEqual(expect.arrayContaining(['p', 'pset'])));

  test('a function has its parameters and its comment', () => {
    const offer = offers('/**\n * Goes up.\n */\nfunction jump(by, far=1){}\n‸').find(({ label }) => label === 'jump')!;
    expect([offer.kind, offer.parameters, offer.docs!()?.value]).toEqual(['function', '(by, [far])', 'Goes up.']);
  });
});

test('all that is called standard is in the engine, and all its globals and maths are known', () => {
  const samples = {
    '': 'globalThis',
    array: '[]',
    string: 'Object("")',
    number: 'Object(1)',
    map: 'new Map',
    set: 'new Set',
    function: 'TIC',
  };
  const checks = [...STANDARD].map(
    ([owner, members]) =>
      `trace(${JSON.stringify([...members.keys()])}.filter((name) => !(name in ${samples[owner] ?? owner})))`,
  );
  const [globals, maths, ...missing] = traced(`function TIC() {
    trace(Object.getOwnPropertyNames(globalThis).filter((name) => /^[A-Z].*[a-z]/.test(name)))
    trace(Object.getOwnPropertyNames(Math))
    ${checks.join('\n')}
  }`);
  expect(missing).toEqual(checks.map(() => ''));
  expect(globals.split(',').filter((name) => !STANDARD_GLOBALS.has(name))).toEqual([]);
  expect(maths.split(',').filter((name) => !STANDARD.get('Math')!.has(name))).toEqual([]);
});
