import { expect, test } from 'vitest';
import { fileUriOf, pathOf } from '../../../server/language/paths';
import { cart, eventually, startEditor } from './editor';

const ROOT = 'memfs://host/me/my%20game';
const FILES = {
  [`${ROOT}/game.p8`]: cart('#include lib/hero.lua\nlives=3'),
  [`${ROOT}/lib/hero.lua`]: '-- goes ➡️\nfunction walk() end\n',
};

async function virtualEditor() {
  const editor = await startEditor({}, { files: true });
  const { connection } = editor;
  connection.onRequest('cartwright/readFile', ({ uri }) => FILES[uri] && Buffer.from(FILES[uri]).toString('base64'));
  connection.onRequest('cartwright/stampFile', ({ uri }) => FILES[uri] && 'unchanged');
  connection.onRequest('cartwright/listFolder', ({ uri }) => (uri === `${ROOT}/` ? ['game.p8', 'lib'] : []));
  return editor;
}

test.each([`${ROOT}/game.p8`, 'cart://host/me/my%20game/other.p8.png?memfs%3A'])(
  'the includes of %s are read through the editor',
  async (uri) => {
    const editor = await virtualEditor();
    const marked = cart('#include lib/hero.lua\nwa‸lk()');
    expect((await editor.hover(uri, marked))!.text).toContain('goes ➡️');
    expect(await editor.connection.sendRequest('textDocument/definition', await editor.type(uri, marked))).toEqual([
      expect.objectContaining({ uri: `${ROOT}/lib/hero.lua` }),
    ]);
  },
);

test('an included file finds its cart', async () => {
  const editor = await virtualEditor();
  await editor.type(`${ROOT}/lib/hero.lua`, 'x=lives');
  await eventually(() => editor.report(`${ROOT}/lib/hero.lua`)?.cart).toBe('game.p8');
});

test.each(['file:///a/b%7Cc.p8', 'file://server/share/a.p8', 'vscode-vfs:/a.p8', `${ROOT}/%23a.p8`])(
  '%s comes back from its path',
  (uri) => expect(fileUriOf(pathOf(uri)).toString()).toBe(uri),
);

test.each(['untitled:Untitled-1', 'untitled:/a.p8', 'git:/a.p8?HEAD'])('%s is stored nowhere', (uri) =>
  expect(pathOf(uri)).toBe(uri),
);
