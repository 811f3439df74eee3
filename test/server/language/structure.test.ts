import { describe, expect, test } from 'vitest';
import {
  SymbolKind,
  type DocumentLink,
  type DocumentSymbol,
  type FoldingRange,
  type SymbolInformation,
} from 'vscode-languageserver';
import { cart, startEditor } from './editor';

const TIC = '-- script: lua\n';
const TILES = `-- <TILES>\n-- 001:${'1'.repeat(64)}\n-- </TILES>\n`;
const GFX = `__gfx__\n${'1'.repeat(128)}\n${'2'.repeat(128)}\n\n`;
const KINDS = Object.fromEntries(Object.entries(SymbolKind).map(([name, kind]) => [kind, name.toLowerCase()]));

async function ask<T>(method: string, name: string, text: string, files = {}) {
  const editor = await startEditor(files);
  return {
    editor,
    answer: await editor.connection.sendRequest<T>(`textDocument/${method}`, await editor.type(name, text)),
  };
}

describe('the outline', () => {
  const lines = (symbols: DocumentSymbol[], indent = ''): string[] =>
    symbols.flatMap(({ kind, name, detail = '', range, children }) => [
      `${indent}${KINDS[kind]} ${name}${detail} ${range.start.line}-${range.end.line}`,
      ...lines(children!, `${indent}  `),
    ]);
  const outline = async (name: string, text: string, files = {}) =>
    lines((await ask<DocumentSymbol[]>('documentSymbol', name, text, files)).answer);

  test('has functions, methods, tables and the variables of the top level, once each', async () => {
    const code = [
      'lives,best=3,0 lives=4',
      'local hero={x=1,hit=function(self,by) end}',
      'function hero:move(dx,...)',
      ' local step=1 score=2',
      ' local function clamp() end',
      'end',
      'function _init() foes={} add(foes,{act=function() end}) end',
      'up,down=function() end,function(n) end',
    ];
    expect(await outline('a.p8', cart(code.join('\n')))).toEqual([
      'variable lives 3-3',
      'variable best 3-3',
      'object hero 4-4',
      '  method hit(self, by) 4-4',
      'method hero:move(dx, ...) 5-8',
      '  function clamp() 7-7',
      'function _init() 9-9',
      '  object foes 9-9',
      '  function act() 9-9',
      'function up() 10-10',
      'function down(n) 10-10',
    ]);
  });

  test('groups by tab, and ends with the data sections', async () => {
    expect(await outline('a.p8', cart('a=1\n-->8\n-- foes\nfunction f() end\n-->8', GFX))).toEqual([
      'namespace Tab 0 2-3',
      '  variable a 3-3',
      'namespace Tab 1: foes 4-6',
      '  function f() 6-6',
      'namespace Tab 2 7-7',
      'array gfx 8-10',
    ]);
  });

  test('keeps to the document, around and inside includes', async () => {
    const main = cart('function f()\n#include lib.lua\nend\n#include lib.lua');
    const files = { 'a.p8': main, 'lib.lua': 'function g() end' };
    expect(await outline('a.p8', main, files)).toEqual(['function f() 3-5']);
    expect(await outline('lib.lua', files['lib.lua'], files)).toEqual(['function g() 0-0']);
  });

  test('serves TIC-80, and reads no code of another language', async () => {
    expect(await outline('a.lua', `${TIC}function TIC() end\n${TILES}`)).toEqual([
      'function TIC() 1-1',
      'array TILES 2-4',
    ]);
    const script = `// script: squirrel\nfunction TIC() {}\n${TILES.replaceAll('--', '//')}`;
    expect(await outline('a.nut', script)).toEqual(['array TILES 2-4']);
  });
});

describe('folding', () => {
  const folds = async (name: string, text: string, files = {}) =>
    (await ask<FoldingRange[]>('foldingRange', name, text, files)).answer.map(({ startLine, endLine, kind = '' }) =>
      `${startLine}-${endLine} ${kind}`.trim(),
    );

  test('leaves what closes a block in view, and folds each branch by itself', async () => {
    const code = 'function f()\n if a then\n  b()\n else\n  t={\n   1,\n  }\n end\n if (a) b()\n\n c()\nend';
    expect(await folds('a.p8', cart(code))).toEqual(['3-13', '4-5', '6-9', '7-8']);
  });

  test('takes comments, tabs and data sections', async () => {
    const code = '-- a\n-- b\nx=1 -- c\n-- d\n-->8\n-- e\n-- f\n--[[\ng]]';
    expect(await folds('a.p8', cart(code, GFX))).toEqual([
      '2-6 region',
      '3-4 comment',
      '7-11 region',
      '8-9 comment',
      '10-11 comment',
      '12-14 region',
    ]);
    expect(await folds('a.lua', `${TIC}function TIC()\n cls()\nend\n${TILES}`)).toEqual(['1-2', '4-6 region']);
  });

  test('reaches across an include, and leaves out what that holds', async () => {
    const files = { 'lib.lua': 'do\n\n\n\nend\n' };
    expect(await folds('a.p8', cart('do\n#include lib.lua\nend'), files)).toEqual(['3-4']);
  });
});

test.each([
  ['a.p8', cart('#include my lib/foes.lua'), 'my lib/foes.lua', [3, 9, 24]],
  ['a.lua', `${TIC}require "lib.foes"\nfunction TIC() end`, 'lib/foes.lua', [1, 8, 18]],
])('a link leads from %s to the file that it brings in', async (name, text, target, [line, start, end]) => {
  const { editor, answer } = await ask<DocumentLink[]>('documentLink', name, text, { [target]: 'x=1' });
  expect(answer).toEqual([
    { target: editor.uriOf(target), range: { start: { line, character: start }, end: { line, character: end } } },
  ]);
});

test('workspace symbols come from all carts, best match first, and follow changes', async () => {
  const editor = await startEditor({
    'a.p8': cart('#include lib.lua\nfunction make_oven() end'),
    'b.p8': cart('#include lib.lua'),
    'lib.lua': 'function remove() end',
    'tic/game.lua': `${TIC}function TIC() end\nfunction hero:move() end`,
    'plain.lua': 'function move() end',
    'broken.p8': '',
  });
  const search = async (query: string) =>
    (await editor.connection.sendRequest<SymbolInformation[]>('workspace/symbol', { query })).map(
      ({ name, location }) => `${name} ${location.uri.slice(editor.uriOf('').length)}:${location.range.start.line}`,
    );
  expect(await search('Move')).toEqual(['hero:move /tic/game.lua:2', 'remove /lib.lua:0', 'make_oven /a.p8:4']);
  await editor.changeOnDisk('lib.lua', '\nfunction remove_all() end');
  await editor.type('b.p8', cart('removed=0'));
  expect(await search('remove')).toEqual(['removed /b.p8:3', 'remove_all /lib.lua:1']);
});
