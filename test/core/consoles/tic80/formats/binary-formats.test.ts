import { zlibSync } from 'fflate';
import fc from 'fast-check';
import { GifWriter } from 'omggif';
import { describe, expect, test } from 'vitest';
import { likelihoodOf } from '../../../../../core/consoles/registry';
import { BANK, bytesOf } from '../../../../../core/consoles/tic80/banks';
import { TIC80_DIALECT } from '../../../../../core/consoles/tic80/dialect';
import { withRom } from './with-rom';
import { decodePng, encodePng } from '../../../../../core/media/png';
import { readPngChunks } from '../../../../../core/media/png-chunks';
import { block, chunk, edit, load, store, tic } from './carts';

const start = (bytes: Uint8Array, bank: number, part: keyof typeof BANK, count: number) => [
  ...bytesOf(load(bytes).cart.rom, bank, BANK[part]).subarray(0, count),
];

describe('reading a .tic', () => {
  test('puts short chunks in their banks, and fills them up with zeros', () => {
    const bytes = tic(chunk(4, [1, 2], 7), chunk(1, [0x21]), chunk(5, 'x=1'));
    expect(start(bytes, 7, 'map', 3)).toEqual([1, 2, 0]);
    expect(load(bytes).cart.file.text).toContain(`x=1\n${block('TILES', `000:12${'0'.repeat(62)}`)}-- <MAP7>\n`);
  });

  test('joins code from the highest bank down, with size 0 for 64 KiB', () => {
    expect(load(tic(chunk(5, 'b'), chunk(5, 'a'.repeat(65536), 1))).source.text).toBe(`${'a'.repeat(65536)}b`);
  });

  test('takes compressed code without its checksum, and a last chunk of one byte', () => {
    const bytes = tic(chunk(16, zlibSync(Buffer.from('cls(3)')).subarray(0, -4)), Uint8Array.of(17));
    expect(load(bytes).source.text).toBe('cls(3)');
    expect(start(bytes, 0, 'palettes', 3)).toEqual([0x1a, 0x1c, 0x2c]);
    const waves = start(bytes, 0, 'waveforms', 48);
    expect([waves[3], waves[4], waves[16], waves[24], waves[40]]).toEqual([0, 0xff, 0x10, 0xef, 0x10]);
  });

  test('gives a cart without a palette the old one, and turns old volumes into commands', () => {
    const bytes = tic(chunk(13, [0x34, 0x80, 0x60, 0x31, 0, 0]));
    expect(start(bytes, 0, 'palettes', 3)).toEqual([0x14, 0x0c, 0x1c]);
    expect(start(bytes, 0, 'patterns', 6)).toEqual([0xc4, 0x9c, 0x60, 0x31, 0, 0]);
  });

  test('draws an old GIF cover in the nearest colours', () => {
    const gif = new Uint8Array(4096);
    const writer = new GifWriter(gif, 240, 136, { palette: [0x000000, 0xd04040] });
    const pixels = Array.from({ length: 240 * 136 }, (_, at) => Number(at === 1));
    writer.addFrame(0, 0, 240, 136, pixels);
    expect(start(tic(chunk(3, gif.subarray(0, writer.end()))), 0, 'screen', 2)).toEqual([0x60, 0]);
  });

  test.each([
    ['JavaScript', '// <PALETTE>', chunk(5, '// script: js\n')],
    ['Python', '# <LANG>\n# 000:14\n', chunk(20, [20])],
  ])('shows %s with its own comments', (name, data, marker) => {
    const { cart } = load(tic(marker));
    expect(cart.language).toBe(name);
    expect(cart.file.text).toContain(data);
    expect(cart.problems).toEqual([]);
  });

  test.each([
    [tic(), 'a.tic: not a TIC-80 cart: the file is empty'],
    [new Uint8Array(64), 'only zeros'],
    [tic(chunk(5, 'x=1'), chunk(4, [1, 2, 3])).subarray(0, -1), /offset 7 .* needs 3 bytes, and 2 are left/],
    [tic(chunk(5, 'x=1'), Uint8Array.of(4, 9)), /offset 7 .* inside its header/],
    [tic(chunk(17), chunk(16, 'not zlib')), /offset 4 .* does not decompress/],
  ])('refuses damage, %#', (bytes, message) => expect(() => load(bytes)).toThrow(message));
});

