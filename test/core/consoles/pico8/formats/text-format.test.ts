import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { romEdits, withRom } from '../../../../../core/consoles/pico8/formats/with-rom';
import { ROM_SIZE } from '../../../../../core/consoles/pico8/memory-map';
import { readLabel } from '../../../../../core/consoles/pico8/formats/parse';
import { bodyOf, tabsOf } from '../../../../../core/consoles/pico8/formats/sections';
import { cartText, HEAD, linkText, noise, parseText, SEEDED } from './carts';

const row = (digits: string, length: number) => `${digits.padEnd(length, '0')}\n`;
const FULL = cartText(
  'a=1\n-->8\nb=2',
  [
    `__gfx__\n${row('12', 128)}${row('00f', 128)}`,
    `__label__\n${row('7v', 128)}\n`,
    `__gff__\n${row('0081', 256)}`,
    `__map__\n${row('', 256)}${row('12ab', 256)}`,
    `__sfx__\n${row('010203043fd65', 168)}`,
    '__music__\n05 01024344\n\n',
    '__meta:title__\nMoth\n',
    '__future__\nanything\n',
  ].join(''),
);
const problemsOf = (text: string) => parseText(text).problems.map(({ line, code }) => `${line} ${code}`);

describe('a .p8 file', () => {
  test('lists its sections, known or not', () => {
    expect(parseText(FULL).sections.map(({ name, kind }) => `${name} ${kind}`)).toEqual([
      'lua code',
      ...['gfx', 'label', 'gff', 'map', 'sfx', 'music'].map((name) => `${name} data`),
      'meta:title other',
      'future other',
    ]);
    expect(problemsOf(FULL)).toEqual([]);
  });

  test.each([
    ['sprites, left pixel low', 0x0000, [0x21]],
    ['the second row of sprites', 0x0040, [0x00, 0x0f]],
    ['flags', 0x3000, [0x00, 0x81]],
    ['the map', 0x2080, [0x12, 0xab]],
    ['a note with a custom instrument', 0x3200, [0x7f, 0xdd]],
    ["a sound's settings", 0x3240, [1, 2, 3, 4]],
    ['a pattern with its flags', 0x3100, [0x81, 0x02, 0xc3, 0x44]],
    ['silence in a pattern that is left out', 0x3104, [0x41, 0x42, 0x43, 0x44]],
  ])('loads %s', (_, address, bytes) => {
    expect([...parseText(FULL).rom.subarray(address, address + bytes.length)]).toEqual(bytes);
  });

  test('has hidden colours in its label', () => {
    const { file, sections } = parseText(FULL);
    expect([...readLabel(file, sections).subarray(0, 3)]).toEqual([7, 31, 0]);
  });

  test('has tabs', () => {
    const tabs = tabsOf(FULL, bodyOf(parseText(FULL).sections[0]));
    expect(tabs.map(({ start, end }) => FULL.slice(start, end))).toEqual(['a=1\n', 'b=2\n']);
  });

  test.each([
    ['CRLF', FULL.replaceAll('\n', '\r\n')],
    ['CR', FULL.replaceAll('\n', '\r')],
    ['trailing spaces', FULL.replaceAll('\n', ' \n')],
    ['capital digits', FULL.replace('12ab', '12AB')],
    ['a blank first line', `\n${FULL}`],
    ['no last line end', FULL.trimEnd()],
  ])('reads the same with %s', (_, text) => {
    const { cart, source, problems } = linkText(text);
    expect(cart.rom).toEqual(parseText(FULL).rom);
    expect(source.text.trim().split(/\s+/)).toEqual(['a=1', '-->8', 'b=2']);
    expect(problems).toEqual([]);
  });

  test.each(['__index__=1', ' __gfx__'])('keeps the code %j in its code', (code) => {
    expect(linkText(cartText(`t=[[\n${code}\n]]`)).source.text).toBe(`t=[[\n${code}\n]]\n`);
  });
});

describe('a damaged .p8 file', () => {
  test('that is cut in a row says so', () => {
    expect(parseText(cartText('', '__gfx__\n0123')).problems).toMatchObject([
      { line: 6, severity: 'warning', message: expect.stringContaining('truncated') },
    ]);
  });

  test('names the column of a bad digit', () => {
    expect(parseText(cartText('', `__gfx__\n${row('01z', 128)}`)).problems).toMatchObject([
      { line: 6, column: 3, code: 'damaged-row' },
    ]);
  });

  test.each([
    [HEAD, '1 no-sections'],
    ['print(1)\n', '1 missing-header'],
    [cartText('', `__gff__\n${row('', 256).repeat(3)}`), '8 damaged-row'],
    [cartText('', `__gfx__\n${row('', 129)}`), '6 damaged-row'],
  ])('gets a warning (%#)', (text, problem) => expect(problemsOf(text)).toEqual([problem]));

  test.each([
    ['', 'the file is empty'],
    ['\udc89PNG\r\n', 'end its name in .p8.png'],
    ['PK\x03\x04\0\0', 'it is not text'],
    ['<!doctype html>\n<p>Not found</p>', 'it does not start with'],
    ['pico-8 cart', 'it does not start with'],
  ])('is refused if it is %j', (text, cause) => {
    expect(() => parseText(text)).toThrow(new RegExp(`^/g/cart.p8: not a PICO-8 cart: .*${cause}`));
  });
});

describe('writing data into a .p8 file', () => {
  test('changes only the row that differs', () => {
    const { rom } = parseText(FULL);
    expect(romEdits(FULL, rom)).toEqual([]);
    rom[0x2081] = 0xcd;
    expect(withRom(FULL, rom)).toBe(FULL.replace('12ab', '12cd'));
  });

  test("adds a section in the console's order, with the file's line ends", () => {
    const crlf = (text: string) => text.replaceAll('\n', '\r\n');
    const text = crlf(cartText('a=1', '__meta:note__\nhi\n'));
    const { rom } = parseText(text);
    rom[0x3000] = 1;
    expect(withRom(text, rom)).toBe(crlf(cartText('a=1', `__gff__\n${row('01', 256)}__meta:note__\nhi\n`)));
  });

  test('gives back any bytes, and keeps the code', () => {
    const starts = fc.constantFrom(FULL, cartText('a=1'), cartText('a=1').trimEnd(), FULL.replaceAll('\n', '\r\n'));
    const patches = fc.array(fc.record({ at: fc.nat(ROM_SIZE - 1), size: fc.nat(3000), seed: fc.nat() }));
    fc.assert(
      fc.property(starts, patches, (text, changes) => {
        const { cart, source } = linkText(text);
        for (const { at, size, seed } of changes) cart.rom.set(noise(Math.min(size, ROM_SIZE - at), seed), at);
        const after = linkText(withRom(text, cart.rom));
        expect(Buffer.compare(after.cart.rom, cart.rom)).toBe(0);
        expect([after.source.text, after.problems]).toEqual([source.text, []]);
      }),
      SEEDED,
    );
  });
});
