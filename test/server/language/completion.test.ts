import fc from 'fast-check';
import { expect, test } from 'vitest';
import { CompletionItemKind } from 'vscode-languageserver';
import { cart, startEditor } from './editor';

test("offers the API, keywords and the cart's own names", async () => {
  const editor = await startEditor({ 'lib.lua': 'function jump() end' });
  const code = '#include lib.lua\n♥=3\nfunction f(speed)\n do local gone end\n ci‸\nend';
  const labels = await editor.labels('a.p8', cart(code));
  expect(labels).toEqual(expect.arrayContaining(['circfill', 'end', 'jump', '♥', 'speed']));
  for (const absent of ['gone', 'ci', '_draw']) expect(labels).not.toContain(absent);
});

test('sends docs when an item is resolved', async () => {
  const editor = await startEditor();
  const item = (await editor.completions('a.p8', cart('bt‸'))).find(({ label }) => label === 'btn');
  expect(item).toMatchObject({ kind: CompletionItemKind.Function, labelDetails: { detail: '([button], [player])' } });
  expect(await editor.connection.sendRequest('completionItem/resolve', item)).toMatchObject({
    documentation: { kind: 'markdown', value: expect.stringContaining('btn([button], [player])') },
  });
});

test('offers callbacks, and no other built-in, as the name of a function', async () => {
  const editor = await startEditor();
  const labels = await editor.labels('a.p8', cart('function _‸'));
  expect(labels).toContain('_draw');
  expect(labels).not.toContain('spr');
});

test('offers a local in place of the built-in that it hides', async () => {
  const editor = await startEditor();
  const items = await editor.completions('a.p8', cart('function f(map)\n x=ma‸\nend'));
  expect(items.filter(({ label }) => label === 'map')).toEqual([
    { label: 'map', kind: CompletionItemKind.Variable, detail: 'local' },
  ]);
});

test('offers nothing where no known name can stand', async () => {
  const editor = await startEditor();
  const places = [
    '-- sp‸',
    '// sp‸',
    '--[[\nsp‸\n]]',
    'x="sp‸"',
    'x="sp‸',
    'x=[[sp‸]]',
    'a.‸',
    'a.sp‸',
    'a:sp‸',
    'x=1‸',
  ];
  places.push('local sp‸', 'function f(sp‸)end', 'for i‸', 'goto s‸', '::s‸', '#include sp‸', 'x=1\n__gfx__\n00c‸');
  for (const code of places) expect(await editor.labels('a.p8', cart(code)), code).toEqual([]);
});

test('offers names right after a string, a comment, a label or `..`', async () => {
  const editor = await startEditor();
  for (const code of ['‸', 'x="a"‸', '--[[a]]‸', '-- a\n‸', '::a::\ns‸', 'x="a"..s‸', 'x="." s‸']) {
    expect(await editor.labels('a.p8', cart(code, '__gfx__\n')), code).toContain('spr');
  }
});

test('answers wherever a cart is cut off', async () => {
  const editor = await startEditor();
  const whole = cart(
    'local a={b="⬅️\\^w",[1]=0x.8}\nfunction a:c(...) if (@1>>>2) ?"x"\n ::l:: goto l end --[[z]]',
    '__map__\n01',
  );
  await fc.assert(
    fc.asyncProperty(fc.nat(whole.length), fc.nat(whole.length), async (cut, cursor) => {
      const marked = `${whole.slice(0, Math.min(cut, cursor))}‸${whole.slice(cursor, cut)}`;
      await editor.hover('a.p8', marked);
      expect(await editor.labels('a.p8', marked)).not.toContain('');
    }),
    { seed: 7, numRuns: 200 },
  );
});
