import { afterAll, afterEach, beforeAll, describe, expect, test } from 'vitest';
import { SourceFile } from '../../../core/cart/source';
import { openCart, openCartText, requireKind } from '../../../core/consoles/registry';
import { boxOf, forEachCell, type Grid } from '../../../core/editing/grid';
import { Debugging } from '../debugging';
import { eventually, VsCode } from '../support/vscode';

const PICO8 = 'pico-8 cartridge // http://www.pico-8.com\nversion 42\n__lua__\n';
const P8 = `${PICO8}function _draw() cls() sspr(8,0,8,8,0,0,128,128) spr(1,0,-9) end\n__map__\n${'0'.repeat(256)}\n`;
const TIC = `-- script: lua\nfunction TIC() spr(1,0,-9) end\n-- <MAP>\n-- 000:${'0'.repeat(479)}1\n-- </MAP>\n`;
const BIN = `function draw() { spr(1,0,-9); }\n\n// [raccoon 1]\n// [map]\n// 00: ${'01'.padEnd(256, '0')}\n`;
const ROW = '0'.repeat(128);

const stored = (name: string, text: string) =>
  requireKind(name).format.fromProgram(openCartText(new SourceFile(name, text), () => undefined).program);
const CARTS = {
  'a.p8': P8,
  'b.p8.png': stored('b.p8.png', P8),
  'c.tic': stored('c.tic', TIC),
  'd.rcn.json': stored('d.rcn.json', BIN),
};

let code: VsCode;

function onDisk(name: string) {
  const { console, program } = openCart(name, () => code.read(name));
  return { editing: console.editing, data: program.cart.rom, code: program.source.text };
}

function filled(grid: Grid) {
  const values: number[] = [];
  forEachCell(boxOf(grid), (x, y) => grid.get(x, y) !== 0 && values.push(grid.get(x, y)));
  return values;
}

const pixels = (name: string) => filled(onDisk(name).editing.sprites.sheetOf(onDisk(name).data, 0));
const control = (label: string) => code.webview().getByLabel(label, { exact: true }).first();
const dirtyTabs = () => code.page.locator('.tabs-container .tab.dirty').count();

async function save() {
  await eventually(dirtyTabs).toBeGreaterThan(0);
  await code.press('Control+S');
  await eventually(dirtyTabs).toBe(0);
}

/** Goes from one of the cart's editors to another, by the button in the title bar. */
async function switchTo(title: string, landmark: string) {
  await code.page.locator('.editor-group-container.active .editor-actions').getByLabel(title).click();
  await eventually(() => control(landmark).isVisible()).toBe(true);
}

async function openSprite(name: string) {
  await code.openFile(name);
  const link = code.line('spr(1').locator('[class*="detected-link"]');
  // The editor draws the link anew under the pointer, which a click on the element would wait out for ever.
  const { x, y, width, height } = (await link.boundingBox())!;
  await code.page.keyboard.down('Control');
  await code.page.mouse.move(x + width / 2, y + height / 2, { steps: 2 });
  await code.page.mouse.click(x + width / 2, y + height / 2);
  await code.page.keyboard.up('Control');
  await control('Sprite canvas').waitFor();
}

/** A short stroke across the middle of a canvas. */
async function stroke(label: string, length = 60) {
  const { x, y, width, height } = (await control(label).boundingBox())!;
  await code.page.mouse.move(x + width / 2 + 4, y + height / 2 + 4);
  await code.page.mouse.down();
  await code.page.mouse.move(x + width / 2 + 4 + length, y + height / 2 + 4, { steps: 6 });
  await code.page.mouse.up();
}

beforeAll(async () => {
  const damaged = `${PICO8}spr(1)\n__gfx__\n${`${'12z'.padEnd(128, '0')}\n`.repeat(8)}`;
  code = await VsCode.open({
    files: { ...CARTS, 'live.p8': P8, 'both.p8': P8, 'kept.p8.png': CARTS['b.p8.png'], 'damaged.p8': damaged },
  });
});
afterEach(async () => {
  await code.runCommand('View: Close All Editors');
  await eventually(() => code.page.locator('.tabs-container .tab').count()).toBe(0);
});
afterAll(() => code.close());

