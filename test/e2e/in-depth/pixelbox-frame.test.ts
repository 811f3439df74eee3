// The Pixelbox player and its sandboxed frame, in a plain browser.
import { join } from 'node:path';
import { type Browser, chromium } from 'playwright-core';
import { afterAll, beforeAll, expect, inject, test } from 'vitest';
import { encodeWav } from '../../../core/media/wav';
import { CACHE } from '../../../scripts/setup/shell.mjs';
import { projectOnDisk, settingsWith, write } from '../../server/pixelbox/project-on-disk';
import { playInBrowser } from '../support/pixelbox-player';
import { BROWSER_FLAGS, eventually } from '../support/vscode';

const TORN = 'Warning: assets/torn.png is damaged, or not what its name says';

let browser: Browser;
beforeAll(async () => {
  browser = await chromium.launch({ executablePath: inject('e2e').browser, args: BROWSER_FLAGS });
});
afterAll(() => browser.close());

test('a game draws, takes keys, a gamepad and the pointer, and stands still in a pause', async () => {
  const screen = { width: 64, height: 64, pixelSize: { width: 2, height: 2 }, fullscreen: false };
  const root = projectOnDisk({
    'project.pixelbox': settingsWith({}, { screen }),
    'src/main.js': `require('pixelbox/pointerEvents').onPress((x, y) => console.log('press', x, y));
      exports.update = () => {
        paper(0); cls(); draw(getMap('garden'), 0, 0);
        if (btnp.A) console.log('down');
        if (btnr.A) console.log('up');
        if (gamepads[0].btnp.B) console.log('pad');
      };`,
  });
  const { page, game, run, texts, events, playing, click } = await playInBrowser(browser, root);
  await playing();
  // The top of a wall. Reading it also shows that the tilesheet has not tainted the canvas.
  expect(await run.evaluate('[...$screen.canvas.getContext("2d").getImageData(0, 0, 1, 3).data.slice(0, 3)]')).toBe(
    '[147, 160, 189]',
  );

  await page.keyboard.down('Space');
  await eventually(texts).toEqual(['down']);
  await page.keyboard.press('Shift+Escape');
  await eventually(texts).toEqual(['down', 'up']);
  await page.keyboard.up('Space');
  await page.getByText('Click the picture to play').waitFor();

  const { x, y, width } = (await page.locator('.display').boundingBox())!;
  expect(width).toBe(64 * 8);
  await page.mouse.click(x + 10 * 8 + 4, y + 20 * 8 + 4);
  await eventually(() => texts().at(-1)).toBe('press 10 20');
  await page.locator('.hints kbd', { hasText: 'Space' }).waitFor();

  expect(await run.evaluate('document.featurePolicy.allowsFeature("gamepad")')).toBe('true');
  await game.locator('body').evaluate(() => {
    const buttons = Array.from({ length: 17 }, (_, at) => ({ pressed: at === 1, value: Number(at === 1) }));
    navigator.getGamepads = () => [{ buttons, axes: [0, 0, 0, 0] }];
  });
  await eventually(() => texts().at(-1)).toBe('pad');

  await page.evaluate(() => addEventListener('keydown', ({ keyCode }) => (document.title += keyCode)));
  await page.keyboard.press('z');
  await page.keyboard.press('F6');
  await eventually(() => page.title()).toBe('117');

  await click('Pause');
  await eventually(() => events).toEqual(['stopped']);
  await run.evaluate('var then = [frameId, performance.now()]; setTimeout(() => console.log("late"), 20)');
  await click('Step One Frame');
  await click('Step One Frame');
  await eventually(() => texts().at(-1)).toBe('late');
  expect(await run.evaluate('[frameId - then[0], Math.round(performance.now() - then[1])]')).toBe('[2, 33]');
  await page.screenshot({ path: join(CACHE, 'screenshots', 'pixelbox-frame.png') });
  await click('Resume');
  await playing();
  expect(events.at(-1)).toBe('continued');
});

