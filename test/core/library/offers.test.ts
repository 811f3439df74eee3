import { describe, expect, test } from 'vitest';
import { applyEdits } from '../../../core/cart/edits';
import { SourceFile } from '../../../core/cart/source';
import { openCartText } from '../../../core/consoles/registry';
import { catalogFor } from '../../../core/library/offers';
import { readParts } from '../../../core/library/parts';
import { pico8 } from '../../../core/consoles/pico8/console';
import { tic80 } from '../../../core/consoles/tic80/console';
import { describeOffer, describeOutcome } from '../../../extension/library/offer-text';

type Files = Record<string, string | Uint8Array>;

const SOURCE = '-- menu: picks.\n-- Doc.\nfunction menu_go() return 1 end\n';
const MARKED = '-- begin part menu: picks.\n-- Doc.\nfunction menu_go() return 1 end\n-- end part menu\n';
const p8 = (code: string) => `pico-8 cartridge\nversion 42\n__lua__\n${code}`;

function filesOf(stored: Files, open: Record<string, string> = {}) {
  return {
    openText: (path: string) => open[path],
    openPaths: () => Object.keys(open),
    read: async (path: string) => (path in stored ? Buffer.from(stored[path]) : undefined),
    stamp: async (path: string) => (path in stored ? '1' : undefined),
    list: async (folder: string) =>
      Object.keys(stored).flatMap((path) => (path.startsWith(folder) ? path.slice(folder.length).split('/')[0] : [])),
    find: async () => [],
  };
}

const [MENU] = await readParts(filesOf({ '/lib/menu.lua': SOURCE }), '/lib/', pico8);

/** The cart is the first file, and is open as `text` if that is given. */
async function offer(files: Files, text?: string) {
  const [[path, stored]] = Object.entries(files);
  const catalog = await catalogFor(filesOf(files, text === undefined ? {} : { [path]: text }), path, [MENU]);
  const [offer] = catalog.offers;
  const { plan } = offer;
  const after = applyEdits(text ?? String(stored), 'edit' in plan ? [plan.edit] : []);
  return { plan, after, note: describeOffer(offer, catalog), outcome: describeOutcome(offer, catalog) };
}

test("a console's own form of a part is taken, and other consoles' are not", async () => {
  const files = filesOf({
    '/lib/b.lua': '-- b: common: to all.\r\nb=1\r\n',
    '/lib/notes.txt': '',
    '/lib/pico8/a.lua': '-- a: small.\n',
    '/lib/tic80/a.lua': '-- a: wide.\n',
  });
  const parts = await readParts(files, '/lib/', tic80);
  expect(parts.map(({ name, summary }) => `${name}=${summary}`)).toEqual(['a=wide.', 'b=common: to all.']);
  expect(parts[1].lines[1]).toBe('b=1');
});

