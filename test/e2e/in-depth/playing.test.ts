import { afterAll, afterEach, beforeAll, expect, test } from 'vitest';
import { SourceFile } from '../../../core/cart/source';
import { openCartText, requireKind } from '../../../core/consoles/registry';
import { Debugging } from '../debugging';
import { eventually, VsCode } from '../support/vscode';

const cart = (code: string) => `pico-8 cartridge // http://www.pico-8.com\nversion 42\n__lua__\n${code}\n`;
const picture = openCartText(
  new SourceFile('picture.p8.png', cart('cls(8)\nx=1\nfunction _draw() end')),
  () => undefined,
);
const { palette } = requireKind('a.p8').console;

const FILES = {
  'edits.p8': cart('#include colour.lua\nfunction _draw()\ncls(colour)\nend'),
  'colour.lua': 'colour=1\n',
  'controls.p8': cart(`poke(0x5f2d,1)
function _update() poke(0x4300,peek(0x4300)+1) end
function _draw() cls(btn()&15) pset(stat(32),stat(33),7+stat(34)) end`),
  'tone.p8': cart(`sfx(0)\nfunction _draw() end\n__sfx__\n00100001${'21070'.repeat(32)}`),
  'saves.p8': cart(
    'cartdata("runs")\ndset(0,dget(0)+1)\nprinth("run "..dget(0),"log")\nfunction _draw() cls(dget(0)) end',
  ),
  'crash.p8': cart('function _draw()\ncls(1)\ncircfill(64,64,20,12)\nprint(hero.x)\nend'),
  'broken.p8': cart('x=1\ny=*2'),
  'endless.p8': cart('printh("spinning")\nfunction _update()\nwhile true do end\nend\nfunction _draw() end'),
  'picture.p8.png': picture.format.fromProgram(picture.program),
};

let code: VsCode;
let debugging: Debugging;
const colourAt = async (x = 100, y = 100) => palette.indexOf(await debugging.pixel(x, y));
const frame = async () => Number((await debugging.player.getByText(/^frame \d+$/).innerText()).slice(6));

async function start(file: string, key = 'F5') {
  await code.openFile(file);
  await code.press(key);
}

beforeAll(async () => {
  code = await VsCode.open({ files: FILES });
  debugging = new Debugging(code);
  await debugging.listen();
});
afterEach(async () => {
  // Closing the player must end the session.
  await debugging.closePlayer();
  const tabs = code.page.locator('.tabs-container .tab');
  for (let count = await tabs.count(); count > 0; count--) {
    await code.runCommand('View: Revert and Close Editor');
    await eventually(() => tabs.count()).toBeLessThan(count);
  }
});
afterAll(() => code?.close());

test('F5 in an included file runs the unsaved text, and saves nothing', async () => {
  await code.openFile('edits.p8');
  await code.goTo(6, 11);
  await code.insert('+1');
  await code.openFile('colour.lua');
  await eventually(() => code.statusBar()).toContain('PICO-8 Lua');
  await code.goTo(1, 9);
  await code.insert('0');
  await code.press('F5');
  await eventually(colourAt).toBe(11);
  expect([code.read('edits.p8'), code.read('colour.lua')].map(String)).toEqual([FILES['edits.p8'], 'colour=1\n']);

  await code.line('colour=10').click();
  await code.press('End');
  await code.insert('+2');
  await debugging.click('Restart');
  await eventually(colourAt).toBe(13);
});

test('keyboard, gamepad and mouse reach a cart run with Ctrl+F5', async () => {
  await start('controls.p8', 'Control+F5');
  await debugging.playing();
  await code.page.keyboard.down('ArrowRight');
  await eventually(colourAt).toBe(2);
  await code.page.keyboard.up('ArrowRight');
  await eventually(colourAt).toBe(0);

  const canvas = debugging.player.locator('canvas');
  await canvas.evaluate(() => void (navigator.getGamepads = () => [null, { buttons: [], axes: [0, -1] }]));
  await eventually(colourAt).toBe(4);

  const box = (await canvas.boundingBox())!;
  const scale = box.width / 128;
  expect(Number.isInteger(scale) && scale > 1).toBe(true);
  await code.page.mouse.move(box.x + 10.5 * scale, box.y + 20.5 * scale);
  await eventually(() => colourAt(10, 20)).toBe(7);
  await code.page.mouse.down();
  await eventually(() => colourAt(10, 20)).toBe(8);
  await code.page.mouse.up();
});

