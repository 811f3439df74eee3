import { expect, test } from 'vitest';
import { cart, eventually, startEditor } from './editor';

const at = (place: string) => [expect.stringMatching(new RegExp(`^${place}`))];

test('reports a syntax error as it is typed, and takes it back', async () => {
  const editor = await startEditor();
  await editor.type('a.p8', cart('x=1\ny=)'));
  await eventually(() => editor.problems('a.p8')).toEqual(at('4:2 syntax'));
  await editor.type('a.p8', cart('x=1\ny=2'));
  await eventually(() => editor.problems('a.p8')).toEqual([]);
});

test('puts an error in the included file that holds it, even a closed one in UTF-16', async () => {
  const editor = await startEditor({ 'lib.lua': Buffer.from('\ufeffa=1\r\nb=)\r\n', 'utf16le') });
  await editor.type('a.p8', cart('#include lib.lua'));
  await eventually(() => editor.problems('lib.lua')).toEqual(at('1:2 syntax'));
  expect(editor.problems('a.p8')).toEqual([]);
  await editor.close('a.p8');
  await eventually(() => editor.problems('lib.lua')).toEqual([]);
});

test('checks unsaved edits of a file that closed carts elsewhere include, and drops them on closing', async () => {
  const including = cart('#include ../lib/util.lua');
  const editor = await startEditor({ 'one/a.p8': including, 'two/b.p8': including, 'lib/util.lua': 'a=1' });
  await editor.type('lib/util.lua', 'a=)');
  await eventually(() => editor.problems('lib/util.lua')).toEqual(at('0:2 syntax'));
  await editor.type('one/a.p8', including);
  await editor.type('two/b.p8', including);
  await eventually(() => editor.report('two/b.p8')).toBeDefined();
  expect(editor.problems('lib/util.lua')).toHaveLength(1);
  await editor.close('lib/util.lua');
  await eventually(() => editor.problems('lib/util.lua')).toEqual([]);
});

test('notices when a missing include appears', async () => {
  const editor = await startEditor();
  await editor.type('a.p8', cart('#include lib.lua'));
  await eventually(() => editor.problems('a.p8')).toEqual(at('3:9 missing-include: .*lib.lua'));
  await editor.changeOnDisk('lib.lua', 'a=1');
  await eventually(() => editor.problems('a.p8')).toEqual([]);
});

test('names a circular include and a file that is no cart', async () => {
  const editor = await startEditor();
  await editor.type('a.p8', cart('#include a.p8'));
  await editor.type('b.p8', '<html>Not found</html>');
  await eventually(() => editor.problems('a.p8')).toEqual(at('3:9 circular-include'));
  await eventually(() => editor.problems('b.p8')).toEqual(at('0:0 unreadable: not a PICO-8 cart'));
});

test('checks the text of a binary cart under its own URI, with includes from beside the file', async () => {
  const editor = await startEditor({ 'lib.lua': 'a=1' });
  const uri = editor.uriOf('a.p8.png').replace('file://', 'cart:');
  await editor.type(uri, cart('#include lib.lua\nx=)'));
  await eventually(() => editor.problems(uri)).toEqual(at('4:2 syntax'));
});
