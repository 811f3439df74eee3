import { readFileSync, writeFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { cartwright, project, textOf } from './project';

const cart = (code: string) =>
  `pico-8 cartridge // http://www.pico-8.com\nversion 42\n__lua__\n${code}\n__gfx__\n${'7'.repeat(128)}\n`;
const TIC_DATA = `\n-- <TILES>\n-- 001:${'e'.repeat(64)}\n-- </TILES>\n\n`;

it('formats a cart and the files that it includes, each from its own margin', async () => {
  project({
    'a.p8': cart('t = {\n  #include row.lua\n#INCLUDE row.lua \n}\n#include lib.p8:1'),
    'row.lua': '  1 , {\n2 } ,',
    'lib.p8': cart('a = 1\n-->8\nb = 2'),
  });
  expect(await cartwright('format a.p8')).toEqual({ status: 0, out: ['a.p8', 'row.lua', 'lib.p8'], errors: [] });
  expect(textOf('a.p8')).toBe(cart('t={\n  #include row.lua\n#INCLUDE row.lua \n}\n#include lib.p8:1'));
  expect(textOf('row.lua')).toBe('1,{\n\t2},');
  expect(textOf('lib.p8')).toBe(cart('a = 1\n-->8\nb=2'));
  expect(await cartwright('format --check a.p8')).toEqual({ status: 0, out: [], errors: [] });
});

it('formats modules, and passes over one with a syntax error', async () => {
  project({ 'a.lua': `require "m" require "bad"\n${TIC_DATA}`, 'm.lua': 'return { }', 'bad.lua': 'x = = 1' });
  const { status, errors } = await cartwright('format a.lua');
  expect([status, errors]).toEqual([1, ["bad.lua:1: unexpected symbol near '='"]]);
  expect(['a.lua', 'm.lua', 'bad.lua'].map(textOf)).toEqual([
    `require"m" require"bad"\n${TIC_DATA}`,
    'return {}',
    'x = = 1',
  ]);
});

it('only reports with --check', async () => {
  project({ 'a.p8': cart('a=1\nb = 2') });
  const errors = ['a.p8:5: formatting would change this file'];
  expect(await cartwright('format --check a.p8')).toEqual({ status: 1, out: [], errors });
  expect(textOf('a.p8')).toBe(cart('a=1\nb = 2'));
});

it('leaves a broken cart alone, and goes on to the next', async () => {
  const files = { 'a.p8': cart('a = = 1'), 'b.p8': cart('a = 1\n#include gone.lua'), 'c.p8': cart('do\na = 1\nend') };
  project(files);
  const { status, errors } = await cartwright('format --indent 3 a.p8 b.p8 c.p8');
  expect([status, errors.map((line) => line.split(' ')[0])]).toEqual([1, ['a.p8:4:', 'b.p8:5:']]);
  expect(Object.keys(files).map(textOf)).toEqual([files['a.p8'], files['b.p8'], cart('do\n   a=1\nend')]);
  expect((await cartwright('format --indent wide c.p8')).status).toBe(2);
});

it.each([
  ['CRLF and a byte-order mark', (text: string) => Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`)],
  ['UTF-16', (text: string) => Buffer.from(`\ufeff${text}`, 'utf16le')],
  ['glyphs as single bytes', (text: string) => Buffer.from(text, 'latin1')],
])('keeps %s', async (_, saved) => {
  project({ 'a.p8': saved(cart('do \na = "\x97"\nend')) });
  await cartwright('format a.p8');
  expect(readFileSync('a.p8')).toEqual(saved(cart('do\n\ta="\x97"\nend')));
});

it.each(['p8.png', 'p8.rom'])('formats a .%s', async (extension) => {
  project({ 'a.p8': cart('a = 1') });
  await cartwright(`convert a.p8 a.${extension}`);
  await cartwright(`convert a.${extension} before.p8`);
  expect((await cartwright(`format a.${extension}`)).out).toEqual([`a.${extension}`]);
  await cartwright(`convert a.${extension} after.p8`);
  expect(textOf('after.p8')).toBe(textOf('before.p8').replace('a = 1', 'a=1'));
});

it('does not copy modules into a binary cart', async () => {
  project({ 'a.lua': `m = require "m"\n${TIC_DATA}` });
  await cartwright('convert a.lua a.tic');
  await cartwright('convert a.tic before.lua');
  writeFileSync('m.lua', 'return  1');
  expect((await cartwright('format a.tic')).out).toEqual(['a.tic', 'm.lua']);
  await cartwright('convert a.tic after.lua');
  expect(textOf('after.lua')).toBe(textOf('before.lua').replace('m = require "m"', 'm=require"m"'));
});

it('will not push a cart over a limit', async () => {
  const full = cart(`do\nf()\nend\n--${'x'.repeat(65535 - 13)}`);
  project({ 'a.p8': full });
  const errors = ['a.p8:4: warning: not formatted: the cart would have 65536 characters, 1 over the limit of 65535'];
  expect(await cartwright('format a.p8')).toEqual({ status: 0, out: [], errors });
  expect(textOf('a.p8')).toBe(full);
});