describe.each(Object.keys(CARTS))('%s', (name) => {
  test('is drawn on, stamped and composed in, and holds it all when it is opened again', async () => {
    const before = onDisk(name);
    const tiles = () => filled(before.editing.map.gridOf(onDisk(name).data, 0));
    const tilesBefore = tiles();

    await openSprite(name);
    await control('Colour 9').click();
    await stroke('Sprite canvas');
    await save();
    const drawn = pixels(name);
    expect(drawn.length).toBeGreaterThan(1);
    expect(new Set(drawn)).toEqual(new Set([9]));
    await code.press('Control+Z');
    await save();
    expect(onDisk(name).data).toEqual(before.data);
    await code.press('Control+Y');
    await save();
    await code.screenshot(`editors-sprite-${name}`);

    await switchTo('Edit Map', 'Map');
    await stroke('Map', 0);
    await save();
    expect(tiles()).toEqual([...tilesBefore, 1]);
    await code.screenshot(`editors-map-${name}`);

    const beforeSound = onDisk(name).data;
    await switchTo('Edit Sounds', 'Sounds');
    await code.webview().locator('.lane').first().click();
    await save();
    const beforeMusic = onDisk(name).data;
    expect(beforeMusic).not.toEqual(beforeSound);
    await code.screenshot(`editors-sound-${name}`);

    await switchTo('Edit Music', 'Overview of the music');
    await code.webview().locator('.parts [role="option"]').nth(2).click();
    await save();
    expect(onDisk(name).data).not.toEqual(beforeMusic);
    await code.screenshot(`editors-music-${name}`);

    await code.runCommand('View: Close All Editors');
    await code.openFile(name);
    await code.press('Control+End');
    // VS Code first shows the lenses that it remembers, which do nothing.
    await eventually(async () => {
      await code.page.locator('.codelens-decoration').getByText('Edit music').first().click();
      return code.page.locator('.editor-group-container').count();
    }).toBe(2);
    await code.webview().locator('.parts #part-2[aria-selected="true"]').waitFor();
    expect([pixels(name), onDisk(name).code]).toEqual([drawn, before.code]);
  });
});

test('a stroke reaches the running game before it is saved', async () => {
  const debugging = new Debugging(code);
  await openSprite('live.p8');
  await control('Colour 11').click();
  await code.runCommand('Cartwright: Debug Cart');
  await debugging.playing();
  await stroke('Sprite canvas', 0);
  await eventually(() => debugging.pixel(72, 72)).toBe(requireKind('a.p8').console.palette[11]);
  await code.runCommand('File: Revert File');
  await eventually(() => debugging.pixel(72, 72)).toBe(0);
  await code.runCommand('Debug: Stop');
  await eventually(() => debugging.playerTab.count()).toBe(0);
});

test('typing, drawing and a change on disk all keep their work', async () => {
  await openSprite('both.p8');
  code.write('both.p8', P8.replace('__map__', `__gfx__\n${'5'.repeat(16).padEnd(128, '0')}\n${ROW}\n__map__`));
  await code.line('5555').waitFor();
  await control('Colour 9').click();
  await stroke('Sprite canvas', 0);
  await code.line('_draw').click();
  await code.press('End');
  await code.insert(' --typed');
  await stroke('Sprite canvas', 60);
  await save();
  expect(onDisk('both.p8').code).toContain('--typed');
  expect(pixels('both.p8').join('')).toMatch(/^5{16}99+$/);
});

test('a damaged row is named, and is not painted over', async () => {
  const before = code.read('damaged.p8');
  await openSprite('damaged.p8');
  await code.webview().getByRole('status').getByText('damaged.p8:6').waitFor();
  await control('Colour 9').click();
  await stroke('Sprite canvas', 0);
  await code.webview().getByRole('alert').getByText('Mend this line').waitFor();
  expect([await dirtyTabs(), code.read('damaged.p8')]).toEqual([0, before]);
});

test('an unsaved stroke in a binary cart outlasts the window', async () => {
  await openSprite('kept.p8.png');
  // A tab that is stored as dirty comes back so before its editor has loaded, and cannot be saved until then.
  await code.holdStoredLayout(/spriteEditor.*kept/);
  await control('Colour 9').click();
  await stroke('Sprite canvas', 0);
  await eventually(dirtyTabs).toBeGreaterThan(0);
  await eventually(() => code.backups()).toContain('__gfx__');
  await code.page.reload();
  await eventually(dirtyTabs).toBe(2);
  await code.runCommand('File: Save All Files');
  await eventually(dirtyTabs).toBe(0);
  expect(pixels('kept.p8.png')).toEqual([9]);
});
