import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, inject, test } from 'vitest';
import { cartText } from '../core/consoles/pico8/formats/carts';
import { cell, pixel, sound, version } from '../core/git/versions';
import { Debugging } from './debugging';
import { eventually, VsCode } from './support/vscode';

const name = 'game.p8.png';
const program = join(inject('e2e').home, 'my pico');
let code: VsCode;

beforeAll(async () => {
  writeFileSync(program, '#!/bin/sh\necho "$@" > "$0.started"\n', { mode: 0o755 });
  const files = {
    [name]: version(name),
    'red.p8': cartText('function _draw() cls(8) end'),
    '../Machine/settings.json': JSON.stringify({ 'cartwright.consolePath.pico8': program }),
  };
  code = await VsCode.open({ files, settings: { 'git.enabled': true } });
});
afterAll(() => code.close());

test('a binary cart is compared with its last commit, in a repository that one command has set up', async () => {
  const git = (...args: string[]) =>
    execFileSync('git', ['-c', 'user.name=Test', '-c', 'user.email=test@example.com', ...args], {
      cwd: code.folder,
      encoding: 'utf8',
    });
  git('init', '-b', 'main');
  git('add', '.');
  git('commit', '-m', 'Begin');
  await code.runCommand('Cartwright: Set Up Git for Carts');
  await eventually(() => code.notifications()).toContain('Git now merges carts');
  code.write(name, version(name, [pixel(11, 0, 8), cell(4, 4, 1), cell(5, 4, 1), sound(3, 1)], ['two=2', 'two=22']));
  expect(git('diff')).toContain('+two=22');

  await code.runCommand('Git: Refresh');
  await code.openFile(name);
  await code.runCommand('Cartwright: Compare with HEAD');
  await code.webview().getByText('2 cells from 4,4').waitFor();
  await code.webview().getByLabel('sprite 1, now').waitFor();
  await code.screenshot('compare-with-head');
  await code.webview().getByText('Compare as text').click();
  await code.page.locator('.monaco-diff-editor .line-insert').first().waitFor();
});

test('a running game gives a GIF and its label', async () => {
  const debugging = new Debugging(code);
  await code.runCommand('View: Close All Editors');
  await code.openFile('red.p8');
  await code.press('Control+F5');
  await debugging.playing();
  await debugging.player.getByLabel('Capture…').first().click();
  await code.page.locator('.quick-input-list').getByText('Save GIF').click();
  await eventually(() => code.page.locator('.quick-input-box input').inputValue()).toContain('red-capture.gif');
  await code.page.locator('.quick-input-list').getByText('red.p8', { exact: true }).waitFor();
  await code.press('Enter');
  await eventually(
    () => existsSync(join(code.folder, 'red-capture.gif')) && code.read('red-capture.gif').toString('latin1', 0, 6),
  ).toBe('GIF89a');

  await code.runCommand('Cartwright: Set Screen as Label');
  await code.line('__label__').waitFor();
  await code.runCommand('Debug: Stop');
  await debugging.ended();
});

test('the real console gets the saved cart, and an output channel of its own', async () => {
  await code.runCommand('Cartwright: Run in the Real Console');
  await eventually(() => readFileSync(`${program}.started`, 'utf8')).toBe(`-run ${join(code.folder, 'red.p8')}\n`);
  // What a channel holds cannot be seen here, since this code-server lacks the native module that writes logs.
  await eventually(() => code.page.locator('.panel select').first().inputValue()).toContain('Real Console');
  expect(code.read('red.p8').toString()).toContain(`__label__\n${'8'.repeat(128)}\n`);
});

test('a cart is exported as a page', async () => {
  await code.runCommand('Cartwright: Export…');
  await code.page.locator('.quick-input-list').getByText('.html, minified').click();
  await eventually(() => code.page.locator('.quick-input-box input').inputValue()).toContain('red.html');
  await code.page.locator('.quick-input-list').getByText('red.p8', { exact: true }).waitFor();
  await code.press('Enter');
  await eventually(() => code.notifications()).toContain('Exported red.html');
  expect(code.read('red.html').toString()).toContain('<title>red</title>');
});
