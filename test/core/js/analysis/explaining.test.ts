import { describe, expect, test } from 'vitest';
import { mentionsOf } from '../../../../core/editing/mentions';
import { parameterHints } from '../../../../core/explain/parameter-hints';
import { swatchesIn } from '../../../../core/explain/swatches';
import { BIN, read } from './reading';

function hover(marked: string, path?: string) {
  const { chunk, offset } = read(marked, path);
  return chunk
    .explainAt(offset)
    .map(({ text }) => text)
    .join('\n');
}

describe('hover', () => {
  test.each([
    ['‸mouse()', 'An array `[x, y, left'],
    ['‸cls()', 'function TIC() {\n  cls(8)'],
    ['function ‸TIC(){}', 'Called 60 times'],
    ['Math.‸floor(1)', 'Math.floor(x)'],
    ['a=[]; a.‸push(1)', 'array.push(...items)'],
    ['// How fast.\nconst SPEED=2\nf(‸SPEED)', 'const SPEED = 2\n```\n\nHow fast'],
    ['function f(time){ ‸time }', '(parameter) time'],
    ['time=0; ‸time', 'This cart sets `time` itself'],
    ['class A { constructor(x){} } new ‸A', 'class A\nnew A(x)'],
    ['a={go(by){}}; a.‸go()', 'function go(by)'],
    ['cls(‸2)', '**Colour 2** `#b13e53`'],
    ['cls(hurt ? ‸2 : 3)', '**Colour 2**'],
    ['const C={sky:1+1}; cls(C.‸sky)', '**Colour 2**'],
    ['spr(‸16+frame,0,0)', '**Sprite 16**'],
    ['spr(‸1,0,0,0,1,0,0,2)', '16×8 pixels'],
    ['btn(‸4)', '**Button 4**'],
    ['x=‸0x3ff8', 'Border colour'],
  ])('%s', (code, part) => expect(hover(code)).toContain(part));

  test.each([
    'let c=2; c=3; cls(‸c)',
    'const C={sky:2}; C.sky++; cls(C.‸sky)',
    'function f(cls){ cls(‸2) }',
    'rect(...box,1,1,1,‸2)',
  ])('claims no colour in %s', (code) => expect(hover(code)).not.toContain('Colour'));

  test("a bin's shortcut is explained as what it stands for", () => {
    expect(hover('‸p(1,2,3)', BIN)).toMatch(/^```raccoon\npset\([^]*`p` is another name/);
    expect(hover('p(1,2,‸2)', BIN)).toContain('#fd4637');
  });
});

describe('signatures', () => {
  test.each([
    ['spr(‸', 'spr 0'],
    ['spr(1,‸)', 'spr 1'],
    ['spr(1,f(2,3),"a,b" /* , */ ‸, 4)', 'spr 2'],
    ['function TIC(){\n  spr(1, ‸\n}', 'spr 1'],
    ['spr(1,mget(2,‸', 'mget 1'],
    ['spr(1,mget(2,3)‸', 'spr 1'],
    ['spr(1,[0,‸])', 'spr 1'],
    ['spr(1)‸', undefined],
    ['spr‸(1)', undefined],
    ['a=[]; a.forEach(()=>{ ‸ })', undefined],
    ['Math.max(1,‸)', 'Math.max 1'],
    ['function f(p){ p.padStart(‸) }', 'string.padStart 0'],
  ])('%s', (code, wanted) => {
    const { chunk, offset } = read(code);
    const open = chunk.callAt(offset);
    expect(open && `${open.call.signatures[0].name} ${open.argument}`).toBe(wanted);
  });

  test.each([
    ['function f(a,{b},...c){} f(‸)', 'a {b} ...c'],
    ['class A { constructor(x,y){} } class B extends A {} new B(‸)', 'x y'],
    ['class A { constructor(x){} } class B extends A { constructor(){ super(‸) } }', 'x'],
    ['o={go:(by)=>1}; o.go(‸)', 'by'],
    ['const flr=Math.floor; flr(‸)', 'x'],
  ])('%s', (code, wanted) => {
    const { chunk, offset } = read(code);
    expect(
      chunk
        .callAt(offset)!
        .call.signatures[0].parameters.map(({ name }) => name)
        .join(' '),
    ).toBe(wanted);
  });
});

test('swatches, hints and mentions', () => {
  const { code, chunk, bracket } = read('const RED=2, HERO=1; cls(RED); pix(x,3,0x4); spr(HERO,0,0,[5,6]);\nspr(1)');
  expect(bracket(swatchesIn(code, chunk).map(({ node }) => node))).toContain(
    'cls(RED); pix(x,3,«0x4»); spr(HERO,0,0,[«5»,«6»])',
  );
  expect(parameterHints(chunk, () => true).map(({ name }) => name)).toEqual([
    'y',
    'color',
    'sprite',
    'x',
    'y',
    'transparent',
  ]);
  expect(mentionsOf(code, { role: 'sprite', item: 1 }).map(({ place }) => place.line)).toEqual([1, 2]);
});
