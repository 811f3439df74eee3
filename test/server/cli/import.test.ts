import { readFileSync, writeFileSync } from 'node:fs';
import { createServer, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';
import { describe, expect, onTestFinished, test } from 'vitest';
import { exportAddress } from '../../../core/import/files/download';
import { csvLayer, tmx, workbook } from '../../core/import/support';
import { cartwright, filesIn, project, textOf } from './project';

const p8 = (code: string) => `pico-8 cartridge // http://www.pico-8.com\nversion 42\n__lua__\n${code}\n`;
const FOES = 'name,hp\nimp ♥,3\nyeti,40\n';

test('it says what it wrote, and what each form costs', async () => {
  project({ 'game.p8': p8('printh(foes[2].hp)'), 'foes.csv': FOES });
  expect(await cartwright('import foes.csv --into game.p8')).toEqual({
    status: 0,
    errors: [],
    out: [
      'foes: 2 rows',
      'as a table: 17 tokens, 52 characters (written)',
      expect.stringMatching(/^packed in a string: \d+ tokens, \d+ characters$/),
      'game.p8 is changed',
    ],
  });
  expect((await cartwright('run game.p8 --frames 1')).out).toEqual(['40']);
  expect((await cartwright('import foes.csv --into game.p8')).out.at(-1)).toBe('game.p8 is up to date');
});

test.each(['game.p8.png', 'game.p8.rom', 'game.tic', 'game.png'])(
  '%s stays in its format, and takes an import twice',
  async (cart) => {
    const say = 'foes[1].name..#foes.." "..mget(1,0)';
    const [text, code] = cart.includes('.p8')
      ? ['in.p8', p8(`printh(${say})`)]
      : ['in.lua', `-- script: lua\nfunction TIC() trace(${say}) end\n`];
    project({ [text]: code, 'foes.csv': 'name\ncafé ⬅\n', 'cave.tmx': tmx(2, 1, csvLayer([5, 6])) });
    await cartwright(`convert ${text} ${cart}`);
    for (const source of ['foes.csv', 'cave.tmx'])
      expect((await cartwright(`import ${source} --into ${cart}`)).status).toBe(0);
    writeFileSync('foes.csv', FOES);
    writeFileSync('cave.tmx', tmx(2, 1, csvLayer([5, 8])));
    for (const source of ['foes.csv', 'cave.tmx']) {
      expect(await cartwright(`import ${source} --into ${cart}`)).toMatchObject({ status: 0, errors: [] });
    }
    expect((await cartwright(`run ${cart} --frames 1`)).out).toEqual(['imp ♥2 7']);
  },
);

test("the cart's encoding and includes are kept", async () => {
  project({ 'game.p8': `\ufeff${p8('#include hero.lua')}`, 'hero.lua': 'hero=1', 'foes.csv': FOES });
  await cartwright('import foes.csv --into game.p8 --pack');
  expect(textOf('game.p8')).toMatch(/^\ufeffpico-8[^]*split[^]*\n#include hero.lua\n$/);
});

test.each([
  ['bad.csv --into game.p8', 2, 'bad.csv:3: cell A3 (hp): "many" is not a whole number'],
  ['long.csv --into game.p8', 1, 'game.p8:3: with the import the cart has 12006 tokens'],
  ['gone.csv --into game.p8', 2, 'gone.csv: no such file'],
  ['foes.csv --into gone.p8', 2, 'gone.p8: no such file'],
  ['foes.ods --into game.p8', 2, 'foes.ods: cannot be imported: save it as .xlsx'],
  ['game.p8 --into game.p8', 2, 'game.p8: a cart cannot be imported into itself'],
  ['foes.csv', 2, "required option '--into <cart>'"],
  ['foes.csv --into game.p8 --at 1,1', 2, 'foes.csv: --at does not apply to a sheet'],
  ['foes.csv --into game.p8 --at left', 2, 'It must be two whole numbers'],
  ['foes.csv --into game.p8 --name a=b', 2, '"a=b" cannot name a table'],
  ['foes.csv --into game.p8 --dry-run', 0, 'game.p8 would change'],
])('import %s changes nothing', async (args, status, message) => {
  const files = {
    'game.p8': p8('x=1'),
    'foes.csv': FOES,
    'foes.ods': '',
    'bad.csv': 'hp\nint\nmany\n',
    'long.csv': `a\n${'1\n'.repeat(3000)}`,
  };
  project(files);
  const result = await cartwright(`import ${args}`);
  expect([...result.errors, ...result.out].join('\n')).toContain(message);
  expect([result.status, textOf('game.p8'), filesIn()]).toEqual([status, files['game.p8'], Object.keys(files).sort()]);
});

test('sprites in the shared half are overwritten only with --force', async () => {
  const cart = `${p8('printh(mget(0,32))')}__gfx__\n${`${'0'.repeat(128)}\n`.repeat(64)}${'7'.repeat(128)}\n`;
  project({ 'game.p8': cart, 'cave.tmx': tmx(1, 1, csvLayer([4])) });
  const command = 'import cave.tmx --into game.p8 --at 0,32';
  expect(await cartwright(command)).toMatchObject({
    status: 2,
    errors: [expect.stringMatching(/^game.p8: .*sprites 128–255.*--force$/)],
  });
  expect(textOf('game.p8')).toBe(cart);
  expect(await cartwright(`${command} --force`)).toMatchObject({
    status: 0,
    errors: [expect.stringContaining('game.p8: warning: ')],
  });
  expect((await cartwright('run game.p8 --frames 1')).out).toEqual(['3']);
});

describe('a Google Sheet', () => {
  /** Gives the link of a sheet on a server of our own. */
  async function serve(answer: RequestListener) {
    const server = createServer(answer);
    await new Promise<void>((listening) => server.listen(0, '127.0.0.1', listening));
    onTestFinished(() => void server.close().closeAllConnections());
    return `http://127.0.0.1:${(server.address() as AddressInfo).port}/spreadsheets/d/secret-id/edit?usp=sharing#gid=0`;
  }

  test('is downloaded as a workbook, and its link stays out of the cart', async () => {
    const asked: unknown[] = [];
    const link = await serve(({ url }, response) => {
      asked.push(url);
      if (url !== '/file') return void response.writeHead(307, { location: '/file' }).end();
      response.setHeader('content-disposition', `attachment; filename="Mons.xlsx"; filename*=UTF-8''my%20foes.xlsx`);
      response.end(workbook({ Sheet1: [['hp'], [12]] }));
    });
    project({ 'game.p8': p8('printh(my_foes[1].hp)') });
    expect(await cartwright(`import ${link} --into game.p8`)).toMatchObject({ status: 0, errors: [] });
    expect(asked).toEqual(['/spreadsheets/d/secret-id/export?format=xlsx', '/file']);
    expect((await cartwright('run game.p8 --frames 1')).out).toEqual(['12']);
    expect(textOf('game.p8')).not.toContain('secret');
  });

  test.each<[string, RequestListener]>([
    ['the sheet is not shared (status 401)', (_, response) => response.writeHead(401).end()],
    ['there is no such sheet', (_, response) => response.writeHead(404).end()],
    ['the server answered with status 500', (_, response) => response.writeHead(500).end()],
    ['the link gives a web page', (_, response) => response.end('<!DOCTYPE html><title>Sign in</title>')],
    ['too large: an import takes a file of at most 16 MB', (_, response) => response.write(Buffer.alloc(17 << 20))],
    ['cannot be downloaded', (_, response) => response.write('a,b\n1,', () => response.destroy())],
  ])('%s', async (message, answer) => {
    const link = await serve(answer);
    project({ 'game.p8': p8('x=1') });
    expect(await cartwright(`import ${link} --into game.p8`)).toMatchObject({
      status: 2,
      errors: [expect.stringContaining(`${link}: ${message}`)],
    });
    expect(readFileSync('game.p8', 'utf8')).toBe(p8('x=1'));
  });

  test.each([
    ['/spreadsheets/u/1/d/abc', '/spreadsheets/d/abc/export?format=xlsx'],
    ['/spreadsheets/d/abc/edit?resourcekey=k', '/spreadsheets/d/abc/export?format=xlsx&resourcekey=k'],
    ['/spreadsheets/d/e/abc/pubhtml', '/spreadsheets/d/e/abc/pub?output=xlsx'],
    ['/spreadsheets/d/abc/export?format=csv&gid=5', '/spreadsheets/d/abc/export?format=csv&gid=5'],
    ['/files/foes.csv', '/files/foes.csv'],
  ])('the link %s is fetched as %s', (link, address) => {
    expect(exportAddress(`https://sheets.example${link}`)).toBe(`https://sheets.example${address}`);
  });
});
