import { afterAll, afterEach, beforeAll, expect, test } from 'vitest';
import { SourceFile } from '../../../core/cart/source';
import { openCartText, requireKind } from '../../../core/consoles/registry';
import { store } from '../../core/consoles/tic80/formats/carts';
import { eventually, VsCode } from '../support/vscode';

const cart = (code: string) => `pico-8 cartridge // http://www.pico-8.com\nversion 42\n__lua__\n${code}\n`;

function binary(name: string, code: string) {
  const { format, program } = openCartText(new SourceFile(name, cart(code)), () => undefined);
  return Buffer.from(format.fromProgram(program));
}

/** Text that does not compress. */
function noise(length: number) {
  let seed = 1;
  return Array.from({ length }, () => ((seed = (seed * 48271) % 0x7fffffff) % 36).toString(36)).join('');
}

const FULL = binary('full.p8.rom', 'full=1');
const CUT = binary('cut.p8.png', 'x=1').subarray(0, 300);
let code: VsCode;

const storedText = (name: string) => requireKind(name).format.toText(code.read(name), name);
const language = () => code.page.locator('[id="status.editor.mode"]').innerText();
const tabs = () => code.page.locator('.tabs-container .tab .label-name').allInnerTexts();
const squiggles = () => code.page.locator('.squiggly-error').count();

beforeAll(async () => {
  code = await VsCode.open({
    files: {
      'game.p8': cart('#include lib.lua\ncircfill(64,64,8)'),
      'colours.p8': cart('if (btn(❎)) spr(1) // why\nspry="text"\n__gfx__\n0000777700000000'),
      'lib.lua': 'lives=3\n',
      'other.lua': 'print(7 // 2)\n',
      'picture.p8.png': binary('picture.p8.png', 'score=1'),
      'outside.p8.png': binary('outside.p8.png', 'before=1'),
      'full.p8.rom': FULL,
      'noise.lua': `--${noise(30_000)}\n`,
      'cut.p8.png': CUT,
      'tic/main.lua': 'require "ship"\nfunction TIC() end\n',
      'tic/ship.lua': 'speed=7//2\n',
      'tic/boxed.png': store('boxed.png', 'fuel=1'),
      'tic/wren.tic': store('wren.tic', '// script: wren\nclass Game is TIC {}'),
    },
  });
});
afterEach(async () => {
  // A dialog left open would fail every later test too.
  await code.press('Escape');
  while ((await tabs()).length > 0) await closeEditor();
});
afterAll(() => code?.close());

async function closeEditor() {
  const count = (await tabs()).length;
  await code.runCommand('View: Revert and Close Editor');
  await eventually(async () => (await tabs()).length).toBeLessThan(count);
}

test('code and data are highlighted', async () => {
  await code.openFile('colours.p8');
  const colourOf = (text: string) =>
    code.page
      .locator('.view-line span span')
      .getByText(text)
      .first()
      .evaluate((span) => getComputedStyle(span).color);
  const colours = async () => Promise.all(['if', 'btn', '❎', 'why', 'spry', 'text'].map(colourOf));
  await eventually(async () => new Set(await colours()).size).toBe(6);
  expect(await colourOf('7777')).not.toBe(await colourOf('0000'));
});

