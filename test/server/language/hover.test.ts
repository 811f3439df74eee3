import { expect, test } from 'vitest';
import { cart, startEditor } from './editor';

test('shows the signature, parameters and example of a built-in', async () => {
  const editor = await startEditor();
  const hover = await editor.hover('a.p8', cart('if (bt‸np(4)) x=1'));
  expect(hover!.text).toMatch(/^```pico8-lua\nbtnp\(\[button\], \[player\]\)\n```/);
  expect(hover!.text).toContain('- `player`: ');
  expect(hover!.text).toContain('function _update()');
  expect(hover!.range).toEqual({ start: { line: 3, character: 4 }, end: { line: 3, character: 8 } });
});

test('knows callbacks and the print shorthand', async () => {
  const editor = await startEditor();
  expect((await editor.hover('a.p8', cart('function _dr‸aw() end')))!.text).toContain('function _draw()');
  expect((await editor.hover('a.p8', cart('‸?"hi"')))!.text).toContain('print(');
});

test('says nothing of what only looks like a built-in', async () => {
  const editor = await startEditor({ 'lib.lua': 'cls()' });
  const lookalikes = [
    '-- c‸ls()',
    'x="c‸ls()"',
    'a.c‸ls()',
    'a:c‸ls()',
    'a={c‸ls=1}',
    'local cls\nc‸ls()',
    'function f(cls) c‸ls() end',
    'con‸structor()',
    '‸#include lib.lua',
    'x=1\n__meta:notes__\nc‸ls',
  ];
  for (const code of lookalikes) expect(await editor.hover('a.p8', cart(code)), code).toBeNull();
});

test('finds the built-in again outside the scope of a local, and notes when the cart replaces it', async () => {
  const editor = await startEditor();
  expect((await editor.hover('a.p8', cart('do local cls=1 end c‸ls()')))!.text).not.toContain('This cart sets');
  expect((await editor.hover('a.p8', cart('time=0 x=ti‸me')))!.text).toContain('This cart sets `time`');
});

test('counts columns past emoji, in a file with CRLF', async () => {
  const editor = await startEditor();
  const hover = await editor.hover('a.p8', cart('x="🐱🅾️" ‸cls()').replaceAll('\n', '\r\n'));
  expect(hover!.range!.start).toEqual({ line: 3, character: 10 });
});

test('works in an included file, where a local of the cart hides a built-in', async () => {
  const editor = await startEditor({ 'a.p8': cart('local spr\n#include src/lib.lua'), 'src/lib.lua': '' });
  expect((await editor.hover('src/lib.lua', 'c‸ls() spr()'))!.text).toContain('cls(');
  expect(await editor.hover('src/lib.lua', 'cls() s‸pr()')).toBeNull();
});

test('leaves other Lua files alone, and serves an untitled cart by its language', async () => {
  const editor = await startEditor({ 'a.p8': cart('') });
  expect(await editor.hover('init.lua', 'pri‸nt(1)')).toBeNull();
  await editor.type('untitled:Untitled-1', cart(''), 'pico8');
  expect((await editor.hover('untitled:Untitled-1', cart('c‸ls()')))!.text).toContain('cls(');
});
