import { readFileSync, rmSync, symlinkSync } from 'node:fs';
import { expect, test } from 'vitest';
import { noise } from '../../core/consoles/pico8/formats/carts';
import { cartText, cartwright, filesIn, project, textOf } from './project';

const printedBy = async (cart: string) => (await cartwright(`run ${cart} --frames 1`)).out;

test.each(['.p8', '.p8.png', '.p8.rom'])('a %s export runs without its includes', async (extension) => {
  project({
    'a.p8': cartText('#include lib.lua\nprinth(twice(sget(0,0)))', `__gfx__\n${'7'.repeat(128)}\n`),
    'lib.lua': 'function twice(n) return n*2 end',
  });
  expect(await cartwright(`export a.p8 out${extension}`)).toMatchObject({ status: 0, errors: [] });
  rmSync('lib.lua');
  expect(await printedBy(`out${extension}`)).toEqual(['14']);
});

test.each(['out.lua', 'out.tic', 'out.png', 'out.lua --minify', 'out.tic --minify'])(
  '%s runs without its modules',
  async (out) => {
    project({
      'a.lua': `local lib = require "lib"\nfunction TIC() trace(lib.word .. peek4(0x8000)) end\n-- <TILES>\n-- 000:${'5'.repeat(64)}\n-- </TILES>\n`,
      'lib.lua': '-- <NOTES>\nreturn {word = "hi"}',
    });
    expect(await cartwright(`export a.lua ${out}`)).toMatchObject({ status: 0, errors: [] });
    rmSync('lib.lua');
    expect(await printedBy(out.split(' ')[0])).toEqual(['hi5']);
  },
);

test('a bin is minified, and keeps its fields', async () => {
  const code = ['function init() {', '  const answer = 42 // so', '  debug(answer)', '}'];
  project({ 'a.rcn.json': JSON.stringify({ version: 4, display_name: 'Pond', code, rom: {} }) });
  expect((await cartwright('export a.rcn.json b.rcn.json --minify')).status).toBe(0);
  expect(JSON.parse(textOf('b.rcn.json'))).toMatchObject({
    display_name: 'Pond',
    code: ['function init(){const a=42', 'debug(a)}'],
  });
  expect(await printedBy('b.rcn.json')).toEqual(['42']);
});

test('a picture cart is exported as it is', async () => {
  project({ 'a.p8': cartText('x=1') });
  await cartwright('convert a.p8 a.p8.png');
  await cartwright('export a.p8.png b.p8.png');
  expect(readFileSync('b.p8.png')).toEqual(readFileSync('a.p8.png'));
});

test('a cart that does not fit is refused with the amount, and fits once it is minified', async () => {
  project({ 'a.p8': cartText(`x = 1\n--${Buffer.from(noise(18000)).toString('hex')}`), 'b.p8.png': 'old' });
  const refused = await cartwright('export a.p8 b.p8.png');
  const [, used, over] = /^a.p8:3: (\d+) compressed bytes, (\d+) over the limit of 15616; .*minifying may/.exec(
    refused.errors[0],
  )!;
  expect([refused.status, Number(used) - Number(over), textOf('b.p8.png')]).toEqual([1, 15616, 'old']);

  const { status, out } = await cartwright('export a.p8 b.p8.png --minify');
  expect([status, out[0]]).toEqual([0, `a.p8: 3 → 3 tokens, 36008 → 3 characters, ${used} → 3 compressed bytes`]);
  expect(filesIn()).toEqual(['a.p8', 'b.p8.png']);
});

test.each([
  [
    'a.p8 out.html --minify',
    cartText('x=1\n'.repeat(2732)),
    1,
    'a.p8:3: 8196 tokens, 4 over the limit of 8192; PICO-8 will not run this cart (8196 before minifying)',
  ],
  ['a.p8 out.html', cartText('#include gone.lua'), 1, 'a.p8:4: cannot include gone.lua: no such file'],
  ['a.p8 out.zip', cartText('#include bad.lua'), 1, "bad.lua:2: unexpected symbol near ')'"],
  [
    'a.p8 out.p8',
    cartText('#include cut.lua'),
    1,
    'cut.lua:2: in one file with the cart\'s data, the line "__gfx__" would end the code; indent it',
  ],
  [
    'a.p8 out.tic',
    cartText(''),
    2,
    'out.tic: to export a PICO-8 cart, the name must end in .html, .zip, .p8, .p8.png, .p8.rom',
  ],
  ['a.p8 ./a.p8 --minify', cartText('x = 1'), 2, './a.p8: the export is made from that file; give it another name'],
  ['a.p8 link.p8 --minify', cartText('x = 1'), 2, 'link.p8: the export is made from that file; give it another name'],
  ['a.p8 no/out.html', cartText(''), 2, 'no/out.html: cannot be written: its folder does not exist'],
  ['./a.p8 out.html', '', 2, './a.p8: not a PICO-8 cart: the file is empty'],
  ['b.p8 out.html', '', 2, 'b.p8: no such file'],
])('export %s is refused, and writes nothing (%#)', async (args, text, status, error) => {
  project({ 'a.p8': text, 'bad.lua': '\nx=)', 'cut.lua': 'x=[[\n__gfx__\n]]' });
  symlinkSync('a.p8', 'link.p8');
  expect(await cartwright(`export ${args}`)).toEqual({ status, out: [], errors: [error] });
  expect([filesIn(), textOf('a.p8')]).toEqual([['a.p8', 'bad.lua', 'cut.lua', 'link.p8'], text]);
});

test('a module that cannot be found, or whose name is worked out, is warned of', async () => {
  project({ 'a.lua': 'require "gone"\nrequire("level" .. 1)' });
  const { status, errors } = await cartwright('export a.lua b.tic');
  expect([status, errors]).toEqual([
    0,
    [expect.stringMatching(/^a.lua:1: warning: cannot find/), expect.stringMatching(/^a.lua:2: warning: the name/)],
  ]);
});
