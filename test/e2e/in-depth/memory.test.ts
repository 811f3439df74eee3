import { afterAll, afterEach, beforeAll, expect, test } from 'vitest';
import { requireKind } from '../../../core/consoles/registry';
import { Debugging } from '../debugging';
import { eventually, VsCode } from '../support/vscode';

const CARTS = [
  {
    file: 'game.p8',
    text: `pico-8 cartridge // http://www.pico-8.com\nversion 42\n__lua__
ticks=0
function _draw()
cls(peek(0x4300))
circfill(64,64,30,12)
print("hello",54,62,7)
ticks+=1
poke(0x4312,ticks)
end\n`,
    free: 0x4300,
    writer: 'poke(0x4312,ticks)',
    pixel: 0x6000 + 20 * 64 + 5,
  },
  {
    file: 'game.lua',
    text: `-- title: game\n-- script: lua
ticks=0
function TIC()
cls(peek(0x15000))
circ(120,68,30,10)
print("hello",106,66,12)
ticks=ticks+1
poke(0x15012,ticks%256)
end\n`,
    free: 0x15000,
    writer: 'poke(0x15012,ticks%256)',
    pixel: 20 * 120 + 5,
  },
];

let code: VsCode;
let debugging: Debugging;
const cell = (address: number) => debugging.ram.locator(`#byte-${address.toString(16)}`);
const idsOf = (selector: string) =>
  debugging.ram.locator(selector).evaluateAll((cells) => cells.map(({ id }) => parseInt(id.slice(5), 16)));

async function chooseFromMenu(address: number, name: string) {
  await cell(address).click({ button: 'right' });
  const item = code.page.getByRole('menuitem', { name, exact: true });
  // The menu ignores a click that comes right after it has opened.
  await item.hover();
  await code.press('Enter');
  await item.waitFor({ state: 'hidden' });
}

beforeAll(async () => {
  code = await VsCode.open({ files: Object.fromEntries(CARTS.map(({ file, text }) => [file, text])) });
  debugging = new Debugging(code);
});
afterEach(async () => {
  await debugging.closePlayer();
});
afterAll(() => code?.close());

test.for(CARTS)(
  '$file: edit RAM, see it as a picture, break on a write, step',
  async ({ file, free, writer, pixel }) => {
    const { palette } = requireKind(file).console;
    const { ram } = debugging;
    const counter = free + 0x12;
    await code.openFile(file);
    // F5 only opens a side bar until the extension is up.
    await eventually(() => code.statusBar()).toMatch(/tokens|bytes of code/);
    await code.press('F5');
    await debugging.playing();
    await debugging.click('Show RAM');
    await debugging.goToAddress(free.toString(16));

    await cell(free).click();
    await code.page.keyboard.type('0380');
    await eventually(() => debugging.pixel(10, 20)).toBe(palette[3]);

    await cell(free).hover();
    await code.page.mouse.down();
    await cell(free + 1).hover();
    await code.page.mouse.up();
    await eventually(() => ram.locator('.decoded').innerText()).toMatch(/s16\s+-32765/);
    await code.press('Control+c', 'ArrowRight', 'Control+v');
    await eventually(() => Promise.all([2, 3].map((offset) => debugging.byte(free + offset)))).toEqual(['03', '80']);

    await cell(counter).click();
    await code.press('Shift+ArrowRight');
    await chooseFromMenu(counter, 'Break on Write');
    await eventually(() => debugging.stoppedLine()).toBe(writer);
    await debugging.click('Show RAM');
    await eventually(() => idsOf('.byte.breaks')).toEqual([counter, counter + 1]);

    const value = async () => parseInt(await debugging.byte(counter), 16);
    const toolbar = (name: string) => code.page.locator('.debug-toolbar').getByRole('button', { name }).click();
    await code.runCommand('Debug: Step Over');
    await eventually(() => debugging.stoppedLine()).not.toBe(writer);
    await eventually(() => idsOf('.byte.changed')).toEqual([]);
    const before = await value();
    await toolbar('Continue');
    await eventually(value).toBe((before + 1) % 256);
    expect(await idsOf('.byte.changed')).toEqual([counter]);
    await code.screenshot(`ram ${file}`);
    await toolbar('Step Back');
    await eventually(value).toBe(before);
    expect(await idsOf('.byte.changed')).toEqual([counter]);

    await chooseFromMenu(counter + 1, 'Remove Break on Write');
    await eventually(() => idsOf('.byte.breaks')).toEqual([]);
    await toolbar('Continue');
    await eventually(async () => ((await value()) - before) & 255).toBeGreaterThan(5);

    await ram.locator('.outline .region[title="Screen"]').click();
    const canvas = ram.locator('.picture canvas');
    const scale = await canvas.evaluate((each: HTMLCanvasElement) => each.clientWidth / each.width);
    await canvas.click({ position: { x: 10.9 * scale, y: 20.5 * scale } });
    await eventually(() => idsOf('.byte.cursor')).toEqual([pixel]);
    await eventually(() => debugging.byte(pixel)).toBe('33');
    await code.screenshot(`ram picture ${file}`);
  },
);
