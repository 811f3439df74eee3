import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, afterEach, beforeAll, expect, test } from 'vitest';
import { requireKind } from '../../../core/consoles/registry';
import { Debugging } from '../debugging';
import { eventually, VsCode } from '../support/vscode';

const cart = (code: string, gfx = '1') =>
  `pico-8 cartridge // http://www.pico-8.com\nversion 42\n__lua__\n${code}\n__gfx__\n${gfx.padEnd(128, '0')}\n`;
const paint = (colour: string) => `function paint()\n cls(${colour})\nend\n`;
const { palette } = requireKind('a.p8').console;

/** Shows its one piece of state, whether X was ever pressed, at 1,1 and its first sprite pixel at 0,0. */
const LIVE = cart(`#include paint.lua
function _update() if (btn(5)) pressed=true
end
function _draw() paint() pset(0,0,sget(0,0)) pset(1,1,pressed and 11 or 8) end`);
const STOPS = cart(`hero={x=1.5,bag={{n=3},{n=4}}} ticks=0
trap=setmetatable({},{__index=function() sprung=true end})
walk=cocreate(function() local step=7 yield() end) coresume(walk)
function busy() for j=1,9000 do local y=j*j end
end
function move(by)
 local i=2
 if (by<0) by=trap.gone
 hero.x+=hero.bag[i].n*by
 ticks+=1
end
function _update() busy() move(2) end
function _draw() cls(1) end`);
const storing = (colour: number) =>
  cart(`cartdata("starts") dset(0,dget(0)+1) printh("start "..dget(0))
function _update() frames=(frames or 0)+1 if frames<20 then poke(0x4300,2+rnd(12)) cstore(0,0x4300,1) end end
function _draw() cls(frames>60 and ${colour} or 0) pset(0,0,sget(0,0)) end`);

let code: VsCode;
let debugging: Debugging;
const colourAt = async (x = 100, y = 100) => palette.indexOf(await debugging.pixel(x, y));
const editorText = async () =>
  (await code.page.locator('.editor-instance .view-lines').first().innerText()).replaceAll('\u00a0', ' ');
/** The profiler's labels are generated content, which is not in the page's text. */
const heatLabels = () =>
  code.page
    .locator('.editor-instance .view-line span')
    .evaluateAll((spans) =>
      spans.map((span) => getComputedStyle(span, '::after').content).filter((text) => text.includes('%')),
    );

async function start(file: string, key = 'F5') {
  await code.openFile(file);
  // Until the extension is active, VS Code has no debugger for the key to start.
  await eventually(() => code.statusBar()).toContain('tokens');
  await code.press(key);
  await debugging.playing();
}

async function replaceLine(line: number, text: string) {
  await code.goTo(line);
  await code.press('Shift+End');
  await code.insert(text);
}

async function answerFileDialog(name: string) {
  const input = code.page.locator('.quick-input-box input');
  await eventually(() => input.inputValue()).toContain(code.folder);
  await code.page.locator('.quick-input-list').getByText('live.p8').waitFor();
  await input.fill(join(code.folder, name));
  await code.press('Enter');
  await input.waitFor({ state: 'hidden' });
}

beforeAll(async () => {
  const files = {
    'live.p8': LIVE,
    'paint.lua': paint('1'),
    'stops.p8': STOPS,
    'heat.p8': STOPS,
    'stores.p8': storing(2),
  };
  code = await VsCode.open({ files });
  debugging = new Debugging(code);
});
afterEach(async () => {
  await code.press('Escape');
  await debugging.closePlayer();
});
afterAll(() => code?.close());

test('edits reach a running game, which keeps its state', async () => {
  await start('live.p8', 'Control+F5');
  await code.page.keyboard.down('x');
  await eventually(() => colourAt(1, 1)).toBe(11);
  await code.page.keyboard.up('x');

  await code.openFile('paint.lua');
  await replaceLine(2, ' cls(2)');
  await code.press('Control+S');
  await eventually(colourAt).toBe(2);

  await replaceLine(2, ' cls(3+*)');
  await code.press('Control+S');
  await eventually(() => code.statusBar()).toContain('Not reloaded: paint.lua:2:');
  await code.screenshot('reload-failed');

  // The data is not saved, and it is the old code that draws it.
  await code.openFile('live.p8');
  await replaceLine(9, 'c'.padEnd(128, '0'));
  await eventually(() => colourAt(0, 0)).toBe(12);
  expect([await colourAt(), code.read('live.p8').toString()]).toEqual([2, LIVE]);

  code.write('paint.lua', paint('4'));
  await eventually(colourAt).toBe(4);
  await eventually(() => code.statusBar()).not.toContain('Not reloaded');

  await debugging.click('Pause');
  await debugging.player.getByText(/^frame \d+$/).waitFor();
  code.write('paint.lua', paint('5'));
  await eventually(colourAt).toBe(5);
  expect(await colourAt(1, 1)).toBe(11);
});

