import { afterAll, afterEach, beforeAll, beforeEach, expect, test } from 'vitest';
import { Debugging } from './debugging';
import { eventually } from './support/vscode';
import { VsCodeWeb } from './support/web/vscode-web';

const GAME = `pico-8 cartridge // http://www.pico-8.com
version 42
__lua__
#include hero.lua
function _draw()
 cls(12)
 walk(2)
end
`;
const HERO = '-- moves to the right\nfunction walk(steps)\n pset(steps,0,8)\nend\n';
const SKY = 0x29adff;

let code: VsCodeWeb;
let debugging: Debugging;

beforeAll(async () => {
  code = await VsCodeWeb.open({ files: { 'game.p8': GAME, 'hero.lua': HERO } });
  debugging = new Debugging(code);
});
beforeEach(() => code.openFile('game.p8'));
afterEach(({ task }) => code.screenshot(`web-${task.name.replace(/\W+/g, '-')}`));
afterAll(() => code?.close());

test('the language server reads an included file, and comes back after a crash', async () => {
  await eventually(() => code.statusBar()).toMatch(/18\/8192 tokens.* \d+\/15616 compressed/);
  expect(await code.hover('walk')).toContain('moves to the right');
  await code.crash('web-language-server.js');
  await eventually(() => code.notifications()).toContain('language server crashed, and has been started again');
  await code.press('Control+End');
  await code.insert('x=1');
  await eventually(() => code.statusBar()).toContain('21/8192 tokens');
});

test('F5 plays, the player comes back after a crash, and a breakpoint stops it', async () => {
  await code.press('F5');
  await eventually(() => debugging.pixel(64, 64)).toBe(SKY);

  await code.crash('Cartwright machine');
  await eventually(() => code.notifications()).toContain('The player crashed (on purpose), and starts the cart again');
  await code.runCommand('Notifications: Clear All Notifications');
  await debugging.playing();
  await code.line('walk(2)').click();
  await code.runCommand('Debug: Toggle Breakpoint');
  await eventually(() => debugging.stoppedLine()).toBe('walk(2)');
  await code.runCommand('Debug: Stop');
  await debugging.ended();
});

test('the sprite editor opens, and a stroke changes the cart', async () => {
  await code.runCommand('Cartwright: Edit Sprites');
  await code.webview().getByLabel('Sprite canvas').click();
  await code.line('__gfx__').waitFor();
  await code.runCommand('File: Save All');
  await eventually(() => code.read('game.p8').toString()).toContain('__gfx__');
});
