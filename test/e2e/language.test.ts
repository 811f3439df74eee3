import { join } from 'node:path';
import { afterAll, afterEach, beforeAll, beforeEach, expect, inject, test } from 'vitest';
import { name, publisher, version } from '../../package.json';
import { processesWith } from './support/processes';
import { eventually, VsCode } from './support/vscode';

const GAME = `pico-8 cartridge // http://www.pico-8.com
version 42
__lua__
#include hero.lua
function _draw()
 cls(12)
 spr(1,hero.x,60)
 poke(0x5f2d,1)
 hero:walk(2)
 score = score+1
 local spare=math.floor(scroe)
end
score=0
__gfx__
${['0aaaaaa0', 'a1aaaa1a', 'a8aaaa8a', '0a8888a0'].map((row) => `00000000${row}`.padEnd(128, '0')).join('\n')}
`;
const HERO = 'hero={x=60,lives=3}\n-- moves to the right\nfunction hero:walk(steps)\nself.x+=steps\nend\n';

let code: VsCode;
const shown = (selector: string) => code.page.locator(`${selector}:visible`);
const texts = async (selector: string) => (await shown(selector).allInnerTexts()).join('\n').replaceAll('\u00a0', ' ');

beforeAll(async () => {
  code = await VsCode.open({
    files: { 'game.p8': GAME, 'hero.lua': HERO },
    settings: { 'cartwright.inlayHints.parameterNames': true },
  });
});
beforeEach(async () => {
  await code.openFile('game.p8');
  await eventually(() => code.statusBar()).toContain('tokens');
});
afterEach(async ({ task }) => {
  await code.screenshot(`language ${task.name}`);
  await code.press('Escape', 'Escape');
});
afterAll(() => code?.close());

test('lenses, swatches, hints and warnings', async () => {
  await eventually(() => texts('.codelens-decoration')).toMatch(/\d+ tokens/);
  await eventually(() => shown('.colorpicker-color-decoration').count()).toBe(1);
  await eventually(() => code.line('poke(').innerText()).toContain('address');
  await eventually(() => shown('.squiggly-warning').count()).toBeGreaterThanOrEqual(2);
});

test('a register in a hover', async () => {
  expect(await code.hover('0x5f2d')).toMatch(/mouse/i);
});

test('a sprite in a hover', async () => {
  await code.goTo(7, 6);
  await code.runCommand('Show or Focus Hover');
  await eventually(() =>
    shown('.monaco-hover img').evaluate((image: HTMLImageElement) => image.naturalWidth),
  ).toBeGreaterThan(8);
});

test('signature help', async () => {
  await code.goTo(9, 12);
  await code.press('Control+Shift+Space');
  await eventually(() => texts('.parameter-hints-widget')).toContain('moves to the right');
});

test('members', async () => {
  await code.goTo(7, 13);
  await code.runCommand('Trigger Suggest');
  await eventually(() => texts('.suggest-widget .label-name')).toMatch(/lives[^]*walk/);
});

test('a quick fix', async () => {
  await code.goTo(11, 27);
  await code.press('Control+.');
  await eventually(() => texts('.action-widget')).toContain('score');
});

test('the breakdown', async () => {
  await code.page.locator('.statusbar-item', { hasText: 'tokens' }).click();
  await eventually(() => texts('.quick-input-list')).toMatch(/_draw[^]*walk/);
});

test('the outline', async () => {
  await code.goTo(1);
  await code.press('Control+Shift+O');
  await eventually(() => texts('.quick-input-list')).toMatch(/_draw[^]*gfx/);
});

test('rename, definition and formatting across files', async () => {
  await code.goTo(9, 8);
  await code.press('F2');
  await code.page.locator('.rename-input:visible').fill('march');
  await code.press('Enter');
  await code.line('hero:march').waitFor();
  await code.goTo(9, 8);
  await code.press('F12');
  await code.line('function hero:march').waitFor();
  // The file is plain Lua for a moment, until its cart is known.
  await eventually(() => code.statusBar()).toContain('PICO-8 Lua');
  await code.page.locator('.codelens-decoration', { hasText: '9 tokens' }).waitFor();
  await code.runCommand('Format Document');
  await eventually(() => code.line('self.x').innerText()).toMatch(/^\s/);
  await code.press('Control+s');
  await eventually(() => code.read('hero.lua').toString()).toMatch(/function hero:march\(steps\)\n\s+self.x\+=steps\n/);
});

test('a server that is killed comes back, and says so', async () => {
  // Only this run's server has this run's folder in its command line.
  const program = join(inject('e2e').extensions, `${publisher}.${name}-${version}`, 'dist/language-server.js');
  const servers = processesWith(program);
  expect(servers).toHaveLength(1);
  process.kill(servers[0], 'SIGKILL');
  await eventually(() => code.notifications()).toContain('language server crashed, and has been started again');
  await code.goTo(12);
  await code.insert('big=70000 ');
  await code.runCommand('View: Toggle Problems');
  await eventually(() => texts('.markers-panel')).toContain('70000');
});