test('a recording brings the run back', async () => {
  await start('live.p8');
  await code.page.keyboard.down('x');
  await eventually(() => colourAt(1, 1)).toBe(11);
  await code.page.keyboard.up('x');
  await code.runCommand('Cartwright: Hot Reload');
  await eventually(() => code.statusBar()).toContain('Reloaded');
  await code.runCommand('Cartwright: Save Recording...');
  await answerFileDialog('bug.input');
  await eventually(() => code.notifications()).toContain('may play differently');
  expect(code.read('bug.input').toString()).toMatch(/^cartwright-input 1\nseed \d+\n[^]*press x\n/);
  await code.runCommand('Notifications: Clear All Notifications');
  await code.press('Shift+F5');
  await debugging.ended();

  await code.runCommand('Cartwright: Play Recording...');
  await answerFileDialog('bug.input');
  await eventually(() => colourAt(1, 1)).toBe(11);
});

test('the editor shows values while stopped, and heat after profiling', async () => {
  const { page } = code;
  await start('stops.p8');
  await code.runCommand('View: Focus First Editor Group');
  await code.goTo(12);
  await code.press('F9');
  await eventually(editorText).toContain('hero.bag[i].n = 4');
  expect(await editorText()).toMatch(/move\(by\)\s*by = 2\n.*local i=2\s*i = 2\n/);
  expect(await editorText()).not.toContain('ticks = ');
  await eventually(async () => {
    await page.mouse.move(0, 0);
    await code.line('hero.x+=').getByText('n', { exact: true }).hover();
    return page.locator('.debug-hover-widget:visible').innerText({ timeout: 3000 });
  }).toMatch(/^4\b/);
  await page.mouse.move(0, 0);

  const row = (text: RegExp) => page.locator('.debug-variables .monaco-list-row', { hasText: text }).first();
  await code.runCommand('View: Show Run and Debug');
  await row(/^Console/).click();
  await row(/^Coroutines/).click();
  await row(/^#1/).click();
  await eventually(() => debugging.variables()).toContainEqual(expect.stringContaining('stops.p8:6'));
  await page.locator('.pane-header', { hasText: 'Watch' }).hover();
  await page.getByRole('button', { name: 'Add Expression' }).click();
  await page.locator('.debug-watch input').fill('sprung or hero.x');
  await code.press('Enter');
  // Showing `trap.gone` did not call its metamethod.
  await eventually(() => page.locator('.debug-watch').innerText()).toMatch(/\.5 \(0x/);
  await code.screenshot('inspecting');

  await code.runCommand('Remove All Breakpoints');
  await row(/^Locals/).click();
  await row(/^Globals/).click();
  await row(/^ticks/).click({ button: 'right' });
  await page.getByRole('menuitem', { name: 'Break on Value Change' }).hover();
  await code.press('Enter');
  await page.locator('.debug-breakpoints').getByText('ticks').waitFor();
  await code.press('F5');
  await eventually(() => debugging.stoppedLine()).toContain('ticks+=1');
  await code.screenshot('value-changed');

  await code.runCommand('Cartwright: Profile the Last Second');
  await eventually(() => page.locator('.quick-input-list .monaco-list-row').first().innerText()).toMatch(
    /^busy.*% *, [\d,]+ cycles a frame/s,
  );
  await code.screenshot('profile-functions');
  await code.press('Enter');
  await eventually(heatLabels).toContainEqual(expect.stringMatching(/busy: \d+\.\d%/));
  await code.press('Shift+F5');
  await debugging.ended();
  await eventually(() => code.hover('for j')).toMatch(/This line: [\d.]+% of the budget/);
  await code.screenshot('profile-heat');

  await code.runCommand('Cartwright: Save Profile...');
  await answerFileDialog('stops.cpuprofile');
  await eventually(() => existsSync(join(code.folder, 'stops.cpuprofile'))).toBe(true);
  await code.runCommand('Cartwright: Clear Profile');
  await eventually(heatLabels).toEqual([]);
  await code.clickInExplorer('stops.cpuprofile');
  await code.webview().getByText('busy').first().waitFor();
  await code.screenshot('profile-viewer');
  await code.runCommand('View: Close Editor');
});

test('a reload clears the heat of the code before it', async () => {
  await start('heat.p8');
  await code.runCommand('View: Focus First Editor Group');
  await eventually(() => colourAt()).toBe(1);
  await code.runCommand('Cartwright: Profile the Last Second');
  await eventually(() => code.page.locator('.quick-input-list').innerText()).toContain('busy');
  await code.press('Enter');
  await eventually(heatLabels).toContainEqual(expect.stringContaining('busy: '));
  await replaceLine(16, 'function _draw() cls(2) end');
  await code.press('Control+S');
  await eventually(() => colourAt()).toBe(2);
  await eventually(heatLabels).toEqual([]);
});

test("a cart's own cstore sets off no reload and no restart", async () => {
  await start('stores.p8');
  await eventually(colourAt).toBe(2);
  // It stores to the first sprite without touching it in RAM.
  expect([await colourAt(0, 0), code.read('stores.p8').toString() === storing(2)]).toEqual([1, false]);
  await code.press('Shift+F5');
  await debugging.ended();

  code.write('.vscode/settings.json', '{ "cartwright.onSave": "restart", "editor.lineNumbers": "off" }');
  await eventually(() => code.page.locator('.editor-instance .line-numbers').allInnerTexts()).not.toContain('1');
  await start('stores.p8');
  await eventually(colourAt).toBe(2);
  await code.runCommand('Debug Console: Focus on Debug Console View');
  expect((await debugging.console()).match(/start \d+/g)).toEqual(['start 2']);
  code.write('stores.p8', storing(3));
  await eventually(() => debugging.console()).toContain('start 3');
});
