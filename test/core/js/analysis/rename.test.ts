import { expect, test } from 'vitest';
import { applyEdits, replace } from '../../../../core/cart/edits';
import { GAME } from './game';
import { read, traced } from './reading';

/** The new code, or the reason for refusing. */
function rename(marked: string, name = 'z') {
  const { chunk, offset, text } = read(marked);
  const edits = chunk.symbolAt(offset)?.rename(name) ?? 'no name';
  return typeof edits === 'string'
    ? edits
    : applyEdits(
        text,
        edits.map(({ span, text }) => replace(span, text)),
      );
}

test.each([
  ['let x‸=1; o={x}; { let x }', 'let z=1; o={x: z}; { let x }'],
  ['const {x‸=1}=o; f(x)', 'const {x: z=1}=o; f(z)'],
  [
    'let x=1; o={x}; o.x‸; const {x:y}=o; { const {x=2}=o }',
    'let x=1; o={z: x}; o.z; const {z:y}=o; { const {z: x=2}=o }',
  ],
  ['function a(){ n‸=1 } function b(){ n++ }', 'function a(){ z=1 } function b(){ z++ }'],
  ['let a‸; function f(z){ return z }', 'let z; function f(z){ return z }'],
  ['class A { #n‸; m(){ this.#n=1 } }', 'class A { #z; m(){ this.#z=1 } }'],
  ['a={x‸:1}; a["x"]; b={x:1,z:2}', 'a={z:1}; a["z"]; b={x:1,z:2}'],
  ['l‸: for(;;) break l', 'z: for(;;) break z'],
])('%s', (code, renamed) => expect(rename(code)).toBe(renamed));

test.each([
  ['let a‸; function f(z){\nreturn a+z }', 'z', 'at line 2 it would be mixed up'],
  ['z=1; function f(){ let a‸; return z }', 'z', 'mixed up'],
  ['var a‸, z', 'z', 'mixed up'],
  ['let a‸, z', 'z', "'z' has already been declared"],
  ['let a‸', 'class', 'is a keyword'],
  ['let a‸', 'a b', 'is not a name'],
  ['let a‸', 'spr', 'take the place of the built-in'],
  ['function a‸(){}', 'BOOT', 'TIC-80 would call it'],
  ['function TIC‸(){}', 'z', 'TIC-80 calls it by that name'],
  ['cls‸()', 'z', 'it is built in'],
  ['f(a‸)', 'z', 'never gives it a value'],
  ['let a‸; eval("a")', 'z', 'made from text'],
  ['let a‸; with (o) a=1', 'z', "'with'"],
  ['var a‸; globalThis.a', 'z', 'global object'],
  ['let a‸;\nf(a,', 'z', 'syntax error at line 2'],
  ['a=[]; a.push‸=0', 'z', 'built-in member'],
  ['a={map‸:1}; function f(p){ p.map(g) }', 'z', 'built-in member'],
  ['a={toString‸(){}}', 'z', 'looks for it by that name'],
  ['a={x‸:1,z:2}', 'z', 'may have a member of that name'],
  ['a={x‸:1}; b={z:1}; c={...a,...b}', 'z', 'may have a member of that name'],
  ['a={idle‸:1}; state="idle"', 'z', 'the string at line 1'],
  ['a={x1‸:1}; a["x"+1]', 'z', 'by their names'],
  ['a={x‸:1}; for (k in a) print(k)', 'z', 'by their names'],
  ['a={x‸:1}; trace(JSON.stringify({a}))', 'z', 'by their names'],
])('refuses %s as %s', (code, name, reason) => expect(rename(code, name)).toContain(reason));

test('whichever name of a game is renamed, it plays the same', { timeout: 120_000 }, () => {
  const before = traced(GAME, 3);
  expect(before).toHaveLength(3);
  const results = [...GAME.matchAll(/[a-z]\w*/gi)].map(({ index }) =>
    rename(`${GAME.slice(0, index)}‸${GAME.slice(index)}`, 'renamed'),
  );
  const versions = new Set(results.filter((text) => text.startsWith('// script')));
  expect(versions.size).toBeGreaterThan(30);
  for (const text of versions) expect(traced(text, 3), text).toEqual(before);
});
