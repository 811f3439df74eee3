import { expect, test } from 'vitest';
import { checkProgram } from '../../../core/check/check-program';
import { raccoon } from '../../../core/consoles/raccoon/console';
import { tic80 } from '../../../core/consoles/tic80/console';
import { GAME } from '../js/analysis/game';
import { BIN, read } from '../js/analysis/reading';

function check(text: string, path?: string) {
  const { console, program } = read(text, path);
  return checkProgram(console, program).map(({ line, severity, message }) => `${line} ${severity}: ${message}`);
}

test.each([
  ['x=1\nlet = = 2', '2 error: Unexpected token'],
  ['function a(){ score=0 }\nscroe++', "2 warning: 'scroe' is never given a value; did you mean 'score'?"],
  ['prnt("a")', "1 warning: 'prnt' is never given a value; did you mean 'print'?"],
  ['floor(1)', "1 warning: 'floor' is never given a value; did you mean 'Math.floor'?"],
  ['math.floor(1)', "1 warning: 'math' is never given a value; did you mean 'Math'?"],
  ['Math.flor(1)', "1 warning: 'Math.flor' is never given a value; did you mean 'Math.floor'?"],
  ['x=tile', "1 warning: 'tile' is never given a value"],
  ['{ let a=1; cls(a) } cls(a)', "1 warning: 'a' is never given a value"],
  [
    'class A { m(){ n=1 } }',
    "1 warning: 'n' is not declared, and a class or strict code cannot make a global by setting it",
  ],
  ['function f(){ let a=1 }', "1 info: 'a' is never used"],
  ['function f(){ let a; a=1 }', "1 info: 'a' is set but never read"],
  ['cls(1,2)', '1 warning: cls takes at most 1 argument, but is given 2'],
  ['return', "1 error: 'return' outside of function"],
])('%s', (code, problem) => expect(check(code)).toEqual([problem]));

test.each([
  GAME,
  tic80.newCart('a // b', 'JavaScript'),
  'function a(){ for (i of [1]) [p,{q}]=i } cls(p+q)',
  'if (typeof debug !== "undefined") debug()',
  'globalThis.made=1; cls(made)',
  'with (Math) cls(PI)',
  'Math.tau=6; cls(Math.tau)',
  'function f(unused){ const [a,b]=arguments; for (const c of b) cls() }',
  'rect(1,2); cls(...[1],2)',
  'cls(x) // cartwright: ignore undefined-global',
  '/* cartwright: globals $x */ cls($x)',
])('nothing is wrong with %s', (code) => expect(check(code)).toEqual([]));

test('a bin has its own API, and may return', () => {
  expect(check(raccoon.newCart('a'), BIN)).toEqual([]);
  expect(check('c(); if (b(1)) return\ntrace(1)', BIN)).toEqual(["2 warning: 'trace' is never given a value"]);
});

test('a syntax error brings no warnings of its own, and hides no others', () => {
  expect(check('prnt(1)\nfunction f(a){\nlet b=a\n} }\ncls(b)')).toEqual([
    "1 warning: 'prnt' is never given a value; did you mean 'print'?",
    '4 error: Unexpected token',
  ]);
});

test.each(['(', '[', '{', 'a=>', '!'])('%s without end is an error, not a crash', (opener) => {
  expect(check(opener.repeat(50_000))[0]).toContain('error');
});

test('a very long chain is read to its end', () => {
  const { chunk, text } = read(`a={b(){ return this }}; a${'.b()'.repeat(20_000)}`);
  expect(chunk.symbolAt(text.length - 3)!.occurrences).toHaveLength(20_001);
});
