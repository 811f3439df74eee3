import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { pixel, sameAs, version } from '../../core/git/versions';
import { bundled } from '../../support/bundled';
import { project, textOf } from './project';

const cli = await bundled('cli');
const NAMES = ["it's a game.p8", 'b.p8.png', 'my [c].lua', 'd.tic'];
const env = { ...process.env, GIT_CONFIG_GLOBAL: '/dev/null', GIT_CONFIG_NOSYSTEM: '1' };
const run = (program: string, ...args: string[]) => spawnSync(program, args, { encoding: 'utf8', env });
const git = (...args: string[]) => run('git', '-c', 'user.name=Test', '-c', 'user.email=test@example.com', ...args);

function commit(names: string[], ...changes: Parameters<typeof version>[1] & {}) {
  for (const name of names) writeFileSync(name, version(name, changes));
  git('add', '.');
  git('commit', '-m', 'Draw');
}

function twoBranches(
  names: string[],
  ours: ReturnType<typeof pixel>,
  theirs: ReturnType<typeof pixel>,
  ...flags: string[]
) {
  project({ '.gitattributes': '*.txt text', 'plain.lua': 'return 1\n' });
  git('init', '-b', 'main');
  commit(names);
  expect(run(process.execPath, cli, 'git-setup', ...flags).status).toBe(0);
  commit(names);
  git('switch', '-c', 'other');
  commit(names, theirs);
  git('switch', 'main');
  commit(names, ours);
  return git('merge', 'other');
}

test('git merges different sprites in the same rows, and shows a binary cart as text', () => {
  const [ours, theirs] = [pixel(16, 1, 9), pixel(24, 1, 8)];
  expect(twoBranches(NAMES, ours, theirs, '--copy').status).toBe(0);
  expect(
    NAMES.filter((name) => !sameAs(name, new Uint8Array(readFileSync(name)), version(name, [ours, theirs]))),
  ).toEqual([]);
  expect(git('diff', 'HEAD^', '--', 'b.p8.png').stdout).toMatch(/^\+.{16}90000000800/m);

  const attributes = textOf('.gitattributes');
  expect(attributes).toMatch(/^\*\.txt text\n/);
  expect(attributes).not.toContain('plain.lua');
  run(process.execPath, cli, 'git-setup');
  expect(textOf('.gitattributes')).toBe(attributes);
});

test('git stops at a sprite that both changed, with both versions at hand', () => {
  const [ours, theirs] = [pixel(16, 1, 9), pixel(17, 2, 8)];
  const { status, stderr } = twoBranches(['b.p8.png'], ours, theirs);
  expect([status, git('status', '--short').stdout]).toEqual([1, 'UU b.p8.png\n?? b.theirs.p8.png\n']);
  expect(stderr).toMatch(/^b\.p8\.png:\d+: conflict: both sides changed sprite 2$/m);
  expect(sameAs('b.p8.png', new Uint8Array(readFileSync('b.p8.png')), version('b.p8.png', [ours]))).toBe(true);
  expect(sameAs('b.p8.png', new Uint8Array(readFileSync('b.theirs.p8.png')), version('b.p8.png', [theirs]))).toBe(true);
});

test('outside a repository, setting up says so', () => {
  project({});
  const { status, stderr } = run(process.execPath, cli, 'git-setup');
  expect([status, stderr]).toEqual([2, expect.stringMatching(/^\.: not a git repository/)]);
});
