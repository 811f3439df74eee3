import { afterAll, beforeAll, expect, test } from 'vitest';
import { eventually, VsCode } from '../support/vscode';

const CART = 'pico-8 cartridge // http://www.pico-8.com\nversion 42\n__lua__\n-- a game\nprint(#foes)\n';

let code: VsCode;

beforeAll(async () => {
  code = await VsCode.open({ files: { 'game.p8': CART, 'foes.csv': 'name;pace\nimp;1,5\n' } });
});
afterAll(() => code?.close());

test("a sheet is imported from the Explorer's menu, and one Undo takes it back", async () => {
  await code.openFile('game.p8');
  await code.page.getByRole('treeitem', { name: 'foes.csv', exact: true }).click({ button: 'right' });
  // A menu ignores the mouse for a moment after it opens.
  await code.page.getByRole('menuitem', { name: 'Import into Cart...' }).hover();
  await code.press('Enter');
  const form = code.page.locator('.quick-input-list .monaco-list-row', { hasText: 'As a table' });
  await eventually(() => form.innerText()).toContain('10 tokens');
  await form.click();

  const row = code.line('{name="imp",pace=1.5}');
  await row.waitFor();
  await code.page.locator('.tab.dirty').waitFor();
  await eventually(() => code.notifications()).toContain('Imported foes.csv into game.p8');
  expect(code.read('game.p8').toString()).toBe(CART);

  await code.runCommand('View: Focus Active Editor Group');
  await code.press('Control+z');
  await row.waitFor({ state: 'detached' });
  await code.page.locator('.tab.dirty').waitFor({ state: 'detached' });
});
