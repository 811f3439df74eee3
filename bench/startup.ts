// How soon the command line answers, the extension is active, and F5 shows a frame. docs/speed.md has the method.
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { chromium, type Page } from 'playwright-core';
import { type Figure, percentile, report, timed } from './support/figures';
import { gameCart, gameCode } from './support/game-cart';

declare global {
  interface Window {
    pressedAt?: number;
    paintedAt?: number;
  }
}

const COMMAND_RUNS = 21;
const WINDOWS = 5;
/** A person reads for longer than this before pressing a key. */
const PAUSE_MS = 3000;

/** `scripts/bench.mjs` has built and installed the extension, and serves a VS Code that opens this cart. */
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
  const { putImageData } = CanvasRenderingContext2D.prototype;
  CanvasRenderingContext2D.prototype.putImageData = function (image: ImageData, x: number, y: number): void {
    const hasInk = image.data.some((byte, at) => at % 4 < 3 && byte > 0);
    if (hasInk && this.canvas.classList.contains('picture')) outer.paintedAt ??= now();
    Reflect.apply(putImageData, this, [image, x, y]);
  };
}

async function toFirstFrame(page: Page): Promise<number> {
  await page.locator('.editor-instance .view-line', { hasText: 'version' }).click();
  await page.waitForTimeout(PAUSE_MS);
  await page.evaluate(() => delete window.paintedAt);
  await page.keyboard.press('F5');
  await page.waitForTimeout(PAUSE_MS);
  const waited = await page.waitForFunction(() => window.paintedAt && window.paintedAt - (window.pressedAt ?? NaN));
  await page.locator('.debug-toolbar .codicon-debug-stop').first().click();
  await page.locator('.tabs-container .tab', { hasText: /^Play / }).waitFor({ state: 'detached' });
  return Number(await waited.jsonValue());
}

/** By VS Code's own clock, which counts loading the code too. */
async function activation(page: Page): Promise<number> {
  await page.keyboard.press('F1');
  await page.locator('.quick-input-box input').fill('>Show Running Extensions');
  await page.locator('.quick-input-list').getByText('Show Running Extensions').first().click();
  const row = page.locator('.runtime-extensions-editor .extension', { hasText: 'Cartwright' });
  const milliseconds = Number(/(\d+)ms/.exec(await row.locator('.activation-time').innerText())?.[1]);
  await page.locator('.tab.active .codicon-close').click();
  return milliseconds;
}

async function windowFigures(): Promise<Figure[]> {
  const browser = await chromium.launch({ executablePath });
  try {
    const page = await browser.newPage({ viewport: { width: 1400, height: 860 }, locale: 'en-US' });
    await page.addInitScript(noteMoments);
    const windows: number[][] = [];
    for (let opened = 0; opened < WINDOWS; opened++) {
      await page.goto(url);
      await page.locator('.statusbar').getByText('tokens').waitFor();
      windows.push([await toFirstFrame(page), await toFirstFrame(page), await activation(page)]);
    }
    const median = (column: number): number =>
      percentile(
        windows.map((times) => times[column]),
        50,
      );
    return [
      { name: 'activation', value: median(2), unit: 'ms', atMost: 100 },
      { name: "F5 to the first frame, a window's first", value: median(0), unit: 'ms', atMost: 500 },
      { name: '  and its second', value: median(1), unit: 'ms', atMost: 500 },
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
