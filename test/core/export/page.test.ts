import { unzipSync } from 'fflate';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { decodeText, encodeText } from '../../../core/cart/text';
import { requireKind } from '../../../core/consoles/registry';
import { exportCart } from '../../../core/export/export-cart';
import { unpackArchive } from '../../../core/export/page/archive';
import { Pacer } from '../../../core/export/page/pacer';
import { PageHost } from '../../../core/export/page/page-host';
import { targetNamed } from '../../../core/export/targets';
import { NO_INPUT } from '../../../core/machine/input';
import { clockOf } from '../../../core/machine/session/clock';
import { decodePng } from '../../../core/media/png';
import { cartText } from '../consoles/pico8/formats/carts';

/** The first of `files` is the cart. Each file of the runtime holds its own name. */
async function exported(files: Record<string, string>, { as = '.html', minify = false } = {}) {
  const path = Object.keys(files)[0];
  const result = await exportCart({
    path,
    minify,
    target: targetNamed(as, requireKind(path).console)!,
    fetchFile: async (needed) => (needed in files ? encodeText(files[needed]) : undefined),
    readRuntime: async (name) => encodeText(name),
  });
  const html = decodeText(as === '.zip' ? unzipSync(result.bytes)['index.html'] : result.bytes);
  return { ...result, html, ...unpackArchive(/type="text\/plain">([^<]*)/.exec(html)![1]) };
}

describe('a page', () => {
  const game = {
    '/home/me/game/main.p8': cartText('#include ../lib.lua\nload("#two") reload(0,0,1,"data/art.p8") -- other.p8'),
    '/home/me/lib.lua': 'x = 1 -- one',
    '/home/me/game/two.p8': cartText('load("main") load("three.p8")'),
    '/home/me/game/three.p8': cartText('y = 2'),
    '/home/me/game/data/art.p8': cartText('not code load("other")'),
    '/home/me/game/other.p8': cartText(''),
  };

  test('holds the files that the game asks for, by paths that begin at the cart', async () => {
    const { files, manifest, worker } = await exported(game);
    expect([...files.keys()].sort()).toEqual(['../lib.lua', 'data/art.p8', 'main.p8', 'three.p8', 'two.p8']);
    expect(manifest).toMatchObject({ path: 'main.p8', title: 'main', byline: '' });
    expect(decodeText(worker)).toBe('page-pico8-lua.js');
  });

  test('minified, holds no include, and every cart that runs is minified', async () => {
    const { files, minified } = await exported(game, { minify: true });
    expect(files.has('../lib.lua')).toBe(false);
    expect(decodeText(files.get('three.p8')!)).toBe(cartText('y=2'));
    expect(minified.map(({ path }) => path.slice('/home/me/game/'.length))).toEqual(['main.p8', 'two.p8', 'three.p8']);
  });

  test('holds the carts that the code spells out, if it works out a name', async () => {
    const files = {
      'g/a.p8': cartText('\nload(split"b.p8,c.p8"[2])'),
      'g/b.p8': cartText(''),
      'g/c.p8': cartText(''),
      'g/d.p8': cartText(''),
    };
    const { sources, warnings } = await exported(files);
    expect(sources).toEqual(['g/a.p8', 'g/b.p8', 'g/c.p8']);
    expect(warnings).toMatchObject([{ file: 'g/a.p8', line: 5, code: 'computed-name' }]);
  });

  test('is refused for a fault in a cart that it loads', async () => {
    await expect(exported({ 'g/a.p8': cartText('load"b"'), 'g/b.p8': cartText('\nx=') })).rejects.toThrow(
      /^g\/b.p8:5: /,
    );
  });

  test('is refused for a language that we do not run', async () => {
    await expect(exported({ 'a.wren': '// script: wren\n' })).rejects.toThrow('a.wren:1: this cart is written in Wren');
  });

  test('keeps the title and the code as text', async () => {
    const title = '</title></script><!-- $& "é"';
    const { html, manifest } = await exported({ 'a.lua': `-- title: ${title}\n-- author: Us\nx="</script><!--"` });
    expect(manifest).toMatchObject({ title, byline: 'Us' });
    expect(html).toContain('<title>&#60;/title&#62;&#60;/script&#62;&#60;!-- $&#38; &#34;é&#34;</title>');
    expect(html.match(/<\/script|<!--/g)).toEqual(['</script', '</script']);
  });

  test.each([
    ['a.p8', cartText('', '__label__\n08\n'), [255, 0, 77, 255]],
    ['a.lua', 'x=1\n-- <SCREEN>\n-- 000:02\n-- </SCREEN>\n', [0xb1, 0x3e, 0x53, 255]],
  ])('shows the label of %s', async (name, text, second) => {
    const { label } = (await exported({ [name]: text })).manifest;
    expect([...decodePng(new Uint8Array(Buffer.from(label!.split(',')[1], 'base64')), '').rgba.subarray(4, 8)]).toEqual(
      second,
    );
  });

  test('is the same inside a zip', async () => {
    expect((await exported(game, { as: '.zip' })).html).toBe((await exported(game)).html);
  });
});

describe("the page's host", () => {
  const hostWith = (main: number, stored: [string, string][] = []) =>
    new PageHost({
      manifest: { title: 'Moon', console: { id: 'pico8' } },
      files: new Map([['main.p8', Uint8Array.of(main)]]),
      stored: new Map(stored),
      log: console,
    });

  test('keeps saves and new files over a new release, but not a changed copy of the old one', () => {
    const first = hostWith(1);
    first.writeSave('best', Uint8Array.of(200));
    first.writeFile('main.p8', Uint8Array.of(7), 'replace');
    first.writeFile('level.p8', Uint8Array.of(8), 'replace');
    const stored = first.takeChanges();
    const seenBy = (host: PageHost) =>
      [host.readSave('best'), host.readFile('main.p8'), host.readFile('level.p8')].map((bytes) => bytes?.[0]);
    expect(seenBy(hostWith(1, stored))).toEqual([200, 7, 8]);
    expect(seenBy(hostWith(2, stored))).toEqual([200, 2, 8]);
    expect(
      seenBy(
        hostWith(
          1,
          stored.map(([key]) => [key, '§']),
        ),
      ),
    ).toEqual([undefined, 1, undefined]);
    first.writeSave('best', Uint8Array.of(200));
    expect(first.takeChanges()).toEqual([]);
  });
});

describe('the pacer', () => {
  afterEach(() => void vi.useRealTimers());

  test('keeps the frame rate, reads input once a frame, and does not race after a pause', () => {
    vi.useFakeTimers();
    let slices = 0;
    const machine = {
      frame: 0,
      frameRate: 30,
      run: () => (++slices % 3 ? { kind: 'busy' } : (machine.frame++, { kind: 'frame' })),
    };
    const audience = { takeInput: vi.fn(() => NO_INPUT), framePresented: vi.fn(), finished: vi.fn() };
    const pacer = new Pacer(machine, clockOf(globalThis), audience, 70);
    pacer.resume();
    vi.advanceTimersByTime(990);
    expect([machine.frame, audience.takeInput.mock.calls.length]).toEqual([30, 30]);
    pacer.pause();
    vi.advanceTimersByTime(5000);
    pacer.resume();
    vi.advanceTimersByTime(990);
    expect(machine.frame).toBe(60);
    vi.advanceTimersByTime(5000);
    expect([machine.frame, audience.finished.mock.calls]).toEqual([70, [[undefined]]]);
  });
});
