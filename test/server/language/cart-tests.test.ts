import { expect, test } from 'vitest';
import { GAMES } from '../../core/testing/games';
import { cart as cartText, eventually, startEditor } from './editor';

test.each(GAMES)(
  'a test file of $cart knows the game and the testing functions',
  async ({ cart, file, text, top, test: write }) => {
    const editor = await startEditor({ [cart]: text() });
    const { textDocument, position } = await editor.type(file, write('a', 'assert_equal(‸x, ticks); zebra()'));
    await eventually(() => editor.problems(file)).toEqual([expect.stringContaining("'zebra' is never given a value")]);
    const [definition] = await editor.connection.sendRequest('textDocument/definition', { textDocument, position });
    expect([decodeURIComponent(definition.uri), definition.range.start.line]).toEqual([
      expect.stringContaining(`/${cart}`),
      top,
    ]);
    expect(await editor.connection.sendRequest('textDocument/codeLens', { textDocument })).toEqual([]);
    expect((await editor.hover(file, write('a', 'advance‸_frames()')))?.text).toContain('Lets the game run');
    expect(await editor.labels(file, write('a', '‸'))).toEqual(
      expect.arrayContaining(['assert_near', 'x', 'broken', 'cls']),
    );
  },
);

test('a test file costs no tokens, follows the cart, and lends it no functions', async () => {
  const editor = await startEditor();
  await editor.type('game.p8', cartText('a=1 assert_true(a)'));
  await editor.changeOnDisk('game.p8', cartText(''));
  await editor.type('game.test.lua', 'function test_a() assert_equal(a,b) end');
  await eventually(() => editor.problems('game.test.lua')).toEqual([expect.stringContaining("'b'")]);
  await eventually(() => editor.problems('game.p8')).toEqual([expect.stringContaining("'assert_true'")]);
  await eventually(() => [editor.used('game.p8').tokens, editor.used('game.test.lua').tokens]).toEqual([6, 6]);

  await editor.type('game.p8', cartText('a,b=1,1 function test_own() assert_true(a) end'));
  await eventually(() => [...editor.problems('game.p8'), ...editor.problems('game.test.lua')]).toEqual([]);
});

test('a test file is formatted by itself', async () => {
  const editor = await startEditor({ 'game.p8': cartText('if a then\nb()\nend') });
  const { textDocument } = await editor.type('game.test.lua', 'function test_a()\nassert_true(1)\nend\n');
  const options = { tabSize: 1, insertSpaces: true };
  const edits = await editor.connection.sendRequest('textDocument/formatting', { textDocument, options });
  expect(edits.map(({ range, newText }) => [range.start.line, newText])).toEqual([[1, ' ']]);
});
