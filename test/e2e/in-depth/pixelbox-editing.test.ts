import { createRequire } from 'node:module';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { readPixels } from '../../../core/pixelbox/art/picture-file';
import { eventually, VsCode } from '../support/vscode';

const TileMap = createRequire(import.meta.url)('pixelbox/TileMap');

let code: VsCode;

const control = (label: string) => code.webview().getByLabel(label, { exact: true }).first();
const dirtyTabs = () => code.page.locator('.tabs-container .tab.dirty').count();
const pixels = () => readPixels(code.read('moth/assets/tilesheet.png'), 'tilesheet.png').values;
const maps = () => JSON.parse(code.read('moth/assets/maps.json').toString()).maps;

async function answer(title: string, text: string) {
  await code.page.locator('.quick-input-widget').getByText(title).waitFor();
  await code.page.locator('.quick-input-box input').fill(text);
  await code.press('Enter');
}

async function openBy(button: string, canvas: string) {
  await code.page.locator('.editor-group-container.active .editor-actions').getByLabel(button).click();
  await eventually(() => control(canvas).isVisible()).toBe(true);
}

async function save() {
  await eventually(dirtyTabs).toBe(1);
  await code.press('Control+S');
  await eventually(dirtyTabs).toBe(0);
}

beforeAll(async () => {
  // The JavaScript support would otherwise start a second server.
  const settings = {
    'typescript.tsserver.useSyntaxServer': 'never',
  };
  code = await VsCode.open({ files: { 'notes.txt': '' }, settings });
});
afterAll(() => code.close());

test('a new project has hovers, and its tilesheet and maps are edited and saved', async () => {
  await code.runCommand('Cartwright: New Cart');
  await code.page.locator('.quick-input-list').getByText('Pixelbox', { exact: true }).click();
  await answer('New Pixelbox Project', 'moth');
  await code.line('getMap').waitFor();
  const [pixelsBefore, [garden]] = [pixels(), maps()];

  await eventually(() => code.hover('getMap')).toContain('TileMap');

  await openBy('Edit Sprites', 'Sprite canvas');
  await control('Colour 13').click();
  await control('Sprite canvas').click();
  await save();
  expect([...pixels().filter((pixel, at) => pixel !== pixelsBefore[at])]).toEqual([0xe8506eff | 0]);
  await code.press('Control+Z');
  await save();
  expect(pixels()).toEqual(pixelsBefore);

  await openBy('Edit Map', 'Map');
  await code.screenshot('pixelbox-map');
  await control('Add a map').click();
  await answer('getMap finds', 'cellar');
  await answer('Width and height', '5x3');
  await code.webview().getByText('5×3 cells from').waitFor();
  await control('Flip the stamp left to right').click();
  await control('Flag B of the stamp').click();
  await control('Map').click();
  await code.webview().getByText('in 1 cell').waitFor();
  await eventually(async () => {
    await code.press('Control+S');
    return maps().length === 2 && new TileMap().load(maps()[1]).find(1);
  }).toMatchObject([{ x: 2, y: 1, flipH: true, flipV: false, flagA: false, flagB: true }]);
  expect(maps()).toMatchObject([garden, { name: 'cellar', w: 5, h: 3 }]);
});

test('an unsaved stroke on a tilesheet outlasts a reload, even to a layout from before it', async () => {
  const before = pixels();
  await openBy('Edit Sprites', 'Sprite canvas');
  await code.holdStoredLayout(/tilesheetEditor/);
  await control('Colour 13').click();
  await control('Sprite canvas').click();
  await eventually(() => code.backups()).toContain('tilesheetEditor');
  await code.page.reload();

  const tab = code.page.locator('.tabs-container .tab', { hasText: 'tilesheet.png' });
  await tab.click();
  await eventually(() => control('Sprite canvas').isVisible()).toBe(true);
  await eventually(() => tab.getAttribute('class')).toContain('dirty');
  await code.runCommand('File: Save All Files');
  await eventually(() => [...pixels().filter((pixel, at) => pixel !== before[at])]).toEqual([0xe8506eff | 0]);
});
