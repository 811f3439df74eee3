import { afterAll, afterEach, beforeAll, expect, test } from 'vitest';
import { requireKind } from '../../core/consoles/registry';
import { Debugging } from './debugging';
import { eventually, VsCode } from './support/vscode';

const cart = (code: string) => `pico-8 cartridge // http://www.pico-8.com\nversion 42\n__lua__\n${code}\n`;
const { palette } = requireKind('a.p8').console;

const FILES = {
  'badge.p8': cart(`function _update()
 if (btn(5)) lit=true
end
function badge()
 rectfill(60,60,70,70,8)
end
function _draw()
 local stage=1
 cls(lit and 3 or 1)
 stage=2
 badge()
end`),
  // Two hours of this take minutes to replay, so a journey to their end is sure to be under way.
  'long.p8': cart(`sfx(0)
function _draw() for i=1,9000 do pset(i,i,i) end end
__sfx__
00100001${'21070'.repeat(32)}`),
  'long.txt': 'cartwright-input 1\n216000 press x\n',
  '.vscode/launch.json': JSON.stringify({
    configurations: [
      {
        type: 'cartwright',
        request: 'launch',
        name: 'Long',
        program: '${workspaceFolder}/long.p8',
        recording: '${workspaceFolder}/long.txt',
      },
    ],
  }),
};

let code: VsCode;
let debugging: Debugging;
const colourAt = async (x = 100, y = 100) => palette.indexOf(await debugging.pixel(x, y));
const slider = () => debugging.player.getByRole('slider');
const position = async () => Number(await slider().getAttribute('aria-valuenow'));
const state = () => debugging.player.locator('.toolbar .state').innerText();
const act = (title: string) => debugging.player.locator(`.actions > [title="${title}"]`).click();

async function start(command = 'Cartwright: Debug Cart') {
  await code.openFile('badge.p8');
  await code.runCommand(command);
  await debugging.playing();
}

beforeAll(async () => {
  code = await VsCode.open({ files: FILES });
  debugging = new Debugging(code);
  await debugging.listen();
});
afterEach(async () => {
  await debugging.closePlayer();
});
afterAll(() => code?.close());

test('Step Back takes back the line, a variable and the drawing', async () => {
  await start();
  await code.line('stage=2').click();
  await code.press('ArrowDown');
  await debugging.setBreakpoint();
  await eventually(() => debugging.stoppedLine()).toBe('badge()');
  await eventually(() => debugging.variables()).toContainEqual(expect.stringMatching(/^stage ?= ?2$/));
  expect(await colourAt(64, 64)).toBe(1);
  await code.runCommand('Remove All Breakpoints');

  const stepBack = () => code.page.locator('.debug-toolbar [aria-label^="Step Back"]').click();
  await stepBack();
  await eventually(() => debugging.stoppedLine()).toBe('stage=2');
  await eventually(() => debugging.variables()).toContainEqual(expect.stringMatching(/^stage ?= ?1$/));
  await stepBack();
  await eventually(() => debugging.stoppedLine()).toBe('cls(lit and 3 or 1)');
  expect(await colourAt(64, 64)).toBe(8);

  await code.runCommand('Debug Console: Focus on Debug Console View');
  await code.page.locator('.repl-input-wrapper .monaco-editor.focused').waitFor();
  await code.insert('pset(3,3,10)');
  await code.press('Enter');
  await eventually(() => colourAt(3, 3)).toBe(10);
  await act('Draw Again');
  await eventually(() => colourAt(3, 3)).toBe(1);
});

