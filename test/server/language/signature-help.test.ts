import fc from 'fast-check';
import { expect, test } from 'vitest';
import type { MarkupContent, SignatureHelp } from 'vscode-languageserver';
import { cart, startEditor } from './editor';
import { tic80Cart } from './explaining';

async function start(name = 'a.p8', wrap = cart) {
  const editor = await startEditor();
  const ask = async (code: string, activeSignatureHelp?: SignatureHelp) =>
    editor.connection.sendRequest<SignatureHelp | null>('textDocument/signatureHelp', {
      ...(await editor.type(name, wrap(code))),
      context: { triggerKind: 1, isRetrigger: !!activeSignatureHelp, activeSignatureHelp },
    });
  /** The active signature, with the active parameter between stars. */
  async function shown(code: string, before?: SignatureHelp) {
    const help = await ask(code, before);
    if (!help) return null;
    const { label, parameters } = help.signatures[help.activeSignature!];
    const [from, to] = (parameters![help.activeParameter!]?.label ?? []) as number[];
    return from ? `${label.slice(0, from)}*${label.slice(from, to)}*${label.slice(to)}` : label;
  }
  async function check(cases: Record<string, string | null>) {
    for (const [code, expected] of Object.entries(cases)) expect(await shown(code), code).toBe(expected);
  }
  return { editor, ask, shown, check };
}

test('follows the cursor through whole and half-typed calls', async () => {
  const [x, y] = ['pset(*x*, y, [color])', 'pset(x, *y*, [color])'];
  await (
    await start()
  ).check({
    'pset(‸)': x,
    'pset(‸': x,
    'pset(1 ‸,2)': x,
    'pset(1,‸2)': y,
    'pset(1,  ‸': y,
    'function f()\n pset(1, ‸\nend': y,
    'pset(1,‸\nx=2': y,
    'pset("a,b",{1,2‸})': y,
    'pset(1,flr(2)‸': y,
    'pset(1,(2)‸)': y,
    'pset(1,flr(‸': 'flr(*x*)',
    'pset(1,2,3,‸4)': 'pset(x, y, [color])',
    'poke(1,2,3,‸': 'poke(address, *...*)',
    'pset‸(1)': null,
    'pset(1,2)‸': null,
    'pset() ‸': null,
    'foreach(t,function() ‸ end)': null,
    'local pset pset(‸': null,
    'unknown(‸': null,
  });
});

test('helps with `?` to the end of its line, and with a bare argument', async () => {
  await (
    await start()
  ).check({
    '?‸': 'print(*text*, [x], [y], [color])',
    '?"hi",1,‸': 'print(text, [x], *[y]*, [color])',
    '?"hi",1,2\n‸': null,
    'printh"a‸b"': 'printh(*value*, [filename], [overwrite], [to_desktop])',
    'printh"ab"‸': null,
  });
});

test('picks the overload that fits, and keeps the one on show while it does', async () => {
  const { ask, shown, check } = await start();
  await check({
    'print("hi",‸7)': 'print(text, *[color]*)',
    'pal({1,2},‸': 'pal(table, *[palette]*)',
    'pal(1,‸': 'pal(color, *replacement*, [palette])',
  });
  const typing = (await ask('print("hi",‸)'))!;
  expect(await shown('print("hi",7‸)', typing)).toBe('print(text, *[x]*, [y], [color])');
  expect(await shown('print("hi",7,‸)', { ...typing, activeSignature: 1 })).toBe('print(text, [x], *[y]*, [color])');
});

test("helps with the cart's own functions and methods, with their comments", async () => {
  const { ask, check } = await start();
  await check({
    'function hit(who,force) end hit(1,‸': 'hit(who, *force*)',
    'o={} function o:go(dx) end o:go(‸': 'go(*dx*)',
    'o={} function o:go(dx) end o.go(‸': 'go(*self*, dx)',
    'o={go=function(...) end} o:go(1,‸': 'go(*...*)',
    'function spr(name) end spr(‸': 'spr(*name*)',
    'flr=flr flr(‸': 'flr(*x*)',
  });
  const help = await ask('-- takes a life\nfunction hit() end hit(‸');
  expect((help!.signatures[0].documentation as MarkupContent).value).toBe('takes a life');
});

test('helps with libraries and string methods', async () => {
  await (
    await start('a.lua', tic80Cart)
  ).check({
    'x=math.floor(‸)': 'math.floor(*x*)',
    'x=name:rep(‸)': 'rep(*count*, [separator])',
  });
});

test('no request fails on code that is cut anywhere', async () => {
  const { editor } = await start();
  await editor.connection.sendNotification('workspace/didChangeConfiguration', {
    settings: { cartwright: { inlayHints: { parameterNames: true } } },
  });
  const code = [
    '-- moves\no={n=2} function o:go(a,...) if (btn(⬅️,a)) self.n+=@0x5f2d\\2 end',
    'pal({1,-15},1) fillp(▒|0b.01) spr(o.n and 1 or 2,0,0,2,2) sspr(0,0,8,8,1,1)',
    '?"hi",stat(28,4),sfx(1),7\nforeach(o,function(v) o:go(music(0),$v) end)',
  ].join('\n');
  const place = fc.nat(code.length);
  const range = { start: { line: 0, character: 0 }, end: { line: 99, character: 0 } };
  for (const [from, to] of fc.sample(fc.tuple(place, place), { seed: 4, numRuns: 150 })) {
    const cut = `${code.slice(0, from)}‸${code.slice(Math.max(from, to))}`;
    const params = { ...(await editor.type('a.p8', cart(cut))), range };
    const requests = ['hover', 'signatureHelp', 'documentColor', 'inlayHint'].map((method) =>
      editor.connection.sendRequest(`textDocument/${method}`, params),
    );
    await expect(Promise.all(requests), cut).resolves.toHaveLength(4);
  }
}, 60_000);