test.for(['F5', 'Control+F5'])('after %s: RAM is live; pause, step one frame and resume', async (key) => {
  await start('controls.p8', key);
  await debugging.playing();
  await debugging.click('Show RAM');
  await debugging.goToAddress('0x4300');
  const counter = async () => parseInt(await debugging.byte(0x4300), 16);
  await eventually(counter).toBeGreaterThan(0);
  const first = await counter();
  await eventually(counter).not.toBe(first);

  await debugging.click('Pause');
  const paused = await frame();
  await debugging.click('Step One Frame');
  await eventually(frame).toBe(paused + 1);
  await eventually(counter).toBe((paused + 1) % 256);
  await debugging.click('Resume');
  await debugging.playing();
});

test('the RAM view keeps its place from one run to the next', async () => {
  const details = () => debugging.ram.locator('.details').innerText();
  await start('controls.p8');
  await debugging.playing();
  await debugging.click('Show RAM');
  await debugging.goToAddress('camera y');
  await eventually(details).toContain('0x5f2a = 0');
  await code.press('Shift+F5');
  await debugging.ended();
  await start('tone.p8');
  await eventually(details).toContain('0x5f2a = 0');
});

test('sound reaches the speakers, and mute stops it', async () => {
  const loudness = async () => (await debugging.sound()).loudness;
  await start('tone.p8');
  await eventually(loudness).toBeGreaterThan(0.05);
  await debugging.click('Mute');
  await eventually(loudness).toBeLessThan(0.0001);
  await debugging.click('Unmute');
  await eventually(loudness).toBeGreaterThan(0.05);
});

test('saved data and written files outlast the session', async () => {
  await start('saves.p8');
  await debugging.playing();
  expect(await colourAt()).toBe(1);
  await code.press('Shift+F5');
  await debugging.ended();
  await code.runCommand('Cartwright: Run Cart');
  await debugging.playing();
  expect(await colourAt()).toBe(2);
  await eventually(() => String(code.read('log.p8l'))).toBe('run 1\nrun 2\n');
});

test('a runtime error stops on its line, and shows in the player', async () => {
  await start('crash.p8');
  await eventually(() => debugging.stoppedLine()).toBe('print(hero.x)');
  expect(await debugging.player.getByRole('alert').innerText()).toMatch(/crash\.p8:7\s+attempt to index/);
  expect(await colourAt(64, 64)).toBe(12);
  await code.screenshot('crash');
});

test('a syntax error is named, and nothing starts', async () => {
  await start('broken.p8');
  await eventually(() => code.notifications()).toContain('broken.p8:5: ');
  await eventually(() => code.statusBar()).toContain('Ln 5');
  await code.screenshot('syntax-error');
  await code.runCommand('Notifications: Clear All Notifications');
});

test('an endless loop can be paused, and printh shows in the Debug Console', async () => {
  await start('endless.p8');
  await debugging.player.locator('canvas').waitFor();
  await code.runCommand('Debug Console: Focus on Debug Console View');
  await eventually(() => debugging.console()).toContain('spinning');
  await code.press('F6');
  await eventually(() => debugging.stoppedLine()).toBe('while true do end');
});

test('a picture cart stops on a breakpoint in its text', async () => {
  await code.openFile('picture.p8.png');
  await code.goTo(5);
  await code.press('F9', 'F5');
  await eventually(() => debugging.stoppedLine()).toBe('x=1');
  expect(await colourAt()).toBe(8);
  await code.press('F5');
  await debugging.playing();
});
