import { expect, test } from 'vitest';
import { SourceFile } from '../../../core/cart/source';
import { encodeText } from '../../../core/cart/text';
import { checkProgram } from '../../../core/check/check-program';
import { openCartText } from '../../../core/consoles/registry';
import { cartText, noise } from '../consoles/pico8/formats/carts';

function check(code: string, { path = 'cart.p8', measures = undefined as object | undefined } = {}) {
  const read = (name: string) => (name === 'bad.lua' ? encodeText('a=1\nb=)') : undefined);
  const { console, program } = openCartText(new SourceFile(path, cartText(code)), read);
  return checkProgram(console, program, { measures }).map(
    ({ file, line, column, severity, code }) => `${file}:${line}:${column} ${severity} ${code}`,
  );
}

test('problems come file by file, in the order of the text', () => {
  expect(check('#include bad.lua\nc=]\n#include no.lua')).toEqual([
    'cart.p8:5:3 error syntax',
    'cart.p8:6:10 error missing-include',
    'bad.lua:2:3 error syntax',
  ]);
});

test('the token limit itself is allowed, and one more is an error', () => {
  expect(check('t()'.repeat(3891))).toEqual([]);
  expect(check('t()'.repeat(3892))).toEqual(['cart.p8:3:1 warning near-limit']);
  expect(check('t()'.repeat(4096))).toEqual(['cart.p8:3:1 warning near-limit']);
  expect(check(`${'t()'.repeat(4096)} return`)).toEqual(['cart.p8:3:1 error tokens-limit']);
});

test('the character limit itself is allowed, and one more is an error', () => {
  expect(check('--'.padEnd(65535, 'a'))).toEqual(['cart.p8:3:1 warning near-limit']);
  expect(check('--'.padEnd(65536, 'a'))).toEqual(['cart.p8:3:1 error chars-limit']);
});

test('a cart that compresses too badly still runs, so that is a warning', () => {
  const code = `--${Buffer.from(noise(20000)).toString('base64')}`;
  expect(check(code)).toEqual(['cart.p8:3:1 warning compressed-limit']);
  expect(check(code, { measures: {} })).toEqual([]);
});

test("a section that the cart's format cannot hold is a warning", () => {
  expect(check('__meta:a__\nb')).toEqual([]);
  expect(check('__meta:a__\nb', { path: 'c.p8.rom' })).toEqual(['c.p8.rom:4:1 warning section-left-out']);
});
