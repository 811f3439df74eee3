import { afterAll, beforeAll, expect, test } from 'vitest';
import { eventually, VsCode } from '../support/vscode';

const SHARED_ROW = '7'.padEnd(128, '0');
const OTHER = `pico-8 cartridge // http://www.pico-8.com\nversion 42\n__gfx__\n${`${'0'.repeat(128)}\n`.repeat(64)}${SHARED_ROW}\n`;

let code: VsCode;
beforeAll(async () => {
  code = await VsCode.open({ copy: 'examples/lantern', files: { 'other.p8': OTHER } });
  await code.page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
});
afterAll(() => code?.close());

async function openMap(cart: string) {
  await code.openFile(cart);
  await code.runCommand('Cartwright: Edit Map');
  const map = code.webview().getByLabel('Map', { exact: true });
  await map.waitFor();
  await code.runCommand('View: Close Editors in Other Groups');
  return map;
}

const mapRowsOf = (cart: string) => /__map__\n([\da-f\n]*)/.exec(code.read(cart).toString())?.[1].trim();

test('a map is copied to another cart, and shared memory is painted only after a yes', async () => {
  const source = await openMap('lantern.p8');
  await source.hover();
  await code.screenshot('map-editor');
  await source.press('Control+a');
  await code.webview().getByText('Selected 128×32').waitFor();
  await source.press('Control+c');
  await eventually(() => code.page.evaluate(() => navigator.clipboard.readText())).toMatch(/^0802/);
  await code.runCommand('View: Close All Editors');

  const map = await openMap('other.p8');
  await code.webview().getByLabel('Overview', { exact: true }).hover();
  await map.press('Control+a');
  await code.webview().getByText('Selected 128×32').waitFor();
  await map.press('Control+v');
  const save = async () => {
    await map.press('Control+s');
    return code.read('other.p8').toString();
  };
  await eventually(save).toContain('__map__');
  expect(mapRowsOf('other.p8')).toBe(mapRowsOf('lantern.p8'));

  await map.press('Control+a');
  await code.webview().getByText('Selected 128×64').waitFor();
  await map.press('Delete');
  const dialog = code.page.getByRole('dialog').filter({ hasText: 'This also changes sprites 128–255.' });
  await dialog.waitFor();
  expect(code.read('other.p8').toString()).toContain(SHARED_ROW);
  await dialog.getByRole('button', { name: 'Paint Anyway' }).click();
  await eventually(save).not.toContain(SHARED_ROW);
});
