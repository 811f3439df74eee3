import { readFileSync } from 'node:fs';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { eventually, VsCode } from '../support/vscode';

let code: VsCode;

async function editMusic(file: string) {
  await code.runCommand('View: Close All Editors');
  await code.openFile(file);
  await code.runCommand('Cartwright: Edit Music');
  const editor = code.webview();
  await editor.locator('#step-0-0').click();
  return editor;
}

beforeAll(async () => {
  const floe = (name: string) => [name, readFileSync(`examples/floe/${name}`)];
  code = await VsCode.open({
    copy: 'examples/lantern',
    files: Object.fromEntries(['floe.lua', 'board.lua'].map(floe)),
  });
});
afterAll(() => code?.close());

test('the view follows the playhead, and its keys stay in the editor', async () => {
  const editor = await editMusic('lantern.p8');
  await code.press('Alt+1', 'Space');
  await editor.locator('.step.heard[aria-selected=true][data-step="1"]').waitFor();
  await editor.locator('.tracker-part.heard').first().waitFor();
  expect(await editor.locator('vscode-button[aria-label="Mute channel 0"]').getAttribute('aria-pressed')).toBe('true');
  await code.press('Space');
  await editor.locator('.step.heard').waitFor({ state: 'hidden' });
  expect(await code.page.locator('.tab.dirty').count()).toBe(0);
});

test('a channel leads to its sound', async () => {
  await editMusic('lantern.p8');
  const tabs = await code.page.locator('.tab').count();
  await code.press('F12');
  await eventually(() => code.page.locator('.tab').count()).toBe(tabs + 1);
});

test('a track leads to the code that starts it', async () => {
  const editor = await editMusic('floe.lua');
  const line = code.read('floe.lua').toString().split('\n').indexOf(' music(SONG)') + 1;
  await editor.getByRole('button', { name: `${line} music(SONG)`, exact: true }).click();
  await eventually(() => code.statusBar()).toContain(`Ln ${line},`);
});
