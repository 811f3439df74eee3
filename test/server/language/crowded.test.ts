import { expect, test } from 'vitest';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { Workspace } from '../../../server/language/workspace';

test('a request in haste does not wait for a long search for the cart, and uses the cart once it is found', async () => {
  const names = Array.from({ length: 100 }, (_, index) => `cart${index}.p8`);
  let release = () => {};
  const slowDisk = new Promise<void>((resolve) => (release = resolve));
  const workspace = new Workspace({
    list: async (folder) => (folder === '/p/' ? names : []),
    find: async () => [],
    stamp: async () => '',
    async read(path) {
      await slowDisk;
      return new TextEncoder().encode(`__lua__\n${path === '/p/cart99.p8' ? '#include lib.lua' : 'x=1'}\n`);
    },
  });
  workspace.update(TextDocument.create('file:///p/lib.lua', 'pico8-lua', 1, 'cls()'));
  const cursor = (inHaste: boolean) => workspace.cursorAt('file:///p/lib.lua', { line: 0, character: 1 }, inHaste);

  const patient = cursor(false);
  expect(await cursor(true)).toMatchObject({ offset: 1, analysis: { program: undefined } });
  release();
  expect((await patient)?.analysis.program?.cart.file.path).toBe('/p/cart99.p8');
  expect((await cursor(true))?.analysis.program?.cart.file.path).toBe('/p/cart99.p8');
});
