import { afterAll, afterEach, beforeAll, expect, test } from 'vitest';
import { store } from '../../core/consoles/tic80/formats/carts';
import { GAME } from '../../core/js/analysis/game';
import { eventually, VsCode } from '../support/vscode';

let code: VsCode;
const language = async () => (await code.page.locator('[id="status.editor.mode"]').innerText()).trim();
const shown = (selector: string) => code.page.locator(`${selector}:visible`);

beforeAll(async () => {
  code = await VsCode.open({
    files: {
      'bats.js': GAME,
      'tool.js': 'function TIC() {}\n',
      'packed.tic': store('packed.tic', '// script: js\nprnt(1)\n'),
    },
  });
});
afterEach(async ({ task }) => {
  await code.screenshot(`javascript ${task.name}`);
  await code.press('Escape', 'Escape');
});
afterAll(() => code?.close());

test('a cart has completion', async () => {
  await code.openFile('bats.js');
  await eventually(language).toBe('TIC-80 JavaScript');
  await eventually(() => code.statusBar()).toContain('bytes of code');
  await code.goTo(GAME.split('\n').indexOf('  cls(COLORS.sky);') + 1, 99);
  await code.page.keyboard.type(' actors[0].');
  await eventually(() => shown('.suggest-widget').innerText()).toMatch(/age[^]*step/);
});

test('a script is claimed only once it says that it is a cart', async () => {
  await code.openFile('tool.js');
  await eventually(() => code.statusBar()).not.toContain('bytes of code');
  expect(await language()).toBe('JavaScript');
  await code.insert('// script: js\n');
  await eventually(language).toBe('TIC-80 JavaScript');
});

test('a binary cart goes by its tag', async () => {
  await code.openFile('packed.tic');
  await eventually(language).toBe('TIC-80 JavaScript');
  await eventually(() => shown('.squiggly-warning').count()).toBe(1);
});

test.for([
  { choice: 'TIC-80 JavaScript', file: 'fresh.js', stored: '// script: js' },
  { choice: 'Raccoon', file: 'fresh.rcn.json', stored: '"function init() {"' },
])('New Cart for $choice', async ({ choice, file, stored }) => {
  await code.runCommand('Cartwright: New Cart');
  await code.page.locator('.quick-input-list').getByText(choice, { exact: true }).click();
  await code.page.getByText('A name for the cart').waitFor();
  await code.page.locator('.quick-input-box input').fill('fresh');
  await code.press('Enter');
  await code.page.locator('.tab.active', { hasText: file }).waitFor();
  await eventually(language).toBe(choice);
  expect(code.read(file).toString()).toContain(stored);
  await shown('.codelens-decoration')
    .getByText(/sprites/i)
    .first()
    .waitFor();
  await shown('.editor-actions [aria-label^="Edit Sprites"]').waitFor();
});
