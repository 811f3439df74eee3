import { expect, test } from 'vitest';
import { Range, type CodeLens } from 'vscode-languageserver';
import type { Breakdown, SelectionCost } from '../../../server/language/protocol';
import { cart, eventually, startEditor } from './editor';

const MAIN = cart('#include lib/foes.lua\nx=-1 -- a b c\nfunction f(a)\n local function g() end\nend');
const FILES = { 'a.p8': MAIN, 'lib/foes.lua': 'foe={hit=function() hp-=1 end}\nfunction spawn() add(foes,{x=1}) end' };

async function lenses(editor: Awaited<ReturnType<typeof startEditor>>, name: string, text: string) {
  const found = await editor.connection.sendRequest<CodeLens[]>('textDocument/codeLens', await editor.type(name, text));
  return found.map(({ range, command }) => `${range.start.line}: ${command!.title}`);
}

test('a lens gives the cost of each function, unless it is switched off', async () => {
  const editor = await startEditor(FILES);
  expect(await lenses(editor, 'a.p8', MAIN)).toEqual(['5: 7 tokens', '6: 3 tokens']);
  expect(await lenses(editor, 'b.lua', '-- script: lua\nfunction TIC() end\n')).toEqual(['1: 18 bytes of code']);
  await editor.connection.sendNotification('workspace/didChangeConfiguration', {
    settings: { cartwright: { codeLens: { budget: false } } },
  });
  expect(await lenses(editor, 'a.p8', MAIN)).toEqual([]);
});

test('a selection costs what it does in its place', async () => {
  const editor = await startEditor(FILES);
  const { textDocument } = await editor.type('a.p8', `${MAIN}__gfx__\n0123\n`);
  const cost = async (...ranges: Range[]) =>
    (await editor.connection.sendRequest<SelectionCost[]>('cartwright/selectionCost', { textDocument, ranges })).map(
      ({ used }) => used,
    );
  expect(await cost(Range.create(4, 0, 5, 0)), 'a line').toEqual([3, 14]);
  expect(await cost(Range.create(4, 2, 4, 4)), 'a number with its sign').toEqual([1, 2]);
  expect(await cost(Range.create(4, 8, 4, 13)), 'words of a comment').toEqual([0, 5]);
  expect(await cost(Range.create(4, 0, 4, 1), Range.create(5, 0, 5, 10)), 'two ranges').toEqual([3, 11]);
  expect(await cost(Range.create(8, 0, 9, 4)), 'data').toEqual([0, 0]);
});

test('the breakdown is sorted, and adds up to the whole cart', async () => {
  const editor = await startEditor(FILES);
  const at = await editor.type('lib/foes.lua', FILES['lib/foes.lua']);
  const { label, files } = await editor.connection.sendRequest<Breakdown>('cartwright/breakdown', at);
  expect(label).toBe('tokens');
  expect(files).toEqual([
    {
      uri: editor.uriOf('lib/foes.lua'),
      name: 'lib/foes.lua',
      used: 20,
      functions: [
        { name: 'spawn', used: 10, range: Range.create(1, 9, 1, 14) },
        { name: 'foe.hit', used: 7, range: Range.create(0, 5, 0, 8) },
      ],
    },
    {
      uri: editor.uriOf('a.p8'),
      name: 'a.p8',
      used: 10,
      functions: [{ name: 'f', used: 7, range: Range.create(5, 9, 5, 10) }],
    },
  ]);
  await eventually(() => editor.used('lib/foes.lua').tokens).toBe(30);
});