describe('a cart that can include', () => {
  test('gets a file and a line, priced in tokens', async () => {
    const { plan, after, note } = await offer({ '/g/a.p8': p8('-- game\n-- by me\nx=1\n__gfx__\n') });
    expect(plan).toMatchObject({ kind: 'add', file: { path: '/g/menu.lua', text: SOURCE } });
    expect(after).toBe(p8('-- game\n-- by me\n\n#include menu.lua\n\nx=1\n__gfx__\n'));
    expect(note).toBe('5 tokens');
  });

  test.each([
    ['no title', 'x=1\n', '@\n\nx=1\n'],
    ['no code', '__gfx__\n', '@\n__gfx__\n'],
    ['no last line end', '-- t', '-- t\n\n@'],
    ['a comment on a function', '-- t\n\n-- doc\nf=1\n', '-- t\n\n@\n\n-- doc\nf=1\n'],
    ['includes', '-- t\n\n#include b.lua\n', '-- t\n\n@\n#include b.lua\n'],
    ['a long comment', '--[[t\n\nu]]\n\nx=1\n', '--[[t\n\nu]]\n\n@\n\nx=1\n'],
    ['code after a comment', '--[[t]] x=1\n', '@\n\n--[[t]] x=1\n'],
    ['a first tab of comments', '-- t\n-->8\n-- hero\nx=1\n', '-- t\n\n@\n\n-->8\n-- hero\nx=1\n'],
  ])('with %s has the line in the right place', async (_, before, expected) => {
    const wanted = p8(expected.replace('@', '#include menu.lua'));
    expect((await offer({ '/a.p8': p8(before) })).after).toBe(wanted);
    const crlf = (text: string) => text.replaceAll('\n', '\r\n');
    expect((await offer({ '/a.p8': crlf(p8(before)) })).after).toBe(crlf(wanted));
  });

  test('gets a code section if it has none', async () => {
    const { after } = await offer({ '/a.p8': 'pico-8 cartridge\nversion 42\n__gfx__\n' });
    expect(after).toBe(p8('#include menu.lua\n__gfx__\n'));
  });

  test('gets only the file if that was deleted', async () => {
    const cart = p8('#include menu.lua\n');
    expect(await offer({ '/a.p8': cart })).toMatchObject({
      after: cart,
      plan: { kind: 'add', file: { text: SOURCE } },
    });
  });

  test('includes a changed copy as it is, at its own price', async () => {
    const { plan, after, note } = await offer({ '/a.p8': p8(''), '/menu.lua': SOURCE.replace('1', '1+1') });
    expect([plan.kind, 'file' in plan, after]).toEqual(['include', false, p8('#include menu.lua\n')]);
    expect(note).toBe('7 tokens · your changed copy');
  });

  test('leaves another file of that name alone', async () => {
    const { after, outcome } = await offer({ '/a.p8': p8(''), '/menu.lua': 'function draw_menu() end' });
    expect(after).toBe(p8(''));
    expect(outcome).toContain('menu.lua exists, and is not that part');
  });

  test('is seen to have a copy that was moved, or saved in another way', async () => {
    const copy = Buffer.from(`\ufeff${SOURCE.replaceAll('\n', ' \r\n')}`, 'utf16le');
    const { outcome } = await offer({ '/a.p8': p8('#include lib/m.lua\n'), '/lib/m.lua': copy });
    expect(outcome).toBe('The cart has menu already.');
  });

  test('is warned of a part that does not fit', async () => {
    expect((await offer({ '/a.p8': p8('x=1 '.repeat(2730)) })).note).toContain('3 over the limit');
  });
});

describe('a cart that holds its parts', () => {
  const TIC = '-- title: t\n-- menu: Easy Hard\n\nfunction TIC() end\n\n-- <TILES>\n-- </TILES>\n';

  test('gets the code between marks, after its tags, priced in bytes', async () => {
    const { plan, after, note } = await offer({ '/a.lua': TIC });
    expect(plan).not.toHaveProperty('file');
    expect(after).toBe(TIC.replace('function TIC', `${MARKED}\nfunction TIC`));
    expect(note).toBe(`${MARKED.length} bytes of code`);
  });

  test('does not take an earlier part for its title', async () => {
    const earlier = MARKED.replaceAll('menu', 'save');
    expect((await offer({ '/a.lua': earlier })).after).toBe(`${MARKED}\n${earlier}`);
  });

  test('may be binary, and still knows the part once it is stored', async () => {
    const { after } = await offer({ '/a.p8.png': '' }, p8('x=1\n'));
    expect(after).toBe(p8(`${MARKED}\nx=1\n`));
    const { format, program } = openCartText(new SourceFile('/a.p8.png', after), () => undefined);
    expect((await offer({ '/a.p8.png': format.fromProgram(program) })).note).toMatch(/added$/);
  });

  test.each([
    ['edited', MARKED.replace('1', '2'), 3],
    ['emptied', '-- begin part menu: x\n-- end part menu\n', 1],
    ['written by hand', '\nmenu_go=function() end\n', 2],
  ])('keeps a copy that was %s, saved or not', async (_, text, line) => {
    const { after, outcome } = await offer({ '/a.lua': TIC }, text);
    expect(after).toBe(text);
    expect(outcome).toContain(`Kept your own menu at a.lua:${line}.`);
  });

  test('does not take a call, a comment or a field for a copy', async () => {
    const { plan } = await offer({ '/a.lua': 'menu_go() t.menu_go=function() end -- function menu_go()\n' });
    expect(plan.kind).toBe('add');
  });

  test('is refused in another language', async () => {
    await expect(offer({ '/a.tic': '' }, '// script: wren\n')).rejects.toThrow('no parts in the language');
  });
});