test.for(['Debug', 'Run'])('%s: the timeline takes the picture back, and forward again', async (how) => {
  await start(`Cartwright: ${how} Cart`);
  await eventually(position).toBeGreaterThan(60);
  await code.press('x');
  await eventually(colourAt).toBe(3);

  const { mouse } = code.page;
  const { x, y, width } = (await slider().boundingBox())!;
  await mouse.move(x + width - 2, y + 20);
  await mouse.down();
  await mouse.move(x - 5, y + 20, { steps: 5 });
  await eventually(colourAt).toBe(0);
  await mouse.move(x + width / 20, y + 20);
  await eventually(colourAt).toBe(1);
  await mouse.up();
  await eventually(state).toBe('Paused');
  if (how === 'Debug') await eventually(() => debugging.stoppedLine()).toBe('if (btn(5)) lit=true');
  const dropped = await position();
  await act('Previous Frame');
  await debugging.player.getByText(`frame ${dropped - 1}`, { exact: true }).waitFor();

  await eventually(async () => (await slider().press('End'), colourAt())).toBe(3);
  await code.press('Home', 'ArrowRight', 'ArrowRight');
  await debugging.player.getByText('frame 2', { exact: true }).waitFor();
  expect(await colourAt()).toBe(1);

  // Nobody presses X this time.
  await code.press('Space');
  await debugging.player.getByText('Replaying input').waitFor();
  await eventually(colourAt).toBe(3);
  await debugging.playing();
});

test('a pixel leads to the line that drew it, and to its caller', async () => {
  await start();
  await debugging.click('Pause');
  await eventually(() => debugging.stoppedLine()).toBe('if (btn(5)) lit=true');
  const canvas = debugging.player.locator('canvas.picture');
  const scale = (await canvas.boundingBox())!.width / 128;
  const calls = () => debugging.player.locator('.stroke code').allInnerTexts();
  await canvas.click({ position: { x: 59.5 * scale, y: 64.5 * scale } });
  await eventually(calls).toEqual(['cls(1)']);
  await code.press('ArrowRight');
  await eventually(calls).toEqual(['rectfill(60, 60, 70, 70, 8)', 'cls(1)']);

  await code.press('Tab', 'Tab', 'Enter');
  await debugging.player.locator('.stack').waitFor();
  await code.screenshot('pixel-history');
  await debugging.player.locator('.stroke code').first().click();
  await eventually(() => code.statusBar()).toContain('Ln 8,');
  await debugging.player.locator('.stack li', { hasText: '_draw' }).getByRole('button').click();
  await eventually(() => code.statusBar()).toContain('Ln 14,');
});

test('a chosen stretch is profiled, and the run is saved as a recording', async () => {
  await start();
  await eventually(position).toBeGreaterThan(40);
  await slider().press('Home');
  await code.press('ArrowRight', 'Shift+PageUp');
  await act('Profile Frames 2–31');
  const picker = code.page.locator('.quick-input-widget');
  await eventually(() => picker.innerText()).toMatch(/frames 2\D+31.*badge/is);
  await code.press('Escape');
  await picker.waitFor({ state: 'hidden' });

  await act('Save Recording…');
  await eventually(() => picker.locator('.quick-input-box input').inputValue()).toMatch(/badge\.input$/);
  await picker.getByText('OK', { exact: true }).click();
  await eventually(() => String(code.read('badge.input'))).toMatch(/^cartwright-input 1\n/);
});

test.for([
  ['closing the player', () => debugging.playerTab.click({ button: 'middle' })],
  ['stopping', () => code.page.locator('.debug-toolbar [aria-label^="Stop"]').click()],
] as const)('%s in the middle of a journey leaves no worker or sound', async ([, end]) => {
  const sound = () => debugging.sound().then(({ state, loudness }) => ({ state, isLoud: loudness > 0.05 }));
  await code.openFile('long.p8');
  const before = new Set(code.page.workers());
  await code.press('F5');
  await eventually(sound).toEqual({ state: 'running', isLoud: true });
  const started = code.page.workers().filter((worker) => !before.has(worker));
  const names = await Promise.all(started.map((worker) => worker.evaluate(() => self.name)));
  const machine = started[names.indexOf('Cartwright machine')];
  expect(code.page.workers()).toContain(machine);

  await debugging.player.getByText('Replaying input').waitFor();
  await slider().press('End');
  await code.press('Enter');
  await eventually(state).toBe('Travelling…');
  await eventually(sound).toEqual({ state: 'running', isLoud: false });
  expect(await state()).toBe('Travelling…');

  await end();
  await debugging.ended();
  await eventually(() => code.page.workers().includes(machine)).toBe(false);
  await eventually(async () => (await sound()).state).toBe('closed');
});
