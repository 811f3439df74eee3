import { describe, expect, test } from 'vitest';
import { BIN, read } from './reading';

/** The cursor is at `‸`, and what it should find is between `«` and `»`. */
function finds(part: 'occurrences' | 'definitions', marked: string, path?: string) {
  const { chunk, offset, bracket } = read(marked.replace(/[«»]/g, ''), path);
  expect(bracket(chunk.symbolAt(offset)![part].map(({ span }) => span))).toBe(marked.replace('‸', ''));
}

describe('references', () => {
  test.each([
    'let «a‸»=1; { let a=2; a++ } «a»++',
    'function f(){ «a»=1; if (b) { var «a‸» } return «a» } a=2',
    'function f(«a», b=«a‸»){ var «a»; return «a» }',
    'let «x‸»; function f(a=«x»){ var x; return x }',
    'function init(){ «score‸»=0 } function update(){ «score»++; o.score=1; { let score } }',
    'for (let «i‸»=0; «i»<2; «i»++) f(«i»); i=1',
    'try {} catch ({«e‸»}) { f(«e») } e=1',
    'const f=function «g‸»(){ «g»() }; g=1',
    '{ function «h‸»(){} } «h»()',
    '"use strict"; { function «h‸»(){} } h()',
    'let «k‸»; switch («k») { case 1: let k; k=1 }',
    'class «A‸» { m(){ return new «A» } } «A».n=1',
    'let «x‸»=1; o={«x», y:«x», x2:1, [«x»]:2, x(){}}; `${«x»}`; x: for(;;) break x',
    '«top‸»: for(;;) { continue «top» } top: for(;;) break top',
    'a={«x‸»:1}; b={x:2}; a.«x»++; b.x++; a["«x»"]; const {«x»:y}=a',
    'class A { constructor(){ this.«hp‸»=1 } } class B extends A { hit(){ this.«hp»-- } } c={hp:1}',
    'class A { «#n‸»=1; m(){ return this.«#n» } }',
    'list=[]; list.push({«v‸»:1}); list.forEach(e=>e.«v»); for (const e of list) e.«v»; other={v:2}',
    'a={«x‸»:1}; b={«x»:2}; function unused(p){ return p.«x» }',
    'a={«x‸»:1}; b={«x»:2}; [a].reduce((sum,e)=>e.«x»)',
  ])('%s', (marked) => finds('occurrences', marked));

  test('a function inside another is a global in a bin', () => {
    finds('occurrences', 'function init(){ function «help»(){} } function draw(){ «help‸»() }', BIN);
    finds('occurrences', 'function init(){ function help(){} } function draw(){ «help‸»() }');
  });
});

describe('definitions', () => {
  test.each([
    'function «f»(){} f‸()',
    '«n»=0; function f(){ n=1; n‸++ }',
    'function a(){ «n»=1 } function b(){ «n»=2; n‸+=1 }',
    'class A { «go»(){} } class B { go(){} } new A().go‸()',
    'class A { constructor(){ this.«x»=0 } m(){ this.x=1; this.x‸ } }',
    'function P(){} P.prototype.«go»=function(){}; new P().go‸()',
    'function make(){ return {«hp»:3} } const e=make(); e.hp=2; e.hp‸',
    'a={«go»(){}}; function f(p){ p.go‸() }',
  ])('%s', (marked) => finds('definitions', marked));
});

test('the outline has functions, classes, globals and the objects that hold functions', () => {
  const { chunk } = read(`const SPEED=2, hero={x:1, jump(by=1){ const step=()=>1 }}
    class Bat extends A { wings=2; constructor(x){ this.x=x } static make(...all){} }
    function init(){ let local={a:1}; score=0; score=1; [1].map(function(){}) }
    hero.draw=function named(){}`);
  const show = (items) =>
    items
      .map(
        ({ kind, name, detail = '', children }) =>
          `${kind} ${name}${detail}${children.length ? ` {${show(children)}}` : ''}`,
      )
      .join(', ');
  expect(show(chunk.outline())).toBe(
    'variable SPEED, table hero {method jump([by]) {function step()}}, ' +
      'class Bat {variable wings, method constructor(x), method make(...all)}, ' +
      'function init() {variable score}, method hero.draw()',
  );
});

test('names are told apart for colouring', () => {
  const { chunk, text } = read('const N=1; class A{} function TIC(p){ let q=p.x; cls(Math.abs(g)); q.go() }');
  expect(
    chunk.roles().map(({ start, end, role, traits }) => [text.slice(start, end), role, ...traits].join(' ')),
  ).toEqual([
    'N variable global readonly declaration',
    'A class global declaration',
    'TIC function defaultLibrary declaration',
    'p parameter declaration',
    'q variable declaration',
    'p parameter',
    'x property',
    'cls function defaultLibrary',
    'abs function defaultLibrary',
    'g variable global',
    'q variable',
    'go method',
  ]);
});
