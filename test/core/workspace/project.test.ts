import { describe, expect, test } from 'vitest';
import { encodeText } from '../../../core/cart/text';
import { requireKind } from '../../../core/consoles/registry';
import { IncludeIndex } from '../../../core/workspace/include-index';
import { storeCart } from '../../../core/workspace/store-cart';

const cart = (code: string) => `pico-8 cartridge // http://www.pico-8.com\nversion 42\n__lua__\n${code}\n`;

function project(stored: Record<string, string>, open: Record<string, string> = {}) {
  const reads: string[] = [];
  const paths = () => Object.keys(stored);
  return {
    reads,
    openText: (path: string) => open[path],
    openPaths: () => Object.keys(open),
    async read(path: string) {
      reads.push(path);
      return path in stored ? encodeText(stored[path]) : undefined;
    },
    stamp: async (path: string) => stored[path],
    list: async (folder: string) =>
      paths().flatMap((path) => (path.startsWith(folder) ? [path.slice(folder.length).split('/')[0]] : [])),
    find: async (endings: readonly string[]) => paths().filter((path) => endings.some((end) => path.endsWith(end))),
  };
}

const others = () => Object.fromEntries(Array.from({ length: 1000 }, (_, n) => [`/p/other${n}/a.p8`, cart('x=1')]));

describe('the carts that include a file', () => {
  test('are found nearest first, without reading the rest of the project', async () => {
    const files = project({
      ...others(),
      '/p/top.p8': cart('#include game/src/lib.lua'),
      '/p/game/a.p8': cart('#include src/lib.lua'),
      '/p/game/b.p8': cart('#include lib.lua'),
      '/p/game/broken.p8': '\0',
      '/p/game/src/lib.lua': '',
    });
    expect(await new IncludeIndex(files).includersOf('/p/game/src/lib.lua')).toEqual(['/p/game/a.p8', '/p/top.p8']);
    expect(files.reads.filter((path) => path.includes('other'))).toEqual([]);
  });

  test('are found anywhere, and only a changed cart is read twice', async () => {
    const stored = { ...others(), '/p/lib/a.lua': '' };
    const files = project(stored);
    const index = new IncludeIndex(files);
    expect(await index.includersOf('/p/lib/a.lua')).toEqual([]);
    files.reads.length = 0;
    stored['/p/other7/a.p8'] = cart('#include ../lib/a.lua');
    expect(await index.includersOf('/p/lib/a.lua')).toEqual(['/p/other7/a.p8']);
    expect(files.reads).toEqual(['/p/other7/a.p8', '/p/lib/a.lua']);
  });

  test('go by unsaved text', async () => {
    const files = project({ '/a.p8': cart('#include old.lua') }, { '/a.p8': cart('#include new.lua') });
    expect(await new IncludeIndex(files).includersOf('/old.lua')).toEqual([]);
    expect(await new IncludeIndex(files).includersOf('/new.lua')).toEqual(['/a.p8']);
  });
});

describe('storing a binary cart', () => {
  test('takes in the unsaved text of its includes', async () => {
    const files = project({ '/lib.lua': 'saved=1' }, { '/lib.lua': 'unsaved=1' });
    const bytes = await storeCart(files, '/a.p8.rom', cart('#include lib.lua'));
    expect(requireKind('/a.p8.rom').format.toText(bytes, '/a.p8.rom')).toContain('__lua__\nunsaved=1\n');
  });

  test('refuses a missing include, and to replace a file that is no cart', async () => {
    await expect(storeCart(project({}), '/a.p8.png', cart('#include lib.lua'))).rejects.toThrow(
      '/a.p8.png:4: cannot include lib.lua',
    );
    await expect(storeCart(project({}), '/a.p8.png', cart('x=1'), encodeText('a letter'))).rejects.toThrow(
      /^\/a\.p8\.png: .*PNG/,
    );
  });
});

test('a Lua file is a cart, a part of one, or neither, by what the files hold', async () => {
  const index = new IncludeIndex(
    project({
      '/p/main.lua': 'require "game"\n-- <MAP>\n-- </MAP>',
      '/p/game.lua': 'require "util" function TIC() end',
      '/p/util.lua': '',
      '/p/solo.lua': 'function TIC() end',
      '/p/tool.lua': 'require "helper"',
      '/p/helper.lua': '',
    }),
  );
  const owners = ['main', 'game', 'util', 'solo', 'tool', 'helper'].map((name) => index.cartsOf(`/p/${name}.lua`));
  const [main, solo] = ['/p/main.lua', '/p/solo.lua'];
  expect((await Promise.all(owners)).map(([first]) => first)).toEqual([main, main, main, solo, undefined, undefined]);
});
