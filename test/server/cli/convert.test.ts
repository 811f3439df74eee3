import { chmodSync, lstatSync, readFileSync, statSync, symlinkSync } from 'node:fs';
import { expect, test } from 'vitest';
import { cartText, cartwright, filesIn, project, textOf } from './project';

const CART = cartText('?"♥"', '__music__\n01 01424344\n__meta:note__\nkept\n');

test('a copy in the same format has the same bytes, however odd', async () => {
  const bytes = Buffer.from(`\xef\xbb\xbf${cartText('?"\x97"\r\n#include no.lua', '__gfx__\nzz')}`, 'latin1');
  project({ 'a.p8': bytes });
  expect((await cartwright('convert a.p8 b.P8')).status).toBe(0);
  expect(readFileSync('b.P8')).toEqual(bytes);
});

test('a cart comes back whole from a picture', async () => {
  project({ 'a.p8': CART });
  expect(await cartwright('convert a.p8 a.p8.png')).toEqual({ status: 0, out: [], errors: [] });
  await cartwright('convert a.p8.png b.p8');
  expect(textOf('b.p8')).toBe(CART);
  expect(filesIn()).toEqual(['a.p8', 'a.p8.png', 'b.p8']);
});

test('what a format has no place for is named', async () => {
  project({ 'a.p8': CART });
  expect(await cartwright('convert a.p8 a.p8.rom')).toMatchObject({
    status: 0,
    errors: [expect.stringMatching(/^a.p8:7: warning: .*"meta:note"/)],
  });
});

test.each([
  ['lost.p8 old.p8.png', 1, 'lost.p8:4: cannot include no.lua: no such file'],
  ['page.p8 old.p8.png', 2, 'page.p8: not a PICO-8 cart'],
  ['a.p8 old.png', 2, 'old.png: a PICO-8 cart cannot become a TIC-80 cart'],
  ['a.p8 no/b.p8', 2, 'no/b.p8: cannot be written: its folder does not exist'],
])('convert %s fails and changes nothing', async (args, status, message) => {
  project({ 'a.p8': CART, 'lost.p8': cartText('#include no.lua'), 'page.p8': '<html>', 'old.p8.png': 'old' });
  expect(await cartwright(`convert ${args}`)).toMatchObject({ status, errors: [expect.stringContaining(message)] });
  expect([textOf('old.p8.png'), filesIn().length]).toEqual(['old', 4]);
});

test.skipIf(process.platform === 'win32')('a file that is replaced keeps its links and permissions', async () => {
  project({ 'a.p8': CART, 'real.p8': 'old' });
  chmodSync('real.p8', 0o640);
  symlinkSync('real.p8', 'link.p8');
  await cartwright('convert a.p8 link.p8');
  expect(textOf('real.p8')).toBe(CART);
  expect([lstatSync('link.p8').isSymbolicLink(), statSync('real.p8').mode & 0o777]).toEqual([true, 0o640]);
});

test('a TIC-80 cart runs without its modules once it is binary, and comes back as text', async () => {
  project({ 'src/a.lua': 'function TIC() trace(require "n.b") end', 'src/n/b.lua': 'return (...).."é"' });
  await cartwright('convert src/a.lua a.png');
  await cartwright('convert a.png a.tic');
  await cartwright('convert a.tic a.lua');
  for (const name of ['a.png', 'a.tic', 'a.lua']) {
    expect(await cartwright(`run ${name} --frames 1`)).toEqual({ status: 0, out: ['n.bé'], errors: [] });
  }
  expect((await cartwright('run a.tic --frames 1 --screenshot a.png')).errors[0]).toContain("a cart's name");
});

test("a cart becomes text only under its own language's extension", async () => {
  project({ 'a.js': '// script: js\nfunction TIC(){}', 'b.js': 'let x' });
  await cartwright('convert a.js a.tic');
  expect((await cartwright('convert a.tic a.lua')).errors[0]).toContain('must end in .js');
  expect((await cartwright('convert a.tic c.js')).status).toBe(0);
  expect(textOf('c.js')).toContain('function TIC(){}\n// <PALETTE>\n// 000:1a1c2c');
  expect((await cartwright('convert b.js b.tic')).errors[0]).toContain('not a TIC-80 cart');
});
