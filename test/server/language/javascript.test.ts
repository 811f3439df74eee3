import { expect, test } from 'vitest';
import { raccoon } from '../../../core/consoles/raccoon/console';
import { eventually, startEditor } from './editor';

const HEADER = '// script: js\n';
const TILES = `// <TILES>\n// 001:${'1'.repeat(64)}\n// </TILES>\n`;
const editCommands = { sprite: 'editSprites', map: 'editMap', sfx: 'editSounds', music: 'editMusic' };

test('an ordinary script is left alone, and an untitled cart is not', async () => {
  const editor = await startEditor();
  expect(await editor.labels('tool.js', 'cl‸')).toEqual([]);
  await editor.type('untitled:1', 'prnt(1)', 'tic80-js');
  await eventually(() => editor.problems('untitled:1')).toHaveLength(1);
  expect([editor.problems('tool.js'), editor.report('tool.js')]).toEqual([[], undefined]);
});

test('a misspelt name is mended, or switched off in a JavaScript comment', async () => {
  const editor = await startEditor();
  const { textDocument, position } = await editor.type('a.js', `${HEADER}‸prnt(1)\n${TILES}`, 'tic80-js');
  const range = { start: position, end: position };
  const actions = await editor.connection.sendRequest('textDocument/codeAction', {
    textDocument,
    range,
    context: { diagnostics: [] },
  });
  expect(actions.map(({ edit }) => edit.changes[textDocument.uri][0].newText)).toEqual([
    'print',
    '\n// cartwright: globals prnt',
    ' // cartwright: ignore undefined-global',
    '\n// cartwright: disable undefined-global',
  ]);
});

test('a cart reads the same with the line ends of Windows', async () => {
  const editor = await startEditor();
  const text = `${HEADER}// Goes up.\nfunction jump() {}\n‸jump(); prnt(1)\n${TILES}`.replaceAll('\n', '\r\n');
  expect((await editor.hover('a.js', text))?.text).toMatch(/function jump\(\)[^]*Goes up/);
  await eventually(() => editor.problems('a.js')).toEqual([expect.stringMatching(/^3:8 undefined-global/)]);
});

test('a cart folds, and its symbols are found while it is closed', async () => {
  const editor = await startEditor({ 'shut.js': `${HEADER}class Comet {}\n`, 'tool.js': 'class Compiler {}\n' });
  const { textDocument } = await editor.type(
    'a.js',
    `${HEADER}// two\nfunction TIC() {\n  cls()\n}\n${TILES}`,
    'tic80-js',
  );
  const folds = await editor.connection.sendRequest('textDocument/foldingRange', { textDocument });
  expect(folds.map(({ startLine, endLine }) => `${startLine}-${endLine}`)).toEqual(['0-1', '2-3', '5-7']);
  const symbols = await editor.connection.sendRequest('workspace/symbol', { query: 'com' });
  expect(symbols.map(({ name }) => name)).toEqual(['Comet']);
});

test('a bin has its tokens, lenses and links', async () => {
  const editor = await startEditor({}, { editCommands });
  const starter = raccoon.newCart('a');
  const text = `function draw() { spr(1, 2, 3) }\n${starter.slice(starter.indexOf('// [raccoon'))}`;
  const { textDocument } = await editor.type('a.rcn.json', text, 'raccoon');
  await eventually(() => editor.used('a.rcn.json')).toEqual({ tokens: 6 });
  const lenses = await editor.connection.sendRequest('textDocument/codeLens', { textDocument });
  expect(lenses[0].command.title).toBe('6 tokens');
  expect(lenses.map(({ command }) => command.command)).toEqual(expect.arrayContaining(Object.values(editCommands)));
  const [link] = await editor.connection.sendRequest('textDocument/documentLink', { textDocument });
  expect([link.range.start.character, link.target]).toEqual([22, expect.stringContaining('command:editSprites?')]);
});
