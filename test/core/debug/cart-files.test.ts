import { expect, test } from 'vitest';
import { CartFiles } from '../../../core/debug/cart-files';

const CART = '/game/a.p8';
const bytes = (text: string) => new TextEncoder().encode(text);
const cart = (code: string, gfx: string) =>
  `pico-8 cartridge // http://www.pico-8.com\nversion 42\n__lua__\n${code}\n__gfx__\n${gfx}\n`;

function setUp(disk: Record<string, string>, editors: Record<string, string> = {}) {
  return new CartFiles({
    read: async (path) => (path in disk ? bytes(disk[path]) : undefined),
    write: async (path, written) => void (disk[path] = new TextDecoder().decode(written)),
    unsaved: (path) =>
      path in editors ? { text: editors[path], replace: async (text) => void (editors[path] = text) } : undefined,
    readSave: async () => undefined,
    writeSave: async () => {},
  });
}

/** The running cart changes its sprites from 11 to 22. */
const STORE = { path: CART, mode: 'replace', base: bytes(cart('x=1', '11')), bytes: bytes(cart('x=1', '22')) } as const;

test('reads unsaved text before what is on disk', async () => {
  expect(await setUp({ '/game/b.lua': 'old' }, { '/game/b.lua': 'new' }).read('/game/b.lua')).toEqual(bytes('new'));
});

test.each([
  '/other.p8l',
  '/game2/log.p8l',
  '/game/../log.p8l',
  '/game/sub/../../log.p8l',
  '/game/sub\\..\\..\\log.p8l',
])('refuses to write %s', async (path) => {
  const disk = {};
  await expect(setUp(disk).write(CART, { path, bytes: bytes('x'), mode: 'append' })).rejects.toThrow('own folder');
  expect(disk).toEqual({});
});

test('refuses a save slot that is a path', async () => {
  await expect(setUp({}).writeSave({ consoleId: 'a', slot: '../b' }, bytes(''))).rejects.toThrow('not a valid name');
});

test('a cart that stores its art keeps code that was saved since it started', async () => {
  const disk = { [CART]: cart('x=2', '11') };
  await setUp(disk).write(CART, STORE);
  expect(disk[CART]).toBe(cart('x=2', '22'));
});

test('with unsaved edits it stores into the editor, not onto the disk', async () => {
  const [disk, editors] = [{ [CART]: cart('x=1', '11') }, { [CART]: cart('x=3', '11') }];
  await setUp(disk, editors).write(CART, STORE);
  expect([disk[CART], editors[CART]]).toEqual([cart('x=1', '11'), cart('x=3', '22')]);
});

test("where both changed the art, the person's stays", async () => {
  const disk = { [CART]: cart('x=1', '33') };
  await expect(setUp(disk).write(CART, STORE)).rejects.toThrow('changes to gfx were left out');
  expect(disk[CART]).toBe(cart('x=1', '33'));
});

test('a slow disk gets what was written meanwhile in one go', async () => {
  const stored: string[] = [];
  const store = async (name: string, written: Uint8Array) =>
    void stored.push(`${name} ${new TextDecoder().decode(written)}`);
  const files = new CartFiles({
    read: async () => undefined,
    write: (_, written, mode) => store(mode, written),
    unsaved: () => undefined,
    readSave: async () => undefined,
    writeSave: ({ slot }, written) => store(slot, written),
  });
  const write = (mode: 'append' | 'replace', text: string) =>
    files.write(CART, { path: '/game/log.p8l', mode, bytes: bytes(text) });
  const save = (slot: string, text: string) => files.writeSave({ consoleId: 'pico8', slot }, bytes(text));

  await Promise.all([write('append', 'a'), save('x', '1'), write('append', 'b'), save('y', '2'), save('x', '3')]);
  await Promise.all([write('append', 'c'), write('replace', 'd'), write('append', 'e')]);
  expect(stored).toEqual(['append ab', 'x 3', 'y 2', 'replace de']);
});