test('a cart has budgets, hover docs and completion', async () => {
  await code.openFile('game.p8');
  await eventually(() => code.statusBar()).toMatch(/8\/8192 tokens · 25\/65535 characters · \d+\/15616 compressed/);
  expect(await code.hover('circfill')).toMatch(/^circfill\(x, y/);
  await code.screenshot('hover');
  await code.goTo(6);
  await code.page.keyboard.type('rectf');
  await code.page.locator('.suggest-widget .monaco-list-row.focused', { hasText: 'rectfill' }).waitFor();
  await code.screenshot('completion');
  await code.press('Tab');
  await code.line('rectfill').waitFor();
});

test("an included file gets the cart's language, budgets and errors; other Lua does not", async () => {
  await code.openFile('lib.lua');
  await eventually(language).toContain('PICO-8 Lua');
  await code.goTo(2);
  await code.insert('lives+=1');
  await eventually(() => code.statusBar()).toContain('11/8192 tokens');
  expect(await squiggles()).toBe(0);
  await code.insert(' then');
  expect(await code.hover('then')).toContain("near 'then'");
  await code.screenshot('error');

  await code.openFile('other.lua');
  await eventually(() => code.statusBar()).not.toContain('tokens');
  expect((await language()).trim()).toBe('Lua');
  code.write('second.p8', cart('#include other.lua'));
  await eventually(language).toContain('PICO-8 Lua');
  code.write('second.p8', cart(''));
  await eventually(language).not.toContain('PICO-8');
});

test('a picture cart opens as text and saves as a picture', async () => {
  await code.openFile('picture.p8.png');
  await eventually(tabs).toEqual(['picture.p8.png']);
  await eventually(() => code.statusBar()).toContain('3/8192 tokens');
  await code.goTo(4, 8);
  await code.insert('00 -- ♥');
  await code.press('Control+s');
  await eventually(() => storedText('picture.p8.png')).toContain('score=100 -- ♥');
  await code.screenshot('picture-cart');
  // VS Code's image preview claims the file too, and it would ask which of the two to keep.
  expect(await code.notifications()).toBe('');
});

test('a problem in a picture cart leads to its text, not to the picture', async () => {
  await code.openFile('picture.p8.png');
  await code.goTo(4);
  await code.insert('then ');
  await eventually(squiggles).toBe(1);
  await code.openFile('game.p8');
  await code.runCommand('Problems: Focus on Problems View');
  await code.page.locator('.markers-panel .marker-message', { hasText: "'then'" }).click();
  await code.line('then score').waitFor();
  expect((await tabs()).sort()).toEqual(['game.p8', 'picture.p8.png']);
  await code.runCommand('View: Toggle Panel Visibility');
});

test('a change from outside shows in an open picture cart', async () => {
  await code.openFile('outside.p8.png');
  await code.line('before=1').waitFor();
  code.write('outside.p8.png', binary('outside.p8.png', 'after=2'));
  await eventually(() => code.line('after=2').isVisible()).toBe(true);
});

test('a cart that does not fit is not saved', async () => {
  await code.openFile('full.p8.rom');
  await code.goTo(4);
  await code.insert('#include noise.lua\n');
  await code.press('Control+s');
  await eventually(() => code.notifications()).toMatch(/full\.p8\.rom.*the code compresses to \d+ bytes/);
  await code.screenshot('too-big');
  expect(code.read('full.p8.rom')).toEqual(FULL);
  expect(await code.page.locator('.tab.active.dirty').count()).toBe(1);
});

test('a truncated cart says what is wrong with it', async () => {
  await code.clickInExplorer('cut.p8.png');
  const dialog = code.page.locator('.monaco-dialog-box');
  expect(await dialog.innerText()).toMatch(/cut\.p8\.png: .*truncated/);
  await dialog.getByRole('button', { name: 'OK' }).click();
  expect(code.read('cut.p8.png')).toEqual(CUT);
});

test('New Cart makes a cart, but never in place of another', async () => {
  const input = code.page.locator('.quick-input-box input');
  await code.runCommand('Cartwright: New Cart');
  await code.page.locator('.quick-input-list').getByText('PICO-8').click();
  await code.page.getByText('A name for the cart').waitFor();
  await input.fill('game');
  await code.press('Enter');
  await code.page.locator('.quick-input-message', { hasText: 'game.p8 already exists' }).waitFor();
  await input.fill('comet');
  await code.press('Enter');
  await code.line('function _draw()').waitFor();
  await eventually(() => code.statusBar()).toContain('/8192 tokens');
  await code.screenshot('new-cart');
  expect(storedText('comet.p8')).toContain('-- comet');
  expect(storedText('game.p8')).toContain('circfill');
});

test('TIC-80: a cart and its module are claimed, and have its size', async () => {
  for (const name of ['tic/ship.lua', 'tic/main.lua']) {
    await code.openFile(name);
    await eventually(language).toContain('TIC-80');
    await eventually(() => code.statusBar()).toContain('34/524288 bytes of code');
  }
  await code.openFile('other.lua');
  await eventually(() => code.statusBar()).not.toContain('bytes of code');
  expect((await language()).trim()).toBe('Lua');
});

test('TIC-80: a picture stays a picture until it is opened as a cart', async () => {
  await code.clickInExplorer('tic/boxed.png');
  await code.webview().locator('img').waitFor();
  await code.screenshot('tic80-cartridge');
  await code.runCommand('Cartwright: Open Picture as Cart');
  await code.line('fuel=1').waitFor();
  await eventually(() => code.statusBar()).toContain('6/524288 bytes of code');
  await code.goTo(1, 7);
  await code.insert('00');
  await code.press('Control+s');
  await eventually(() => storedText('tic/boxed.png')).toContain('fuel=100\n');
});

test('TIC-80: F5 names a language that is not run', async () => {
  await code.openFile('tic/wren.tic');
  await eventually(() => code.statusBar()).toContain('bytes of code');
  expect(await squiggles()).toBe(0);
  await code.press('F5');
  await code.page.getByText('written in Wren').first().waitFor();
  await code.screenshot('tic80-other-language');
});

test('TIC-80: New Cart makes one', async () => {
  await code.runCommand('Cartwright: New Cart');
  await code.page.locator('.quick-input-list').getByText('TIC-80', { exact: true }).click();
  await code.page.getByText('A name for the cart').waitFor();
  await code.page.locator('.quick-input-box input').fill('orbit');
  await code.press('Enter');
  await eventually(language).toContain('TIC-80');
  expect(storedText('orbit.lua')).toContain('function TIC()');
});
