import { execFileSync } from 'node:child_process';
import { expect, onTestFinished, test } from 'vitest';
import { cell, pixel, sound, version } from '../core/git/versions';
import { eventually, VsCode } from './support/vscode';

test('a binary cart is compared with its last commit, in a repository that one command has set up', async () => {
  const name = 'game.p8.png';
  const code = await VsCode.open({ files: { [name]: version(name) } });
  onTestFinished(code.close);
  const git = (...args: string[]) =>
    execFileSync('git', ['-c', 'user.name=Test', '-c', 'user.email=test@example.com', ...args], {
      cwd: code.folder,
      encoding: 'utf8',
    });
  git('init');
  git('add', '.');
  git('commit', '-m', 'Begin');
  await code.runCommand('Cartwright: Set Up Git for Carts');
  await eventually(() => code.notifications()).toContain('Git now merges carts');
  code.write(name, version(name, [pixel(11, 0, 8), cell(4, 4, 1), cell(5, 4, 1), sound(3, 1)], ['two=2', 'two=22']));
  expect(git('diff')).toContain('+two=22');

  await code.runCommand('Git: Refresh');
  await code.openFile(name);
  await code.runCommand('Cartwright: Compare with HEAD');
  await code.webview().getByText('2 cells from 2,2').waitFor();
  await code.webview().getByLabel('sprite 1, now').waitFor();
  await code.screenshot('compare-with-head');
  await code.webview().getByText('Compare as text').click();
  await code.page.locator('.monaco-diff-editor .line-insert').first().waitFor();
});
