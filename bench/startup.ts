// How soon the command line answers, the extension is active, and F5 shows a frame. docs/speed.md has the method.
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { type Browser, chromium, type Page } from 'playwright-core';
import { type Figure, percentile, report, timed } from './support/figures';
import { gameCart, gameCode } from './support/game-cart';

declare global {
  interface Window {
    pressedAt?: number;
    framedAt?: number;
    paintedAt?: number;
  }
}

const COMMAND_RUNS = 21;
const WINDOWS = 3;
/** A person reads for longer than this before pressing a key. */
const PAUSE_MS = 3000;

/** `scripts/bench.mjs` has built and installed the extension, and serves a VS Code on this cart's folder. */
const { CARTWRIGHT_CART: cart = '', CARTWRIGHT_URL: url = '', CHROMIUM_PATH: executablePath } = process.env;

async function commandFigures(): Promise<Figure[]> {
  // Node reads extra certificates as it starts, which is none of our time.
  const env = { ...process.env, NODE_EXTRA_CA_CERTS: undefined };
  const node = (...args: string[]): Promise<number> => timed(async () => execFileSync(process.execPath, args, { env }));
  const [stats, bare]: number[][] = [[], []];
  for (let run = 0; run < COMMAND_RUNS; run++) {
    stats.push(await node(join('dist', 'cli.js'), 'stats', cart));
    bare.push(await node('-e', '0'));
  }
  return [
    { name: 'cartwright stats', value: percentile(stats, 50), unit: 'ms', atMost: 150 },
    { name: '  of which starting Node', value: percentile(bare, 50), unit: 'ms' },
  ];
}

/** Runs in every frame. A webview has the workbench's origin here, so all can write to the top window. */
function noteMoments(): void {
  const [outer, now] = [window.top ?? window, (): number => performance.timeOrigin + performance.now()];
  addEventListener('keydown', ({ key }) => key === 'F5' && (outer.pressedAt = now()), true);
  if (window !== outer) outer.framedAt ??= now();
  let isBlank = false;
  const { putImageData } = CanvasRenderingContext2D.prototype;
  CanvasRenderingContext2D.prototype.putImageData = function (image: ImageData, x: number, y: number): void {
    const hasInk = image.data.some((byte, at) => at % 4 < 3 && byte > 0);
    // A cart's screen is black before its first frame, after a restart too.
    if (hasInk && isBlank) outer.paintedAt ??= now();
    isBlank = !hasInk;
    Reflect.apply(putImageData, this, [image, x, y]);
  };
}

/** From the key to the first frame of the game, and to when VS Code made a frame for the panel, if it did. */
async function timeKey(page: Page, key: string): Promise<[number, number]> {
  await page.locator('.editor-instance .view-line', { hasText: 'version' }).click();
  await page.waitForTimeout(PAUSE_MS);
  await page.evaluate(() => (window.framedAt = window.paintedAt = undefined));
  await page.keyboard.press(key);
  await page.waitForTimeout(PAUSE_MS);
  await page.waitForFunction(() => window.paintedAt);
  return page.evaluate((): [number, number] => {
    const { pressedAt = NaN, framedAt = NaN, paintedAt = NaN } = window;
    return [paintedAt - pressedAt, framedAt - pressedAt];
  });
}

/** By VS Code's own clock, which counts loading the code too. */
async function activation(page: Page): Promise<number> {
  await page.keyboard.press('F1');
  await page.locator('.quick-input-box input').fill('>Show Running Extensions');
  await page.locator('.quick-input-list').getByText('Show Running Extensions').first().click();
  const row = page.locator('.runtime-extensions-editor .extension', { hasText: 'Cartwright' });
  return Number(/(\d+)ms/.exec(await row.locator('.activation-time').innerText())?.[1]);
}

async function measureWindow(browser: Browser): Promise<number[]> {
  const page = await browser.newPage({ viewport: { width: 1400, height: 860 }, locale: 'en-US' });
  await page.addInitScript(noteMoments);
  await page.goto(url);
  const file = page.locator('.explorer-item', { hasText: basename(cart) });
  await file.waitFor();
  // VS Code's own start would take the cores from ours.
  await page.waitForTimeout(3 * PAUSE_MS);
  await file.click();
  await page.locator('.statusbar').getByText('tokens').waitFor();
  const [[first, panel], [again]] = [await timeKey(page, 'F5'), await timeKey(page, 'Control+Shift+F5')];
  const times = [await activation(page), first, panel, again];
  await page.close();
  return times;
}

async function windowFigures(): Promise<Figure[]> {
  const browser = await chromium.launch({ executablePath });
  try {
    const windows: number[][] = [];
    while (windows.length < WINDOWS) windows.push(await measureWindow(browser));
    const median = (column: number): number =>
      percentile(
        windows.map((times) => times[column]),
        50,
      );
    return [
      { name: 'activation', value: median(0), unit: 'ms', atMost: 100 },
      { name: 'F5 to the first frame', value: median(1), unit: 'ms', atMost: 500 },
      { name: '  until VS Code begins the panel', value: median(2), unit: 'ms' },
      { name: 'Restart to the first frame', value: median(3), unit: 'ms' },
    ];
  } finally {
    await browser.close();
  }
}

async function main(): Promise<void> {
  writeFileSync(cart, gameCart(gameCode(8000)));
  report([...(await commandFigures()), ...(await windowFigures())]);
}

void main();
