import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { eventually, VsCode } from '../support/vscode';

let code: VsCode;

beforeAll(async () => {
  code = await VsCode.open({
    files: {
      'game.p8': 'pico-8 cartridge // http://www.pico-8.com\nversion 42\n__lua__\nlives=3\n',
      'wide.lua': '-- title: wide\n-- script: lua\n\nfunction TIC() end\n',
    },
  });
});
afterAll(() => code?.close());

async function addPart(name: string) {
  await code.runCommand('Cartwright: Add Library Part');
  const label = code.page.locator('.label-name').getByText(name, { exact: true });
  const row = code.page.locator('.quick-input-list .monaco-list-row').filter({ has: label });
  const text = await row.innerText();
  await row.click();
  return text;
}

test('a part comes into a PICO-8 cart as a file and an include, and one undo takes both back', async () => {
  const copy = join(code.folder, 'animate.lua');
  await code.openFile('game.p8');
  expect(await addPart('animate')).toMatch(/\d+ tokens/);
  await code.line('#include animate.lua').waitFor();
  await eventually(() => readFileSync(copy, 'utf8')).toBe(readFileSync('library/animate.lua', 'utf8'));

  await code.runCommand('View: Focus Active Editor Group');
  await code.press('Control+z');
  await code.line('#include animate.lua').waitFor({ state: 'hidden' });
  await eventually(() => existsSync(copy)).toBe(false);
});

test('a part goes into a TIC-80 cart once', async () => {
  await code.openFile('wide.lua');
  expect(await addPart('animate')).toMatch(/\d+ bytes of code/);
  await code.line('-- begin part animate').waitFor();
  expect(await addPart('animate')).toContain('added');
  await eventually(() => code.notifications()).toContain('The cart has animate already.');
});

test('the walkthrough opens, past the step that asks for a folder', async () => {
  await code.runCommand('Welcome: Open Walkthrough...');
  await code.page.locator('.quick-input-list').getByText('Make Your First Cart').click();
  await code.page.locator('.getting-started-step', { hasText: 'Stop on a breakpoint' }).waitFor();
  await code.screenshot('walkthrough');
  expect(await code.page.locator('.getting-started-step').first().innerText()).toContain('Make a cart');
});
