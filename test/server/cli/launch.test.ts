import { spawnSync } from 'node:child_process';
import { chmodSync } from 'node:fs';
import { resolve } from 'node:path';
import { expect, test } from 'vitest';
import { launchCommand } from '../../../core/consoles/launcher';
import { requireKind } from '../../../core/consoles/registry';
import { bundled } from '../../support/bundled';
import { cartText, cartwright, project } from './project';

test.each([
  ['', 'tic80'],
  [' "~/My Games/tic80" ', '/home/$&/My Games/tic80'],
  ['/Applications/TIC-80.app/', '/Applications/TIC-80.app/Contents/MacOS/tic80'],
  ['/opt/~tic', '/opt/~tic'],
])('the path %j starts %s', (written, program) => {
  expect(launchCommand(requireKind('a.tic').console, written, '/home/$&', '/a.tic')).toEqual([
    program,
    ['--skip', '/a.tic'],
  ]);
});

test.skipIf(process.platform === 'win32')(
  'the program gets the cart as one argument, and its output is shown',
  async () => {
    const name = 'a $(b); c.p8';
    project({ [name]: cartText(''), 'my games/pico8': '#!/bin/sh\nprintf "[%s]" "$@"\n' });
    chmodSync('my games/pico8', 0o755);
    const args = [await bundled('cli'), 'launch', name, '--program', '~/my games/pico8'];
    const { status, stdout } = spawnSync(process.execPath, args, { encoding: 'utf8', env: { HOME: resolve() } });
    expect([status, stdout]).toEqual([0, `[-run][${resolve(name)}]`]);
  },
);

test('a program that is not there is named', async () => {
  project({ 'a.p8': cartText('') });
  expect(await cartwright('launch a.p8 --program ./nothing')).toMatchObject({
    status: 2,
    errors: ['./nothing: cannot be started (ENOENT); give the path of PICO-8 with --program'],
  });
});
