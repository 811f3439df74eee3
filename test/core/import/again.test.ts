import { expect, test } from 'vitest';
import { applyEdits } from '../../../core/cart/edits';
import { formatUnit } from '../../../core/format/format';
import { CartCode } from '../../../core/lua/analysis/cart-code';
import { csvLayer, FORMS, Game, tmx, workbook } from './support';

const P8 = 'pico-8 cartridge\nversion 42\n';
const outsideBlocks = (text: string) => text.replace(/^.. cartwright import v1 begin[^]*?v1 end.*/gm, '');

test.each(FORMS)('$title: importing again replaces only its own block', ({ path, options }) => {
  const game = new Game(path);
  game.import('cats.csv', 'a\n1\n2\n', options);
  game.import('dogs.csv', 'b\n3\n', options);
  game.text = game.text.replace('x=1', 'mine=7\nx=1');
  const before = game.text;
  expect(game.import('cats.csv', 'a\n4\n', options)).toMatchObject({ risks: [], warnings: [] });
  expect(outsideBlocks(game.text)).toBe(outsideBlocks(before));
  expect(['cats', 'dogs', 'mine'].map((name) => game.value(name))).toEqual([[{ a: 4 }], [{ b: 3 }], 7]);
});

test('a sheet that is gone from a workbook is gone from the cart', () => {
  const game = new Game();
  game.import('pets.xlsx', workbook({ cats: [['a'], [1]], dogs: [['a'], [2]], mice: [['a'], [3]] }));
  game.import('pets.xlsx', workbook({ cats: [['a'], [1]], mice: [['a'], [3]] }));
  expect(game.value('{cats!=nil,dogs==nil}')).toEqual([true, true]);
});

test('the form, format and key are remembered', () => {
  const game = new Game();
  game.import('d.csv', 'a,b\nx,1\n', { pack: true, format: 'dictionary*', key: 'a' });
  game.import('d.csv', 'a,b\ny,2\n');
  expect([game.text.includes('split'), game.value('d')]).toEqual([true, { y: { b: 2 } }]);
  game.import('d.csv', 'a,b\ny,2\n', { pack: false });
  expect(game.text).not.toContain('split');
});

test('an edit within the block is a risk, and formatting is not', () => {
  const game = new Game();
  game.import('d.csv', 'a,b\n1,true\n', { pack: true });
  const { console, program } = game.open();
  const code = CartCode.of(console, program);
  game.text = applyEdits(game.text, formatUnit(code, code.units[0], { indent: '\t' }).changes[0].edits);
  expect(game.import('d.csv', 'a\n2\n').risks).toEqual([]);
  game.text = game.text.replace(/^.* v1 end/m, 'mine=1\n$&');
  expect(game.import('d.csv', 'a\n3\n').risks).toEqual([
    'the code of the import d was edited, and those edits would be overwritten',
  ]);
});

test.each([
  [/^.* v1 end.*\n/m, '', 'game.p8:7: the import d has no end marker'],
  [/^.* v1 begin.*\n/m, '', 'game.p8:10: the import d has no begin marker'],
  [/ v1 /g, ' v2 ', "game.p8:7: this import's marker is of version 2, and this Cartwright reads version 1"],
  [/^.* v1 begin[^]* v1 end.*\n/m, '$&$&', 'game.p8:12: the import d is in the cart twice'],
])('markers that cannot be trusted stop the import: %s', (pattern, replacement, message) => {
  const game = new Game();
  game.import('d.csv', 'a\n1\n');
  game.text = game.text.replace(pattern, replacement);
  expect(() => game.plan('d.csv', 'a\n2\n')).toThrow(message);
});

test('a block that was moved to an included file is not written twice', () => {
  const game = new Game();
  game.import('d.csv', 'a\n1\n');
  game.files['data.lua'] = /^.* v1 begin[^]* v1 end.*/m.exec(game.text)![0];
  game.text = game.text.replace(game.files['data.lua'], '#include data.lua');
  expect(() => game.plan('d.csv', 'a\n2\n')).toThrow('data.lua:1: the import d is here');
});

test('a global that is taken', () => {
  const game = new Game();
  expect(game.import('x.csv', 'a\n1\n').warnings).toEqual([
    "the cart's own code sets x too, and so hides the imported table",
  ]);
  const book = workbook({ x: [['a'], [1]], y: [['a'], [1]] });
  expect(() => game.plan('book.xlsx', book)).toThrow('the import x sets x already');
});

test('a sheet and a map of the same file name are two imports', () => {
  const game = new Game();
  game.import('cave.tmx', tmx(1, 1, csvLayer([2])));
  game.import('cave.csv', 'a\n1\n');
  expect([game.area('map', [0, 0, 1, 1]), game.value('cave')]).toEqual([[[1]], [{ a: 1 }]]);
});

test.each([
  ['game.p8', `${P8}__lua__\n-- a\n-- b\nx=1\n`, `${P8}__lua__\n-- a\n-- b\n\n\n\nx=1\n`],
  ['game.p8', `${P8}__lua__\nx=1\n`, `${P8}__lua__\n\n\n\n\nx=1\n`],
  ['game.p8', `${P8}__lua__\n--[[ a\nb ]]\n-->8\nx=1`, `${P8}__lua__\n--[[ a\nb ]]\n\n\n\n-->8\nx=1`],
  ['game.p8', `${P8}__lua__\n-- a`, `${P8}__lua__\n-- a\n\n`],
  ['game.p8', `${P8}__gfx__\n`, `${P8}__lua__\n\n\n\n__gfx__\n`],
  ['game.js', '// script: js\n\n"use strict";\nx=1\n', '// script: js\n\n"use strict";\n\n\n\nx=1\n'],
  ['game.lua', '-- title: a\n-- <MAP>\n-- </MAP>\n', '-- title: a\n\n\n-- <MAP>\n-- </MAP>\n'],
])('the block goes after the title and before the code: %s %j', (path, text, rest) => {
  const game = new Game(path, text);
  game.import('d.csv', 'a\n1\n');
  expect(outsideBlocks(game.text)).toBe(rest);
});

test("the cart's line ends are kept", () => {
  const game = new Game('game.p8', `${P8}__lua__\nx=1\n`.replaceAll('\n', '\r\n'));
  game.import('d.csv', 'a\n1\n');
  expect(game.import('d.csv', 'a\n2\n3\n').risks).toEqual([]);
  expect(game.text).not.toMatch(/[^\r]\n|\r[^\n]/);
  expect(game.value('#d')).toBe(2);
});

test('a cart in another language takes a map, and no tables', () => {
  const game = new Game('game.py', '# script: python\ndef TIC(): pass\n');
  expect(() => game.plan('d.csv', 'a\n1\n')).toThrow(
    'game.py: tables are written in Lua or JavaScript, and this cart is in Python',
  );
  game.import('m.tmx', tmx(1, 1, csvLayer([6])));
  expect(game.area('map', [0, 0, 1, 1])).toEqual([[5]]);
  expect(game.text).toMatch(/^# script: python\ndef TIC\(\): pass\n\n# <MAP>/);
});
