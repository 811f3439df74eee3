import { expect, test } from 'vitest';
import { cart, startEditor } from './editor';
import { tic80Cart } from './explaining';

const block = (code: string) => `\`\`\`pico8-lua\n${code}\n\`\`\``;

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
  expect((await editor.hover('src/lib.lua', 'cls() s‸pr()'))!.text).toBe(block('local spr'));
});

test('leaves other Lua files alone, and serves an untitled cart by its language', async () => {
  const editor = await startEditor({ 'a.p8': cart('') });
  expect(await editor.hover('init.lua', 'pri‸nt(1)')).toBeNull();
  await editor.type('untitled:Untitled-1', cart(''), 'pico8');
  expect((await editor.hover('untitled:Untitled-1', cart('c‸ls()')))!.text).toContain('cls(');
});

test("describes the cart's own names, with their comments", async () => {
  const editor = await startEditor({ 'lib.lua': '-- jumps\n-- high\nfunction jump(who,...) end' });
  const cases = {
    'a={c‸ls=1}': block('(member) cls = 1'),
    'local cls\nc‸ls()': block('local cls'),
    '-- about f\nfunction f(cls) c‸ls() end': block('(parameter) cls'),
    'for i=1,2 do x=‸i end': block('(loop variable) i'),
    'lives=3 -- at the start\nx=li‸ves': `${block('(global) lives = 3')}\n\nat the start`,
    'hero={\n x=1\n}\ny=he‸ro': block('(global) hero = { ...'),
    '#include lib.lua\nju‸mp()': `${block('function jump(who, ...)')}\n\njumps  \nhigh`,
    'a={} b={}\n-- of a\nfunction a:go(n) end\nfunction b:go() end\na:g‸o()': `${block('function go(self, n)')}\n\nof a`,
    'local function f(a) end ‸f()': block('local function f(a)'),
  };
  for (const [code, text] of Object.entries(cases))
    expect((await editor.hover('a.p8', cart(code)))?.text, code).toBe(text);
});

test("keeps a person's words as text", async () => {
  const editor = await startEditor();
  const hover = await editor.hover('a.p8', cart('-- ![a](b) <i>\n‸s="```"'));
  expect(hover!.text).toBe('````pico8-lua\n(global) s = "```"\n````\n\n\\!\\[a\\]\\(b\\) \\<i\\>');
});

test("explains the console's own operators and shorthands, and no others", async () => {
  const editor = await startEditor();
  const cases = {
    'x=a‸\\b': 'rounds down',
    'x=a‸!=b': 'Not equal',
    'x=a>‸><b': '`rotr`',
    'x=‸%a': '`peek2`',
    'x=‸~a': '`bnot`',
    'x=a‸~b': 'exclusive or',
    'x‸+=1': '`a = a + (b)`',
    'x‸\\=2': 'rounds down',
    'i‸f (a) x=1': 'without `then`',
    'wh‸ile (a) x=1': 'without `do`',
    'if a d‸o x=1 end': 'stands for `then`',
    '‸?1': 'end with the line',
  };
  for (const [code, text] of Object.entries(cases))
    expect((await editor.hover('a.p8', cart(code)))?.text, code).toContain(text);
  for (const code of ['x=a‸%b', 'i‸f (a) then end', 'while a d‸o end', 'x="‸\\\\"'])
    expect(await editor.hover('a.p8', cart(code)), code).toBeNull();
});

test('knows the operators and string methods of Lua 5.3', async () => {
  const editor = await startEditor();
  expect((await editor.hover('a.lua', tic80Cart('x=7‸//2')))!.text).toContain('Two integers give an integer');
  expect((await editor.hover('a.lua', tic80Cart('x=name:su‸b(2)')))!.text).toContain('string.sub(');
  expect((await editor.hover('a.lua', tic80Cart('v={sub=function(a) end} v:su‸b()')))!.text).toContain(
    'function sub(a)',
  );
});

test("describes a library's member from either part of its name, and nothing that only looks like one", async () => {
  const editor = await startEditor();
  for (const code of ['x=math.fl‸oor(1)', 'x=ma‸th.floor(1)']) {
    const { text, range } = (await editor.hover('a.lua', tic80Cart(code)))!;
    expect(text).toContain('math.floor(x)');
    expect([range!.start.character, range!.end.character]).toEqual([2, 12]);
  }
  expect((await editor.hover('a.lua', tic80Cart('x=math.ty‸pe(1)')))!.text).toContain('math.type(');
  for (const code of ['local math x=math.fl‸oor', 'x=a.math.fl‸oor', 'x=math.no‸pe'])
    expect(await editor.hover('a.lua', tic80Cart(code)), code).toBeNull();
});
