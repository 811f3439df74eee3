import { expect, test } from 'vitest';
import { cart, eventually, startEditor } from './editor';

const GAME = 'require "src.hero"\nfunction TIC() end';

test('a module has hover, its own errors and the budget of the closed cart that requires it', async () => {
  const editor = await startEditor({ 'game.lua': GAME, 'src/hero.lua': '' });
  expect((await editor.hover('src/hero.lua', 'x=7//2\ncir‸cb(1,2,3,4)'))!.text).toContain('circb(');
  await eventually(() => editor.used('src/hero.lua')).toEqual({ chars: GAME.length });
  expect(editor.problems('src/hero.lua')).toEqual([]);
  await editor.type('src/hero.lua', 'x=1\nx+=1');
  await eventually(() => editor.problems('src/hero.lua')).toEqual([expect.stringMatching(/^1:\d syntax/)]);
});

test('a Lua file is a cart only while it looks like one', async () => {
  const editor = await startEditor();
  expect(await editor.hover('a.lua', 'c‸ls()')).toBeNull();
  expect(await editor.hover('a.lua', 'function TIC() c‸ls() end')).not.toBeNull();
  expect(await editor.hover('a.lua', 'c‸ls()')).toBeNull();
});

test('a file that defines TIC belongs to the cart that includes or requires it', async () => {
  const editor = await startEditor({ 'a.p8': cart('#include one.lua'), 'main.lua': '-- script: lua\nrequire "two"' });
  for (const name of ['one.lua', 'two.lua']) await editor.type(name, 'function TIC() end');
  await eventually(() => [editor.report('one.lua')?.cart, editor.report('two.lua')?.cart]).toEqual([
    'a.p8',
    'main.lua',
  ]);
});

test('a cart in another language has its size, and nothing of Lua', async () => {
  const editor = await startEditor();
  expect(await editor.labels('a.tic', '// script: wren\ncl‸s()')).toEqual([]);
  await eventually(() => editor.used('a.tic')).toEqual({ chars: 21 });
  expect(editor.problems('a.tic')).toEqual([]);
});
