import { expect, it } from 'vitest';
import { TextDocument, type TextEdit } from 'vscode-languageserver-textdocument';
import { cart, eventually, startEditor } from './editor';

const TABS = { tabSize: 4, insertSpaces: false };
const span = (line: number, character: number, endLine: number, endCharacter: number) => ({
  start: { line, character },
  end: { line: endLine, character: endCharacter },
});

async function format(editor, name: string, text: string, options = TABS, range?: ReturnType<typeof span>) {
  const { textDocument } = await editor.type(name, text);
  const method = range ? 'textDocument/rangeFormatting' : 'textDocument/formatting';
  const edits: TextEdit[] = await editor.connection.sendRequest(method, { textDocument, options, range });
  return { edits, text: TextDocument.applyEdits(TextDocument.create(name, '', 1, text), edits) };
}

it("formats a document with the editor's tab options, by the smallest edits", async () => {
  const editor = await startEditor();
  const text = cart('do\n s="😀" ..t\nend', '__gfx__\n00 \n').replaceAll('\n', '\r\n');
  expect((await format(editor, 'a.p8', text, { tabSize: 3, insertSpaces: true })).edits).toEqual([
    { range: span(4, 1, 4, 1), newText: '  ' },
    { range: span(4, 7, 4, 8), newText: '' },
  ]);
  expect((await format(editor, 'a.p8', text)).text).toContain('\r\n\ts="😀"..t\r\n');
});

it('formats the lines that a selection touches', async () => {
  const editor = await startEditor();
  const { text } = await format(editor, 'a.p8', cart('do\na = 1\nb = 2 \nc = 3\nend'), TABS, span(5, 3, 6, 0));
  expect(text).toBe(cart('do\na = 1\n\tb=2\nc = 3\nend'));
});

it('formats an included file or a module, and no other file', async () => {
  const editor = await startEditor({
    'a.p8': cart('t = {\n#include row.lua\n}'),
    'row.lua': '',
    'game.lua': '-- script: lua\nm = require "m"\nfunction TIC() end',
    'm.lua': '',
  });
  expect((await format(editor, 'row.lua', ' a = 1 \\ 2 ,\n')).text).toBe('a=1\\2,\n');
  expect((await format(editor, 'm.lua', 'return 1 // 2')).text).toBe('return 1//2');
});

it('leaves a syntax error alone, and says when a limit is in the way', async () => {
  const editor = await startEditor();
  const shown: string[] = [];
  editor.connection.onNotification('window/showMessage', ({ message }) => void shown.push(message));
  expect((await format(editor, 'a.p8', cart('a = 1\nb = = 2'))).edits).toEqual([]);
  expect((await format(editor, 'a.p8', cart(`do\nf()\nend\n--${'x'.repeat(65535 - 13)}`))).edits).toEqual([]);
  await eventually(() => shown).toEqual([
    'a.p8 is not formatted: the cart would have 65536 characters, 1 over the limit of 65535.',
  ]);
});
