import { expect, test } from 'vitest';
import { encodeText } from '../../../core/cart/text';
import { CartChanges } from '../../../core/debug/cart-changes';

const cart = (code = 'x=1', gfx = '00') =>
  `pico-8 cartridge // http://www.pico-8.com\nversion 42\n__lua__\n#include lib.lua\n${code}\n__gfx__\n${gfx}\n`;
const [NOTHING, CODE, DATA] = [
  { code: false, data: false },
  { code: true, data: false },
  { code: false, data: true },
];

async function running(
  disk: Record<string, string> = { '/g.p8': cart(), '/lib.lua': 'y=1' },
  edits: Record<string, string> = {},
) {
  const changes = new CartChanges(Object.keys(disk)[0], {
    read: async (path) => (path in disk ? encodeText(disk[path]) : undefined),
    write: async (path, bytes) => void (disk[path] = new TextDecoder().decode(bytes)),
    unsaved: (path) =>
      path in edits ? { text: edits[path], replace: async (text) => void (edits[path] = text) } : undefined,
    readSave: async () => undefined,
    writeSave: async () => {},
  });
  await changes.reset();
  return { changes, disk, edits };
}

test('code counts once it is saved, and data at once', async () => {
  const { changes, disk, edits } = await running();
  edits['/g.p8'] = cart('x=2');
  expect([await changes.take('edit'), await changes.take('disk')]).toEqual([NOTHING, NOTHING]);
  edits['/g.p8'] = cart('x=2', '0000');
  expect(await changes.take('edit')).toEqual(NOTHING);
  edits['/g.p8'] = cart('x=2', '07');
  expect([await changes.take('edit'), await changes.take('edit')]).toEqual([DATA, NOTHING]);
  disk['/g.p8'] = edits['/g.p8'];
  expect([await changes.take('save'), await changes.take('disk'), await changes.take('save')]).toEqual([
    CODE,
    NOTHING,
    NOTHING,
  ]);
  changes.doubtCode();
  expect([await changes.take('disk'), await changes.take('save')]).toEqual([NOTHING, CODE]);
});

test('included and required files are followed, also new ones', async () => {
  const { changes, disk } = await running();
  disk['/lib.lua'] = 'y=2';
  expect(await changes.take('disk')).toEqual(CODE);
  disk['/g.p8'] = cart('#include more/new.lua');
  await changes.take('disk');
  expect([...changes.paths]).toEqual(['/g.p8', '/lib.lua', '/more/new.lua']);

  const tic = await running({ '/t.lua': '-- script: lua\nrequire("m")\nfunction TIC() end', '/m.lua': 'y=1' });
  tic.disk['/m.lua'] = 'y=2';
  expect([await tic.changes.take('disk'), tic.changes.paths.has('/m.lua')]).toEqual([CODE, true]);
});

test("the cart's own writes are no change, and hide none of a person's", async () => {
  const { changes, edits } = await running();
  await changes.cartWorkspace.read('/g.p8');
  await changes.cartWorkspace.write('/g.p8', encodeText(cart('x=1', '11')), 'replace');
  await changes.cartWorkspace.write('/lib.lua', encodeText('y=9'), 'replace');
  expect(await changes.take('disk')).toEqual(NOTHING);
  edits['/g.p8'] = cart('x=2', '11');
  await changes.cartWorkspace.unsaved('/g.p8')!.replace(cart('x=2', '22'));
  expect(await changes.take('edit')).toEqual(NOTHING);
  edits['/g.p8'] = cart('x=2', '2277');
  await changes.cartWorkspace.unsaved('/g.p8')!.replace(cart('x=2', '3377'));
  expect(await changes.take('edit')).toEqual(DATA);
});

test("the cart's write is not held up by a look at the files, nor seen by it", async () => {
  const { changes, disk } = await running();
  await changes.cartWorkspace.read('/g.p8');
  const looking = changes.take('disk');
  void changes.cartWorkspace.write('/g.p8', encodeText(cart('x=1', '11')), 'replace');
  expect(disk['/g.p8']).toBe(cart('x=1', '11'));
  expect([await looking, await changes.take('disk')]).toEqual([NOTHING, NOTHING]);
});

test('a cart that cannot be read is tried only when saved', async () => {
  const { changes, disk, edits } = await running();
  edits['/g.p8'] = '';
  expect(await changes.take('edit')).toEqual(NOTHING);
  disk['/g.p8'] = '';
  expect(await changes.take('disk')).toEqual(CODE);
});
