// Exported pages, opened as files in a plain browser.
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { type Browser, type BrowserContextOptions, chromium, type Page } from 'playwright-core';
import { afterAll, beforeAll, expect, inject, onTestFinished, test } from 'vitest';
import { SourceFile } from '../../core/cart/source';
import { raccoon } from '../../core/consoles/raccoon/console';
import { openCartText } from '../../core/consoles/registry';
import { tic80 } from '../../core/consoles/tic80/console';
import { decodePng } from '../../core/media/png';
import { bundles } from '../../scripts/bundles.mjs';
import { CACHE, ROOT } from '../../scripts/setup/shell.mjs';
import { cartText } from '../core/consoles/pico8/formats/carts';
import { bundled } from '../support/bundled';
import { BROWSER_FLAGS, eventually } from './support/vscode';

const PHONE = { viewport: { width: 390, height: 780 }, deviceScaleFactor: 3, hasTouch: true, isMobile: true };
const LANTERN = join(ROOT, 'examples/lantern/lantern.p8');
const FLOE = join(ROOT, 'examples/floe/floe.lua');

let browser: Browser;
let cli: string;
let folder: string;

beforeAll(async () => {
  [cli] = await Promise.all(['cli', ...Object.keys(bundles).filter((name) => name.startsWith('page'))].map(bundled));
  folder = mkdtempSync(join(inject('e2e').home, 'page'));
  browser = await chromium.launch({ executablePath: inject('e2e').browser, args: BROWSER_FLAGS });
});
afterAll(() => browser.close());

const cartwright = (...args: string[]) => execFileSync(process.execPath, [cli, ...args], { cwd: folder });

function write(files: Record<string, string | Uint8Array>) {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
}

/** Exports a cart, and opens its page offline at the start screen. `lines` gets what the cart prints. */
async function open(
  cart: string,
  { flags = [], hash = '', device = {} as BrowserContextOptions, before = () => {} } = {},
) {
  cartwright('export', cart, 'page.html', ...flags);
  const context = await browser.newContext({ offline: true, ...device });
  const page = await context.newPage();
  const [lines, faults]: string[][] = [[], []];
  page.on('console', (message) => (message.type() === 'error' ? faults : lines).push(message.text()));
  page.on('pageerror', ({ message }) => faults.push(message));
  page.on('request', (request) => /^(blob|data):|page\.html/.test(request.url()) || faults.push(request.url()));
  onTestFinished(async () => {
    await context.close();
    expect(faults).toEqual([]);
  });
  await page.addInitScript(before);
  await page.goto(pathToFileURL(join(folder, 'page.html')) + hash);
  return { page, lines, play: () => page.getByRole('button', { name: /^Play/ }).click() };
}

async function pictureOf(page: Page) {
  const url = await page.locator('canvas.picture').evaluate((canvas: HTMLCanvasElement) => canvas.toDataURL());
  return decodePng(new Uint8Array(Buffer.from(url.split(',')[1], 'base64')), 'canvas').rgba;
}

const screenshot = (page: Page, name: string) =>
  page.screenshot({ path: join(CACHE, 'screenshots', `page-${name}.png`) });

test.each([
  ['PICO-8', LANTERN, [], 400_000],
  ['PICO-8, minified', LANTERN, ['--minify'], 400_000],
  ['TIC-80 in Lua', FLOE, [], 400_000],
  ['TIC-80 in JavaScript', 'a.js', ['--minify'], 800_000],
  ['Raccoon', 'a.rcn.json', [], 800_000],
])('%s gives the same frame as run', async (_, cart, flags, mostBytes) => {
  const bin = raccoon.newCart('Pond').replace('spr(1, x, y);', '$& line(rnd(128), 20, rnd(128), 100, 3);');
  write({
    'a.js': tic80
      .newCart('Moon', 'JavaScript')
      .replace(
        /^(?=\/\/ <)/m,
        'function OVR() { const spot = Math.random() * 240; line(spot, 0, time() / 10, 100, 12) }\n',
      ),
    'a.rcn.json': raccoon.formats[0].fromProgram(
      openCartText(new SourceFile('a.rcn.json', bin), () => undefined).program,
    ),
  });
  cartwright('run', cart, '--frames', '45', '--seed', '7', '--screenshot', 'frame.png');
  const expected = decodePng(new Uint8Array(readFileSync(join(folder, 'frame.png'))), 'frame.png').rgba;
  const { page, play } = await open(cart, { flags, hash: '#seed=7&frames=45' });
  await play();
  await page.locator('[data-phase=ended]').waitFor();
  expect(new Set(expected).size).toBeGreaterThan(4);
  expect(Buffer.from(await pictureOf(page)).equals(expected)).toBe(true);
  expect(statSync(join(folder, 'page.html')).size).toBeLessThan(mostBytes);
});

/** Prints the buttons and the mouse whenever they change. */
const ECHO = cartText(`poke(0x5f2d,1)
function _update()
 local now=btn()..(stat(34)>0 and " at "..stat(32)..","..stat(33) or "")
 if (now!=last) printh(now)
 last=now
end`);

test('keys, mouse and gamepad reach the cart, but not the key that starts it', async () => {
  write({ 'echo.p8': ECHO });
  const before = () => void (navigator.getGamepads = () => window.pads ?? []);
  const { page, lines } = await open('echo.p8', { before });
  const sees = (line: string) => eventually(() => lines.at(-1)).toBe(line);
  await page.keyboard.press('Enter');
  await sees('0');
  await page.keyboard.down('ArrowRight');
  await sees('2');
  await page.keyboard.up('ArrowRight');
  await page.evaluate(() => (window.pads = [{ buttons: [{ pressed: true }], axes: [0, -1] }]));
  await sees('20');
  const { x, y, width } = (await page.locator('canvas.picture').boundingBox())!;
  await page.mouse.move(x + (10.5 * width) / 128, y + (99.5 * width) / 128);
  await page.mouse.down();
  await sees('20 at 10,99');
  await page.mouse.up();

  expect(await page.getByLabel('Directions').count()).toBe(0);
  await page.getByLabel('Full screen').click();
  await eventually(() => page.evaluate(() => document.fullscreenElement?.tagName)).toBe('HTML');
});

