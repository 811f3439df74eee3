import { expect, test } from 'vitest';
import type { CodeAction } from 'vscode-languageserver';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { cart, eventually, startEditor } from './editor';

/** The text that each action at the cursor would leave, by its title. */
async function actions(editor: Awaited<ReturnType<typeof startEditor>>, name: string, marked: string) {
  const { textDocument, position } = await editor.type(name, marked);
  const params = { textDocument, range: { start: position, end: position }, context: { diagnostics: [] } };
  const found = await editor.connection.sendRequest<CodeAction[]>('textDocument/codeAction', params);
  const document = TextDocument.create(name, '', 0, marked.replace('‸', ''));
  return Object.fromEntries(
    found.map(({ title, edit }) => [title, TextDocument.applyEdits(document, edit!.changes![textDocument.uri])]),
  );
}

test('mends problems and shortens code', async () => {
  const editor = await startEditor();
  for (const [before, title, after] of [
    ['s="🐱" pri‸tn(1)', 'Change to print', 's="🐱" print(1)'],
    ['a=math.fl‸oor(1)', 'Change to flr', 'a=flr(1)'],
    ['a=min(1,2,‸3)', 'Remove the extra argument', 'a=min(1,2)'],
    ['a=40‸000', 'Change to 0x9c40, the same bits', 'a=0x9c40'],
    ['cls()\n local ‸a=1\ncls()', 'Remove a', 'cls()\ncls()'],
    ['local ‸a,b=1,2 ?b', 'Remove a', 'local b=2 ?b'],
    ['local ‸a=rnd() a=2', 'Rename to _a', 'local _a=rnd() _a=2'],
    ['s="caf‸é ♥ it’s"', 'Use plain text for the characters that cannot be stored', 's="cafe ♥ it\'s"'],
    ['a=1 ‸a=a+1', 'Use += (saves 2 tokens)', 'a=1 a+=1'],
    ['p={} ‸p.x = p.x * (1+2)', 'Use *= (saves 4 tokens)', 'p={} p.x *= 1+2'],
    ['a=1 ‸a=a*(a)b=1', 'Use *= (saves 3 tokens)', 'a=1 a*=a b=1'],
    ['s‸fx("1")', 'Use a call without parentheses (saves 1 token)', 'sfx"1"'],
    ['pr‸int(1,2,3)', 'Use ? (saves 1 token)', '?1,2,3'],
    ['if(‸t())then end', 'Use a condition without parentheses (saves 1 token)', 'if t() then end'],
    ['local a=n‸il ?a', 'Use a local without nil (saves 2 tokens)', 'local a ?a'],
    ['a=1 ‸a=a..split("x")', 'Shorten the whole file (saves 3 tokens)', 'a=1 a..=split"x"'],
  ]) {
    expect(await actions(editor, 'a.p8', cart(before))).toMatchObject({ [title]: cart(after) });
  }
});

test('offers nothing that would change the meaning', async () => {
  const editor = await startEditor();
  for (const code of [
    'a=1 ‸a=a-1-2',
    'a=1 ‸a=a*2+1',
    'a=1 ‸a=a<2',
    'a=1 ‸a=a==2',
    'a=1 ‸a=a or 2',
    'a=1 ‸a=a~2',
    'a=1 ‸a=a+\n1',
    'a={} ‸a[rnd()]=a[rnd()]+1',
    'if (t()) and ‸tonum("1") cls()',
    'if (‸t()) cls()',
    '‸print(1) cls()',
    'local ‸a=rnd()',
    'table.‸insert({},1,2)',
    'local flr=1 ?math.‸floor(flr)',
  ]) {
    const titles = Object.keys(await actions(editor, 'a.p8', cart(code)));
    expect([code, titles.filter((title) => /^(Use|Change|Remove)/.test(title))]).toEqual([code, []]);
  }
  expect(await actions(editor, 'b.lua', 'function TIC() ‸trace("a") end')).toEqual({});
});

test('each way to switch a warning off does so, in the included file that has it', async () => {
  const editor = await startEditor({ 'a.p8': cart('#include lib.lua'), 'lib.lua': '' });
  const marked = 'cls()\r\na=‸hero -- why\r\n';
  const offered = await actions(editor, 'lib.lua', marked);
  expect(offered).toEqual({
    'Declare hero as a global': 'cls()\r\na=hero -- why\r\n-- cartwright: globals hero\r\n',
    'Ignore undefined-global on this line': 'cls()\r\na=hero -- why -- cartwright: ignore undefined-global\r\n',
    'Disable undefined-global in this file': 'cls()\r\na=hero -- why\r\n-- cartwright: disable undefined-global\r\n',
  });
  for (const text of Object.values(offered)) {
    await editor.type('lib.lua', marked);
    await eventually(() => editor.problems('lib.lua')).toHaveLength(1);
    await editor.type('lib.lua', text);
    await eventually(() => editor.problems('lib.lua')).toEqual([]);
  }
});

test('follows the settings', async () => {
  const editor = await startEditor();
  const configure = (diagnostics: unknown) =>
    editor.connection.sendNotification('workspace/didChangeConfiguration', {
      settings: { cartwright: { diagnostics } },
    });
  await editor.type('a.p8', cart('local a=hero'));
  await eventually(() => editor.problems('a.p8')).toHaveLength(2);
  await configure({ disabled: ['unused-local'], globals: ['hero'] });
  await eventually(() => editor.problems('a.p8')).toEqual([]);
  await configure({ disabled: 7, globals: ['hero'] });
  await eventually(() => editor.problems('a.p8')).toEqual(["3:6 unused-local: 'a' is never used"]);
});

test('a fix reaches the uses in an included file', async () => {
  const editor = await startEditor({ 'part.lua': 'cls() spare=2\n' });
  const { textDocument, position } = await editor.type('a.p8', cart('local sp‸are=1\n#include part.lua'));
  const params = { textDocument, range: { start: position, end: position }, context: { diagnostics: [] } };
  const [{ title, edit }] = await editor.connection.sendRequest<CodeAction[]>('textDocument/codeAction', params);
  const markAt = (line: number, character: number) => [
    { range: { start: { line, character }, end: { line, character } }, newText: '_' },
  ];
  expect(title).toBe('Rename to _spare');
  expect(edit!.changes).toEqual({ [textDocument.uri]: markAt(3, 6), [editor.uriOf('part.lua')]: markAt(0, 6) });
});
