import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { applyEdits } from '../../../core/cart/edits';
import { SourceFile } from '../../../core/cart/source';
import { requireKind } from '../../../core/consoles/registry';
import { diff } from '../../../core/editing/patch';
import { damageOf, textEditsFor } from '../../../core/editing/text-edits';
import { gameText } from './music-support';

const BARE_P8 = 'pico-8 cartridge // http://www.pico-8.com\nversion 42\n__lua__\nx=1\n__meta:note__\nkeep me\n';
const read = (path: string) => readFileSync(path, 'utf8');

function open(path: string, text: string) {
  const { console } = requireKind(path);
  const cart = console.parse(new SourceFile(path, text));
  const data = console.editing.dataOf(cart);
  const edited = (changed: Uint8Array) => applyEdits(text, textEditsFor(console.editing, cart, diff(data, changed)));
  const notData = cart.sections.filter(({ kind }) => kind !== 'data').map(({ start, end }) => text.slice(start, end));
  return { cart, data, edited, notData };
}

/** The lines of `before` that `after` does not have in the same order. */
function linesLost(before: string, after: string) {
  const [was, is] = [before, after].map((text) => text.split('\n'));
  const left = new Map<string, number>();
  for (const line of is) left.set(line, (left.get(line) ?? 0) + 1);
  return was.filter((line) => left.set(line, (left.get(line) ?? 0) - 1).get(line)! < 0);
}

describe.each([
  ['a.p8', 'a game', read('examples/lantern/lantern.p8')],
  ['a.p8', 'a game with CRLF', read('examples/lantern/lantern.p8').replaceAll('\n', '\r\n')],
  ['a.p8', 'a cart without data', BARE_P8],
  ['a.lua', 'a game', read('examples/floe/floe.lua')],
  ['a.lua', 'a game with CRLF', read('examples/floe/floe.lua').replaceAll('\n', '\r\n')],
  ['a.lua', 'a cart without data', '-- script: lua\nfunction TIC() end\n'],
  ['a.rcn.json', 'a game', gameText('rcn.json')],
  ['a.rcn.json', 'a game with CRLF', gameText('rcn.json').replaceAll('\n', '\r\n')],
  ['a.rcn.json', 'a bin with one empty section', 'function draw() {}\n\n// [raccoon 1]\n// [map]\n'],
])('%s, %s', (path, _, text) => {
  const before = open(path, text);
  // Every byte can hold these, whatever it means.
  const change = fc.tuple(fc.nat(before.data.length - 1), fc.nat(15));

  test('an edit changes its own bytes and their lines, and nothing else', () => {
    const property = fc.property(fc.array(change, { minLength: 1, maxLength: 6 }), (changes) => {
      const wanted = before.data.slice();
      for (const [offset, value] of changes) wanted[offset] = value;
      const result = before.edited(wanted);
      const after = open(path, result);
      expect(diff(wanted, after.data)).toEqual([]);
      expect(after.notData).toEqual(before.notData);
      expect(damageOf(after.cart)).toEqual([]);
      expect(linesLost(text, result).length).toBeLessThanOrEqual(changes.length);
      expect(/(^|[^\r])\n/.test(result)).toBe(!text.includes('\r'));
    });
    fc.assert(property, { seed: 6, numRuns: 60 });
  }, 60_000);

  test('no change is no edit', () => expect(before.edited(before.data)).toBe(text));
});

test('a pixel changes one digit of the file', () => {
  const text = read('examples/lantern/lantern.p8');
  const { data, edited } = open('a.p8', text);
  const result = edited(data.with(70, data[70] ^ 1));
  expect(result.split('').filter((character, index) => character !== text[index])).toHaveLength(1);
});

test('a damaged row is named and kept, while the rows beside it can be edited', () => {
  const rows = ['12zz'.padEnd(128, '0'), '0'.repeat(128)];
  const { data, edited } = open('a.p8', `${BARE_P8}__gfx__\n${rows.join('\n')}\n`);
  expect(() => edited(data.with(9, 7))).toThrow(/^a\.p8:8: .*Mend this line/);
  expect(edited(data.with(64, 7))).toContain(`${rows[0]}\n${'7'.padEnd(128, '0')}\n`);
});