describe('saving a .tic', () => {
  const others = [chunk(27, 'mystery', 3), chunk(13, [0x34, 0, 0, 0, 0]), chunk(3, 'no gif'), chunk(17), chunk(7)];
  const code = 'a="\xe9\xff" b="\xc3\xa9\xef\x9e\x80"\n-- <MAP>\nn=1';

  test('changes nothing but what was edited', () => {
    const around = (middle: string) => tic(others[0], chunk(5, middle), ...others.slice(1));
    const saved = edit(around(code), (text) => text.replace('n=1', 'n=22'));
    expect(saved).toEqual(around(code.replace('n=1', 'n=22')));
  });

  test('gives the running cart the bytes that are stored', () => {
    expect(TIC80_DIALECT.toBytes(load(tic(chunk(5, code))).source.text)).toBe(code);
  });

  test('without an edit gives the same bytes, whatever the chunks hold', () => {
    const anyChunk = fc.tuple(fc.nat(31), fc.uint8Array({ minLength: 1, maxLength: 200 }), fc.nat(7));
    const carts = fc.array(
      anyChunk.map(([type, data, bank]) => chunk(type === 16 ? 5 : type, data, bank)),
      { minLength: 1 },
    );
    fc.assert(
      fc.property(carts, fc.uint8Array(), (chunks, anyCode) => {
        const bytes = tic(...chunks, chunk(5, [...anyCode, 32], 7));
        expect(edit(bytes, (text) => text)).toEqual(bytes);
      }),
      { numRuns: 25 },
    );
  });

  test('keeps what follows a zero in the code', () => {
    expect(edit(tic(chunk(5, 'x=1\0secret')), (text) => `y${text}`)).toEqual(tic(chunk(5, 'yx=1\0secret')));
  });

  test('can blank what the defaults chunk fills', () => {
    const before = tic(chunk(17), chunk(5, 'x=1'));
    const rom = load(before).cart.rom.slice();
    bytesOf(rom, 0, BANK.waveforms).fill(0);
    bytesOf(rom, 0, BANK.palettes).fill(0, 3);
    expect(Buffer.from(load(edit(before, (text) => withRom(text, rom))).cart.rom).equals(rom)).toBe(true);
  });

  test('carries unknown chunks through the text alone', () => {
    const copy = store('b.tic', load(tic(...others)).cart.file.text);
    expect(Buffer.from(copy).includes(Buffer.concat([others[0], others[4]]))).toBe(true);
  });

  test.each([65535, 65536, 65537, 524288])('splits %i bytes of code', (size) => {
    const text = `--${'x'.repeat(size - 3)}y`;
    expect(load(store('a.tic', text)).source.text === text).toBe(true);
  });

  test.each([
    ['-'.repeat(524289), 'a.tic:1: the code has 524289 bytes'],
    [`x=1\n${block('WAVES', '000:zz')}`, 'a.tic:3: this <WAVES> row has "z"'],
    [`x=1\n${block('WAVES')}y=2`, 'a.tic:5: this line is ignored'],
  ])('refuses what would be lost, %#', (text, message) => expect(() => store('a.tic', text)).toThrow(message));
});

describe('a .png cart', () => {
  const text = `x=1\n${block('TILES', `001:${'3'.repeat(64)}`)}${block('PALETTE', `000:${'12'.repeat(48)}`)}`;
  const png = store('a.png', text);
  const ordinary = encodePng({ width: 9, height: 9, rgba: new Uint8Array(324).fill(200) });

  test('reads back from its chunk, and from its pixels alone', () => {
    expect(readPngChunks(png, '').map(({ name }) => name)).toEqual(['IHDR', 'IDAT', 'caRt', 'IEND']);
    expect(load(png, 'a.png').cart.file.text).toBe(text);
    expect(load(encodePng(decodePng(png, '')), 'a.png').cart.file.text).toBe(text);
    expect(load(png, 'a.tic').cart.file.text).toBe(text);
  });

  test("keeps another's picture and notes", () => {
    const picture = decodePng(png, '');
    const rgba = picture.rgba.map((level, at) => level ^ (at % 4 === 0 ? 0x80 : 0));
    const theirs = encodePng({ ...picture, rgba, text: { Author: 'me' } });
    expect(edit(theirs, (same) => same, 'a.png')).toBe(theirs);
    const saved = edit(theirs, (old) => `y${old}`, 'a.png');
    expect(load(saved, 'a.png').source.text).toBe('yx=1');
    expect(decodePng(saved, '').text).toEqual({ Author: 'me' });
    expect(decodePng(saved, '').rgba.every((level, at) => level >> 4 === rgba[at] >> 4)).toBe(true);
  });

  test('is told from an ordinary or a damaged picture', () => {
    expect([png, ordinary].map((bytes) => likelihoodOf('a.png', bytes))).toEqual(['cart', 'no']);
    expect(() => load(ordinary, 'a.png')).toThrow('a.png: not a TIC-80 cart');
    expect(() => store('a.png', text, ordinary)).toThrow('not a TIC-80 cart');
    expect(() => load(png.subarray(0, 100), 'a.png')).toThrow('damaged at offset 33');
  });
});