test('audio files, Bleeper and PataTracker sound, and can be muted and held', async () => {
  const wave = Float32Array.from({ length: 22050 }, (_, at) => Math.sin(at / 5) / 2);
  const track = { y: 1, p: [{ s: '50H9'.repeat(4) }], s: [0] };
  const song = { b: 120, l: 4, s: 4, g: [], t: [track] };
  const root = projectOnDisk({
    'project.pixelbox': settingsWith({ bleeper: true, patatracker: true }),
    // A browser goes by a sound's contents.
    'audio/hum.mp3': encodeWav([wave], { sampleRate: 22050, channels: 1 }),
    'assets/bleeper.json': JSON.stringify({
      _type: 'Bleeper program',
      v: 1,
      s: [{ n: 'beep', i: [50, 0, 127, 0], s: "'KK".repeat(8) }],
    }),
    'assets/patatracker.json': JSON.stringify({ t: 1, a: [], i: { 1: [{ n: '' }] }, s: [song] }),
    'src/main.js': 'exports.update = () => {};',
  });
  const { page, run, texts, playing, click, sound } = await playInBrowser(browser, root);
  const loudness = async () => (await sound()).loudness;
  await playing();
  await page.keyboard.press('x');
  for (const [start, stop] of [
    ['music("hum")', 'music()'],
    ['var beeps = setInterval(() => sfx("beep"), 100)', 'clearInterval(beeps)'],
    ['patatracker.playSong(0)', ''],
  ]) {
    await eventually(loudness).toBeLessThan(0.001);
    await run.evaluate(start);
    await eventually(loudness).toBeGreaterThan(0.02);
    await run.evaluate(stop);
  }
  await click('Mute');
  await eventually(loudness).toBe(0);
  await click('Unmute');
  await eventually(loudness).toBeGreaterThan(0.02);
  await click('Pause');
  await eventually(async () => (await sound()).state).toBe('suspended');
  await click('Resume');
  await eventually(async () => (await sound()).state).toBe('running');

  expect(texts()).toEqual([]);
  await run.evaluate('sfx("gone")');
  await eventually(texts).toContain('Warning: audio/gone.mp3 is missing');
});

test('logs and errors have their lines, a reload keeps what was stored, and the game stays in its frame', async () => {
  const root = projectOnDisk({
    'project.pixelbox': settingsWith({ AudioManager: false, gamepad: false }),
    'index.html':
      '<link rel=stylesheet href=look.css><body><script src="build/index.js"></script><script>window.inline = 1</script>',
    'assets/torn.png': 'no picture',
    'look.css': 'body { background: url(assets/palette.png) }',
    'src/main.js': "localStorage.best = 7;\nconsole.log('best', { is: 7 });\nexports.update = require('./foe');",
    'src/foe.js': 'module.exports = () => {\n  if (frameId === 3) sprite(null.tile);\n};',
  });
  const { page, output, run, texts, playing } = await playInBrowser(browser, root);
  await page.getByRole('alert').getByText('foe.js:2').waitFor();
  expect(output).toEqual([
    { category: 'console', text: TORN },
    { category: 'stdout', text: 'best {is: 7}', at: 'src/main.js:2' },
    {
      category: 'stderr',
      text: expect.stringMatching(/^src\/foe.js:2: TypeError: .*\n {4}at .*src\/foe.js:2:\d+/),
      at: 'src/foe.js:2',
    },
  ]);

  write(root, { 'src/main.js': "console.log(localStorage.getItem('best'));\nexports.update = () => {};" });
  await run.load('reload');
  await eventually(() => texts().slice(3)).toEqual(['Reloaded.', TORN, '7']);
  await playing();
  expect(await page.getByRole('alert').count()).toBe(0);
  expect(await run.evaluate('[inline, getComputedStyle(document.body).backgroundImage.includes("blob:")]')).toBe(
    '[1, true]',
  );

  await expect(run.evaluate('parent.document')).rejects.toThrow('SecurityError');
  await run.evaluate('parent.postMessage({ kind: "mute", muted: true }, "*")');
  await run.evaluate(`fetch("assets/maps.json").then((file) => file.json()).then(({ _type }) => console.log(_type));
    new WebSocket(${JSON.stringify(page.url().replace('http', 'ws'))})`);
  await eventually(() => texts().slice(6).sort()).toEqual([
    expect.stringMatching(/the player has no network$/),
    'maps',
  ]);
  expect(await page.locator('[title="Mute"]').count()).toBeGreaterThan(0);
});
