import { afterAll, afterEach, beforeAll, beforeEach, test } from 'vitest';
import { eventually, VsCode } from '../support/vscode';

const HEADER = 'pico-8 cartridge // http://www.pico-8.com\nversion 42\n__lua__\n';
const GAME = `${HEADER}#include lib/hero.lua
function _update()
 hero:walk(2)
 bat:walk()
end
-->8
-- enemies
bat={}
function bat:walk()
 self.flapped=true
end
__gfx__
${'7'.padEnd(128, '0')}
`;
const HERO = 'hero={x=60}\nfunction hero:walk(steps)\n self.x+=steps\nend\nhero:walk(1)\n';

let code: VsCode;
const texts = async (selector: string) =>
  (await code.page.locator(`${selector}:visible`).allInnerTexts()).map((text) => text.replace(/\s+/g, ' ').trim());
const activeTab = () => texts('.tab.active .label-name');

beforeAll(async () => {
  code = await VsCode.open({
    files: { 'game.p8': GAME, 'lib/hero.lua': HERO, 'intro.p8': `${HEADER}function walk_on()\nend\n` },
  });
});
beforeEach(async () => {
  await code.openFile('game.p8');
  await eventually(() => code.statusBar()).toContain('tokens');
});
afterEach(({ task }) => code.screenshot(`navigation ${task.name}`));
afterAll(() => code?.close());

test("references reach an included file, and leave out another table's method", async () => {
  await code.goTo(6, 8);
  await code.runCommand('References: Find All References');
  // Only the file that was asked from comes unfolded.
  await code.page.locator('.sidebar .monaco-list-row', { hasText: 'hero.lua' }).click();
  await eventually(() => texts('.sidebar .monaco-list-row .label-name')).toEqual([
    'game.p8',
    'hero:walk(2)',
    'hero.lua',
    'function hero:walk(steps)',
    'hero:walk(1)',
  ]);
});

test('workspace symbols reach a cart that is closed', async () => {
  await code.runCommand('Go to Symbol in Workspace...');
  await code.page.locator('.quick-input-box input').fill('#walk');
  const names = async () => (await texts('.quick-input-list .label-name')).sort();
  await eventually(names).toEqual(['bat:walk', 'hero:walk', 'walk_on']);
  await code.screenshot('navigation workspace symbols');
  await code.page.locator('.quick-input-list .label-name', { hasText: 'walk_on' }).click();
  await eventually(activeTab).toEqual(['intro.p8']);
});

test('an include is a link to its file', async () => {
  // The lenses move the lines when they come.
  await code.page.locator('.codelens-decoration', { hasText: 'tokens' }).first().waitFor();
  const links = code.page.locator('.editor-instance .view-line', { hasText: '#include' }).locator('.detected-link');
  await eventually(async () => (await links.allInnerTexts()).join('')).toBe('lib/hero.lua');
  await code.screenshot('navigation link');
  await links.first().click({ modifiers: ['Control'] });
  await eventually(activeTab).toEqual(['hero.lua']);
});

test('tabs, sections and blocks fold', async () => {
  const lines = () => texts('.editor-instance .line-numbers').then((all) => all.map(Number).sort((a, b) => a - b));
  // Until the server has answered, there is nothing to fold.
  await code.page.locator('.margin-view-overlays .codicon-folding-expanded').first().waitFor({ state: 'attached' });
  await code.goTo(6);
  await code.press('Control+Shift+BracketLeft');
  await eventually(lines).toEqual([1, 2, 3, 4, 5, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17]);
  await code.screenshot('navigation folded block');
  await code.press('Control+K', 'Control+0');
  await eventually(lines).toEqual([1, 2, 3, 9, 15, 17]);
});