test('two thumbs work the touch controls', async () => {
  write({ 'echo.p8': ECHO });
  const { page, lines } = await open('echo.p8', { device: PHONE });
  await page.getByRole('button', { name: /^Play/ }).tap();
  const cross = (await page.getByLabel('Directions').boundingBox())!;
  const button = (await page.getByRole('button', { name: 'x', exact: true }).boundingBox())!;
  const fire = { id: 1, x: button.x + button.width / 2, y: button.y + button.height / 2 };
  const steer = (across: number, down: number) => ({
    id: 0,
    x: cross.x + across * cross.width,
    y: cross.y + down * cross.height,
  });
  const screen = await page.context().newCDPSession(page);
  for (const [type, touchPoints, buttons] of [
    ['touchStart', [steer(0.1, 0.5), fire], '33'],
    ['touchMove', [steer(0.9, 0.9), fire], '42'],
    ['touchEnd', [], '0'],
  ] as const) {
    await screen.send('Input.dispatchTouchEvent', { type, touchPoints: [...touchPoints] });
    await eventually(() => lines.at(-1)).toBe(buttons);
  }
});

test.each([true, false])('sound reaches the speaker, and can be muted (secure page: %s)', async (isSecure) => {
  write({ 'tone.p8': cartText('sfx(0) function _update() end', `__sfx__\n00100001${'18370'.repeat(32)}\n`) });
  const before = () => {
    const { connect } = AudioNode.prototype;
    AudioNode.prototype.connect = function (target) {
      if (target instanceof AudioDestinationNode) connect.call(this, (window.ear = new AnalyserNode(this.context)));
      return connect.call(this, target);
    };
  };
  const { page, play } = await open('tone.p8', { before });
  if (!isSecure) await page.evaluate(() => Object.defineProperty(window, 'isSecureContext', { value: false }));
  const loudness = () =>
    page.evaluate(() => {
      const samples = new Float32Array(2048);
      window.ear?.getFloatTimeDomainData(samples);
      return Math.max(...samples);
    });
  await play();
  await eventually(loudness).toBeGreaterThan(0.05);
  await page.getByLabel('Mute').click();
  await eventually(loudness).toBeLessThan(0.001);
});

test.each([
  ['count.p8', cartText('cartdata("count") dset(0,dget(0)+1) printh(dget(0))')],
  ['store.p8', cartText('poke(0,@0+1) cstore(0,0,1) printh(@0)')],
  ['count.lua', 'function BOOT() pmem(0,pmem(0)+1) trace(pmem(0)) exit() end function TIC() end'],
])('%s keeps its saved data', async (cart, text) => {
  write({ [cart]: text });
  const { page, lines, play } = await open(cart);
  await play();
  await page.locator('[data-phase=ended]').waitFor();
  await page.reload();
  await play();
  await eventually(() => lines).toEqual(['1', '2']);
});

test('a game runs where storage is forbidden, and says so', async () => {
  write({ 'count.p8': cartText('cartdata("count") dset(0,dget(0)+1) printh(dget(0))') });
  const before = () => void Object.defineProperty(window, 'localStorage', { get: () => JSON.parse('forbidden') });
  const { page, lines, play } = await open('count.p8', { before });
  await play();
  await page.getByText('will not keep your progress').waitFor();
  await page.getByLabel('Restart').click();
  await eventually(() => lines).toEqual(['1', '2']);
});

test('other carts are loaded from the page, and a title, code and error stay text', async () => {
  const trap = '</script><!--<img src=x onerror=alert(1)>';
  write({
    'many/a.p8': cartText(`-- ${trap}\nreload(0,0,1,"art.p8") load("b",nil,@0)`),
    'many/art.p8': cartText('', '__gfx__\n70\n'),
    'many/b.p8': cartText('printh(stat(6))\n#include lib.lua'),
    'many/lib.lua': `\nassert(false,"${trap}")`,
  });
  const { page, lines, play } = await open('many/a.p8');
  rmSync(join(folder, 'many'), { recursive: true });
  expect([await page.title(), await page.locator('strong').textContent()]).toEqual([trap, trap]);
  await play();
  expect(await page.getByRole('alert').textContent()).toBe(`lib.lua:2: ${trap}`);
  expect([lines, await page.locator('img').count()]).toEqual([['7'], 0]);
  await screenshot(page, 'error');
});

test.each([
  ['desktop', LANTERN, { viewport: { width: 1280, height: 720 } }],
  ['phone', LANTERN, PHONE],
  ['phone-sideways', FLOE, { ...PHONE, viewport: { width: 780, height: 390 } }],
])('everything is in view on a %s', async (name, cart, device) => {
  const { page } = await open(cart, { device });
  const { width, height } = device.viewport;
  await eventually(async () => (await page.locator('.display').boundingBox())!.width).toBeGreaterThan(330);
  for (const part of await page.locator('.display, .tools, .cross, .faces').all()) {
    const box = (await part.boundingBox())!;
    expect(Math.min(box.x, box.y, width - box.x - box.width, height - box.y - box.height)).toBeGreaterThan(-0.5);
  }
  await screenshot(page, name);
});
