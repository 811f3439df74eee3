// How soon the sprite and map editors show a stroke, and how smoothly the map pans. docs/speed.md has the method.
import { type Browser, chromium, type Page } from 'playwright-core';
import { SourceFile } from '../core/cart/source';
import type { Console } from '../core/consoles/console';
import { tic80 } from '../core/consoles/tic80/console';
import { boxOf, forEachCell, type Point } from '../core/editing/grid';
import { openEditor } from './support/editor-page';
import { type Figure, percentile, report } from './support/figures';

const CANVAS = '.viewport canvas';
const STROKE_MS = 16;
/** A sixtieth of a second, with room for one late frame in fifty. */
const FRAME_MS = 17;
const SAMPLES = 100;
const PAN_FRAMES = 300;
/** Tiles from here on fill the map. Those before are left for drawing on and with. */
const FIRST_BUSY_TILE = 64;

/** A cart with no empty cell in its map, on which each editor's first colour or tile shows. */
function fullCart(target: Console): Uint8Array {
  const { editing } = target;
  const data = editing.dataOf(
    target.parse(new SourceFile(`bench${target.formats[0].extension}`, target.newCart('bench'))),
  );
  const [sheet, map] = [editing.sprites.sheetOf(data, 0), editing.map.gridOf(data, 0)];
  const busyFrom = (FIRST_BUSY_TILE * editing.sprites.spriteSize ** 2) / sheet.width;
  forEachCell(boxOf(sheet), (x, y) => sheet.set(x, y, y < busyFrom ? 15 : (x * y + x) % 15));
  forEachCell(boxOf(map), (x, y) => map.set(x, y, FIRST_BUSY_TILE + ((x * 7 + y * 13) % 192)));
  return data;
}

/** Milliseconds from the page getting a move of the pointer until it has painted a frame with new ink there. */
async function timeMove(page: Page, at: Point): Promise<number> {
  const measuring = await page.locator(CANVAS).evaluateHandle((canvas: HTMLCanvasElement, at) => {
    const { left, top } = canvas.getBoundingClientRect();
    // Reading a pixel also makes the browser carry out the drawing that it has put off.
    const pixel = (): string => String(canvas.getContext('2d')?.getImageData(at.x - left, at.y - top, 1, 1).data);
    const before = pixel();
    const time = new Promise<number>((resolve, reject) => {
      const measure = (): void => {
        const start = performance.now();
        const { port1, port2 } = new MessageChannel();
        const awaitFrame = (): void => void requestAnimationFrame(() => port2.postMessage(0));
        port1.onmessage = () => {
          if (pixel() !== before) resolve(performance.now() - start);
          else if (performance.now() - start > 1000) reject(new Error('the stroke never showed'));
          else awaitFrame();
        };
        awaitFrame();
      };
      window.addEventListener('pointermove', measure, { capture: true, once: true });
    });
    return { time };
  }, at);
  await page.mouse.move(at.x, at.y);
  return measuring.evaluate(({ time }) => time);
}

/** Strokes along rows of a square in the middle of the canvas, in steps too long to land in the same cell twice. */
async function strokeFigures(browser: Browser, kind: 'sprite' | 'map'): Promise<Figure[]> {
  const editor = await openEditor(browser, kind, tic80, fullCart(tic80));
  const { page } = editor;
  // One sprite has too few pixels for the strokes.
  if (kind === 'sprite') {
    await page.locator('.sheet-picker').focus();
    for (const key of ['Shift+ArrowRight', 'Shift+ArrowDown'].flatMap((key) => [key, key, key]))
      await page.keyboard.press(key);
  }
  const box = await page.locator(CANVAS).boundingBox();
  if (!box) throw new Error('the canvas is not shown');
  const [side, step] = [Math.sqrt(SAMPLES), 40];
  const placeOf = (column: number, row: number): Point => ({
    x: Math.round(box.x + box.width / 2 + (column - side / 2) * step + step / 4),
    y: Math.round(box.y + box.height / 2 + (row - side / 2) * step + step / 4),
  });

  const times: number[] = [];
  for (let row = 0; row < side; row++) {
    const start = placeOf(0, row);
    await page.mouse.move(start.x, start.y);
    await page.mouse.down();
    for (let column = 1; column <= side; column++) times.push(await timeMove(page, placeOf(column, row)));
    await page.mouse.up();
  }
  if ((await editor.edits()) !== side) throw new Error(`${side} strokes were not ${side} edits`);
  await page.close();
  return [
    { name: `${kind}: stroke to painted frame, median`, value: percentile(times, 50), unit: 'ms' },
    {
      name: `${kind}: stroke to painted frame, 95th percentile`,
      value: percentile(times, 95),
      unit: 'ms',
      atMost: STROKE_MS,
    },
  ];
}

/** Swipes in circles as a touchpad does, once in every frame, and gives the mean time from frame to frame. */
function timePanning(page: Page): Promise<number> {
  return page.locator(CANVAS).evaluate(async (canvas: HTMLCanvasElement, frames) => {
    const context = canvas.getContext('2d') as CanvasRenderingContext2D;
    const clear = CanvasRenderingContext2D.prototype.clearRect.bind(context);
    let painted = 0;
    context.clearRect = (...box) => {
      painted++;
      clear(...box);
    };
    const start = await new Promise(requestAnimationFrame);
    let end = start;
    for (let frame = 0; frame < frames; frame++) {
      const [deltaX, deltaY] = [4 * Math.cos(frame / 10), 4 * Math.sin(frame / 10)];
      canvas.dispatchEvent(new WheelEvent('wheel', { deltaX, deltaY, clientX: 300, clientY: 300 }));
      end = await new Promise(requestAnimationFrame);
    }
    if (painted < frames) throw new Error(`only ${painted} of ${frames} frames were painted`);
    return (end - start) / frames;
  }, PAN_FRAMES);
}

async function panFigures(browser: Browser): Promise<Figure[]> {
  const { page, cpu } = await openEditor(browser, 'map', tic80, fullCart(tic80));
  const figures: Figure[] = [];
  const views = { 'close up': [], 'the whole map': ['0'] };
  for (const [view, keys] of Object.entries<string[]>(views)) {
    for (const key of keys) await page.keyboard.press(key);
    const before = await cpu();
    figures.push(
      { name: `map: a frame of panning ${view}`, value: await timePanning(page), unit: 'ms', atMost: FRAME_MS },
      { name: "  the page's CPU in it", value: ((await cpu()) - before) / PAN_FRAMES, unit: 'ms' },
    );
  }
  await page.close();
  return figures;
}

async function main(): Promise<void> {
  const browser = await chromium.launch({ executablePath: process.env.CHROMIUM_PATH });
  try {
    report([
      ...(await strokeFigures(browser, 'sprite')),
      ...(await strokeFigures(browser, 'map')),
      ...(await panFigures(browser)),
    ]);
  } finally {
    await browser.close();
  }
}

void main();
