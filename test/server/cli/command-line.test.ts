import { describe, expect, test } from 'vitest';
import { cartText, cartwright, project } from './project';

const FILES = {
  'good.p8': cartText('#include a.lua'),
  'a.lua': 'a=-1\n',
  'typo.p8': cartText('#include sub/b.lua'),
  'sub/b.lua': '\nb=)',
  'lost.p8': cartText('#include no.lua'),
  'cut.p8': cartText('a=1', '__gfx__\n012'),
  'folder.p8/x': '',
};

describe('usage', () => {
  test.each([
    '',
    'fly',
    'stats',
    'stats --xml a.p8',
    'run a.p8',
    'run a.p8 --frames 0',
    'run a.p8 --frames 1 --seed x',
  ])('%j is wrong', async (args) => {
    const { status, out, errors } = await cartwright(args);
    expect([status, out]).toEqual([2, []]);
    expect(errors.join()).toMatch(/usage/i);
  });

  test('--help lists the verbs', async () => {
    expect(await cartwright('--help')).toMatchObject({ status: 0, out: [expect.stringMatching(/run.*stats.*dap/s)] });
  });
});

describe('stats', () => {
  test('counts included code, and names the file as given', async () => {
    project(FILES);
    expect(await cartwright('stats --json ./good.p8')).toEqual({
      status: 0,
      out: ['{"file":"./good.p8","console":"pico8","tokens":3,"chars":4,"compressed":4}'],
      errors: [],
    });
  });

  test('goes on after bad files, and gives the worst status', async () => {
    project(FILES);
    expect(await cartwright('stats no.p8 folder.p8 a.txt lost.p8 good.p8')).toEqual({
      status: 2,
      out: ['good.p8: 3/8192 tokens, 4/65535 characters, 4/15616 compressed bytes'],
      errors: [
        'no.p8: no such file',
        'folder.p8: it is a folder',
        expect.stringMatching(/^a.txt: not a cart/),
        'lost.p8:4: cannot include no.lua: no such file',
      ],
    });
  });
});

describe('check', () => {
  test('warns without failing, unless the options say not to', async () => {
    project({ 'a.p8': cartText('local a=hero') });
    expect(await cartwright('check a.p8')).toMatchObject({
      status: 0,
      errors: ["a.p8:4: info: 'a' is never used", "a.p8:4: warning: 'hero' is never given a value"],
    });
    expect((await cartwright('check --disable unused-local --globals foe,hero a.p8')).errors).toEqual([]);
  });

  test('gives a line of JSON for each cart', async () => {
    project(FILES);
    const { status, out } = await cartwright('check --json typo.p8 good.p8');
    const message = "unexpected symbol near ')'";
    expect(status).toBe(1);
    expect(out.map((line) => JSON.parse(line))).toEqual([
      {
        file: 'typo.p8',
        diagnostics: [{ file: 'sub/b.lua', line: 2, column: 3, severity: 'error', code: 'syntax', message }],
      },
      { file: 'good.p8', diagnostics: [] },
    ]);
  });

  test.each([
    ['good.p8', 0, []],
    ['cut.p8', 0, ['cut.p8:6: warning: this __gfx__ row has 3 of 128 digits; the file seems to be truncated']],
    ['typo.p8', 1, ["sub/b.lua:2: unexpected symbol near ')'"]],
  ])('%s exits with %d', async (file, status, errors) => {
    project(FILES);
    expect(await cartwright(`check ${file}`)).toEqual({ status, out: [], errors });
  });
});
