import { afterAll, beforeAll, expect, test } from 'vitest';
import { eventually, VsCode } from '../support/vscode';

const EMPTY = 'pico-8 cartridge // http://www.pico-8.com\nversion 42\n__lua__\nsfx(0)\n';

let code: VsCode;

async function editSounds(file: string) {
  await code.runCommand('View: Close All Editors');
  await code.openFile(file);
  await code.runCommand('Cartwright: Edit Sounds');
  const editor = code.webview();
  await editor.getByRole('grid', { name: 'Tracker' }).waitFor();
  return editor;
}

async function saved(file: string) {
  await code.page.locator('.tab.dirty').first().waitFor();
  await code.press('Control+s');
  await eventually(() => code.page.locator('.tab.dirty').count()).toBe(0);
  return /__sfx__\n(.*)/.exec(code.read(file).toString())?.[1];
}

beforeAll(async () => {
  code = await VsCode.open({ copy: 'examples/lantern', files: { 'typed.p8': EMPTY, 'pasted.p8': EMPTY } });
  await code.page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
});
afterAll(() => code?.close());

test('a sound plays with a playhead until it is stopped', async () => {
  const editor = await editSounds('lantern.p8');
  await editor.getByRole('option', { name: '20', exact: true }).click();
  await code.press('Alt+r', 'Space');
  await editor.locator('.tracker-part.heard').first().waitFor();
  await code.screenshot('sound-editor');
  await code.press('Space');
  await eventually(() => editor.locator('.heard').count()).toBe(0);
  expect(await code.page.locator('.tab.dirty').count()).toBe(0);
});

test('notes are typed as on a piano, and the sound is copied to another cart', async () => {
  let editor = await editSounds('typed.p8');
  await editor.getByRole('gridcell').first().click();
  await code.press('z', 'q');
  await eventually(() => code.line('1805024050').count()).toBe(1);
  const row = await saved('typed.p8');
  expect(row).toBe('000100001805024050'.padEnd(168, '0'));

  await editor.getByRole('option', { name: '0', exact: true }).click();
  await code.press('Control+c');
  await eventually(() => code.page.evaluate(() => navigator.clipboard.readText())).toContain('[sfx]010000180a240a');
  editor = await editSounds('pasted.p8');
  await editor.getByRole('option', { name: '0', exact: true }).click();
  await code.press('Control+v');
  expect(await saved('pasted.p8')).toBe(row);
});
