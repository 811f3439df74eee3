import { readFileSync, symlinkSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { decodePng } from '../../../core/media/png';
import { gifFrames } from '../../core/media/gif-frames';
import { cartText, cartwright, filesIn, project, textOf } from './project';

const COUNTER = 'n=0 function _update() n+=1 printh(n) end function _draw() cls(n) end';

function run(code: string, args: string, files = {}) {
  project({ 'c.p8': cartText(code), ...files });
  return cartwright(`run c.p8 ${args}`);
}
const firstPixel = (name: string) => [
  ...decodePng(readFileSync(name), name, { width: 128, height: 128 }).rgba.slice(0, 3),
];

describe('a run', () => {
  test('stops at the frame asked for', async () => {
    expect(await run(COUNTER, '--frames 3')).toEqual({ status: 0, out: ['1', '2', '3'], errors: [] });
  });

  test("stops at the cart's end", async () => {
    expect(await run('printh("♥")', '--frames 999999999999')).toEqual({ status: 0, out: ['♥'], errors: [] });
  });

  test.each(['while true do end', 'function _init() ::a:: goto a end', 'function _update() while true do end end'])(
    'comes back from %j',
    async (code) => expect((await run(`printh(1) ${code}`, '--frames 3')).out).toEqual(['1']),
  );

  test.each([
    ['x=)', /^c.p8:4: /],
    ['#include a.lua', /^a.lua:2: /],
    ['#include no.lua', /^c.p8:4: cannot include/],
  ])('of %j blames the cart', async (code, message) => {
    expect(await run(code, '--frames 1', { 'a.lua': 'local t\nt.x=1' })).toEqual({
      status: 1,
      out: [],
      errors: [expect.stringMatching(message)],
    });
  });

  test('only warns of too many tokens', async () => {
    expect(await run(`${'a=1 '.repeat(3000)} printh(a)`, '--frames 9')).toMatchObject({
      status: 0,
      out: ['1'],
      errors: [expect.stringMatching(/^c.p8:3: warning: 9003 tokens/)],
    });
  });
});

describe('input', () => {
  test('reaches the cart in the frames that it names', async () => {
    const files = { keys: 'cartwright-input 1\n2-3 press right\n3 press player=1 left' };
    const { out } = await run('function _update() printh(btn()) end', '--frames 4 --input keys', files);
    expect(out).toEqual(['0', '2', '258', '0']);
  });

  test("is seeded by --seed, or else the recording's seed, or else 0", async () => {
    project({ 'c.p8': cartText('printh(rnd())'), keys: 'cartwright-input 1\nseed 5' });
    const first = async (args: string) => (await cartwright(`run c.p8 --frames 1 ${args}`)).out[0];
    const [zero, five] = [await first('--seed 0'), await first('--seed 5')];
    expect(five).not.toBe(zero);
    expect([await first(''), await first('--input keys'), await first('--input keys --seed 0')]).toEqual([
      zero,
      five,
      zero,
    ]);
  });

  test('brings the saved data that the cart starts with', async () => {
    const keys = `cartwright-input 1\nsave best ${Buffer.from('002a8000').toString('hex')}`;
    const code = 'printh(cartdata("best")) printh(dget(0))';
    expect((await run(code, '--frames 1 --input keys', { keys })).out).toEqual(['true', '42.5']);
    expect((await run(code, '--frames 1')).out).toEqual(['false', '0']);
  });

  test('that is faulty stops the run before it starts', async () => {
    expect(await run(COUNTER, '--frames 1 --input keys', { keys: 'cartwright-input 1\n1 press jump' })).toEqual({
      status: 2,
      out: [],
      errors: [expect.stringMatching(/^keys:2: "jump" is no button/)],
    });
  });
});

describe('outputs', () => {
  test('hold the last frame, every frame and all the sound', async () => {
    await run(COUNTER, '--frames 6 --screenshot s.png --gif g.gif --wav w.wav');
    expect(firstPixel('s.png')).toEqual([0xc2, 0xc3, 0xc7]);
    expect(gifFrames(readFileSync('g.gif')).map(({ colour }) => colour[0])).toEqual([0x1d, 0x7e, 0, 0xab, 0x5f, 0xc2]);
    const wav = readFileSync('w.wav');
    expect(wav.readUInt32LE(40) / wav.readUInt32LE(28)).toBeCloseTo(6 / 30);
  });

  test('show the screen as a crash left it', async () => {
    const { status } = await run('cls(1) flip() cls(8) crash()', '--frames 9 --screenshot s.png');
    expect([status, firstPixel('s.png')]).toEqual([1, [0xff, 0, 0x4d]]);
  });

  test.each(['--screenshot c.p8.png', '--gif a.lua', '--gif x --wav ./x', '--wav no/w.wav'])(
    '%s is refused before the run',
    async (args) => {
      expect(await run('#include a.lua', `--frames 1 ${args}`, { 'a.lua': COUNTER })).toMatchObject({
        status: 2,
        out: [],
      });
      expect([filesIn(), textOf('a.lua')]).toEqual([['a.lua', 'c.p8'], COUNTER]);
    },
  );
});

describe('what the cart writes', () => {
  const WRITER = 'printh("new","log.txt")';

  test('stays in memory', async () => {
    expect((await run(`${WRITER} cstore(0,0,1,"d.p8")`, '--frames 9')).status).toBe(0);
    expect(filesIn()).toEqual(['c.p8']);
  });

  test('reaches the disk with --allow-writes', async () => {
    await run(WRITER, '--frames 9 --allow-writes', { 'log.txt': 'old\n' });
    expect(textOf('log.txt')).toBe('old\nnew\n');
  });

  test('includes screenshots, which keep clear of the files that are there', async () => {
    const { out } = await run('extcmd"screen" foreach(ls(),printh)', '--frames 9 --allow-writes', {
      'c_0.png': 'mine',
    });
    expect([out, filesIn(), textOf('c_0.png')]).toEqual([['c.p8'], ['c.p8', 'c_0.png', 'c_1.png'], 'mine']);
  });

  test.skipIf(process.platform === 'win32')("does not follow a link out of the cart's folder", async () => {
    project({ 'game/c.p8': cartText(WRITER), 'notes.txt': 'mine' });
    symlinkSync('../notes.txt', 'game/log.txt');
    expect((await cartwright('run game/c.p8 --frames 9 --allow-writes')).status).toBe(2);
    expect(textOf('notes.txt')).toBe('mine');
  });
});
