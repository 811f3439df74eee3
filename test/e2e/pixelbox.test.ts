import { afterAll, beforeAll, expect, test } from 'vitest';
import { linkPackages, starterFiles } from '../server/pixelbox/project-on-disk';
import { Debugging } from './debugging';
import { eventually, VsCode } from './support/vscode';

let code: VsCode;
beforeAll(async () => {
  // VS Code's analysis of JavaScript would take more time than all the rest.
  const settings = {
    'typescript.tsserver.useSyntaxServer': 'always',
  };
  code = await VsCode.open({ files: starterFiles(), settings });
  linkPackages(code.folder);
});
afterAll(() => code?.close());

test('F5 plays a Pixelbox project, and a save reloads it', async () => {
  const debugging = new Debugging(code);
  const screen = debugging.player.frameLocator('iframe').locator('canvas');
  const colorAt = (x: number, y: number) =>
    screen.evaluate((canvas, at) => [...canvas.getContext('2d').getImageData(...at, 1, 1).data].join(), [x, y]);

  await code.openFile('src/main.js');
  await code.page.locator('.editor-actions [aria-label^="Edit Map"]').waitFor();
  await code.press('F5');
  await debugging.player.getByText(/\d+ fps/).waitFor();
  await debugging.player.locator('.hints .keys').waitFor();

  // The firefly's tail, once it has flown to the wall on the right.
  const TAIL = '255,224,112,255';
  expect(await colorAt(112, 60)).not.toBe(TAIL);
  await code.page.keyboard.down('ArrowRight');
  await eventually(() => colorAt(112, 60)).toBe(TAIL);
  await code.page.keyboard.up('ArrowRight');

  // VS Code's keys work from within the game.
  await code.press('F6');
  await debugging.player.getByText('Paused').waitFor();

  await code.line('const FIREFLY').click();
  await code.press('Control+Home');
  await code.insert("console.log('berries:', getMap('garden').find(3).length);\n");
  await code.press('Control+S');
  await eventually(() => debugging.console()).toMatch(/berries: 6\s+main.js:1/);
  await debugging.player.getByText(/\d+ fps/).waitFor();
  await code.screenshot('pixelbox');

  await code.press('Shift+F5');
  await debugging.ended();
});
