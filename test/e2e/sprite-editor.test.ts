import { afterAll, beforeAll, expect, test } from 'vitest';
import { eventually, VsCode } from './support/vscode';

const SHIP = '12345678';
const P8 = `pico-8 cartridge // http://www.pico-8.com\nversion 42\n__lua__\n-- a ship\nspr(1,0,0)\n__gfx__\n${`00000000${SHIP}`.padEnd(128, '0')}\n`;
const TIC = '-- title: other\n-- script: lua\nfunction TIC() end\n';

let code: VsCode;

async function editSprites(file: string) {
  await code.runCommand('View: Close All Editors');
  await code.openFile(file);
  await code.runCommand('Cartwright: Edit Sprites');
  const editor = code.webview();
  await editor.getByLabel('Sprite canvas').click({ button: 'right' });
  return editor;
}

beforeAll(async () => {
  code = await VsCode.open({ files: { 'ship.p8': P8, 'other.lua': TIC } });
  await code.page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
});
afterAll(() => code?.close());

test('a use in the code leads to its line', async () => {
  const editor = await editSprites('ship.p8');
  await editor.getByRole('button', { name: 'ship.p8:5' }).click();
  await eventually(() => code.statusBar()).toContain('Ln 5');
});

test("a sprite is copied to another console's cart", async () => {
  await editSprites('ship.p8');
  await code.press('Control+c');
  await eventually(() => code.page.evaluate(() => navigator.clipboard.readText())).toBe(
    `[gfx]0808${SHIP.padEnd(64, '0')}[/gfx]`,
  );

  await editSprites('other.lua');
  await code.press('Control+v');
  await code.page.locator('.tab.dirty').first().waitFor();
  await code.press('Control+s');
  await eventually(() => code.read('other.lua').toString()).toContain(`-- <TILES>\n-- 001:${SHIP.padEnd(64, '0')}\n`);
  expect(code.read('ship.p8').toString()).toBe(P8);
});
