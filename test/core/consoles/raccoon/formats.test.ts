import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { applyEdits } from '../../../../core/cart/edits';
import { raccoon } from '../../../../core/consoles/raccoon/console';
import { bin, PATH, programOf } from './rig';

const [format] = raccoon.formats;
const encode = (text: string) => new TextEncoder().encode(text);
const stored = (changes: object = {}) =>
  encode(JSON.stringify({ display_name: 'Pond', version: 4, code: ['x = 1'], rom: {}, ...changes }, null, 2));
const textOf = (bytes: Uint8Array) => format.toText(bytes, PATH);
const romOf = (text: string) => programOf(text).program.cart.rom;
const save = (text: string, previous?: Uint8Array) => format.fromProgram(programOf(text).program, previous);
const savedText = (text: string, previous?: Uint8Array) => new TextDecoder().decode(save(text, previous));
const rowsIn = (text: string, name: string) => text.split(`// [${name}]`)[1].split('\n\n')[0].split('\n').slice(1);

describe('reading', () => {
  test('shows the code from line 1, and then the fields and the rows that hold something', () => {
    const text = textOf(stored({ rom: { spr: ['00'.repeat(60), '0000000021', 'F0'], mus: ['c0410000'] } }));
    expect(text).toMatch(/^x = 1\n\n\/\/ \[raccoon 1\].*\n\/\/ "display_name": "Pond"\n/);
    expect(rowsIn(text, 'sprites')).toEqual([`// 01: ${'120f'.padEnd(128, '0')}`]);
    expect(rowsIn(text, 'palette').slice(0, 2)).toEqual(['// 00: 000000 80', '// 01: ffffff 01']);
    expect(rowsIn(text, 'music')[0]).toBe('// 00: c0 41 00 00');
  });

  test('gives the three-byte colours of version 3 a fourth', () => {
    const text = textOf(stored({ version: 3, rom: { pal: ['102030405060'] } }));
    expect(rowsIn(text, 'palette').slice(0, 3)).toEqual(['// 00: 102030 00', '// 01: 405060 01', '// 02: fd4637 02']);
  });

  test('turns the counts and jumps of version 2 into flags', () => {
    // One sound and on to row 1; one and on to row 2; two and back to row 1.
    const text = textOf(stored({ version: 2, rom: { mus: ['05000040', '06000080', '47080040'] } }));
    expect(rowsIn(text, 'music').slice(1, 3)).toEqual(['// 01: c6 00 00 00', '// 02: 47 c8 00 00']);
  });

  test('keeps the sprites of an early bin that no longer fit', () => {
    const early = stored({ version: 2, rom: { spf: ['00'.repeat(192), '07'] } });
    expect(JSON.parse(savedText(`y = 2\n${textOf(early)}`, early))).toMatchObject({
      version: 4,
      rom: { spf_beyond: '07' },
    });
  });

  test('a byte-order mark, UTF-16 and CRLF make no difference', () => {
    const json = new TextDecoder().decode(stored());
    for (const bytes of [
      encode(`\ufeff${json}`),
      Buffer.from(`\ufeff${json}`, 'utf16le'),
      encode(json.replaceAll('\n', '\r\n')),
    ])
      expect(textOf(bytes)).toBe(textOf(stored()));
  });

  test.each([
    [encode(' '), 'the file is empty'],
    [Buffer.from('{\n"code": ["é"]}', 'latin1'), ':2: this line is in an old code page'],
    [encode('<html>'), 'not a JSON object'],
    [stored().subarray(0, 66), ':5: not valid JSON at "code[0]": unexpected end of string'],
    [encode('{"code": ["a"\n'), 'it ends too soon'],
    [encode('{"version": 4, "code": [],}'), 'not valid JSON'],
    [encode(`{"a":${'['.repeat(200_000)}`), 'nested too deeply'],
    [encode('{"code": [], "code": []}'), '"code" is there twice'],
    [stored({ version: undefined }), '"version" is missing'],
    [stored({ version: 5 }), ':3: "version" is 5, and Raccoon reads 2 to 4'],
    [stored({ version: '4' }), '"version" must be a number, not a string'],
    [stored({ code: 'x' }), '"code" must be a list of strings, not a string'],
    [stored({ code: ['x', 7] }), ':6: "code[1]" must be a string, not a number'],
    [stored({ rom: [] }), '"rom" must be an object, not a list'],
    [stored({ rom: { map: ['00', '0g'] } }), ':10: "rom.map[1]" has "g" at position 2'],
    [stored({ rom: { snd: ['000'] } }), '"rom.snd[0]" has an odd number of digits'],
    [stored({ rom: { pal: ['00'.repeat(65)] } }), '"rom.pal" has 65 bytes, and there is room for 64'],
  ])('refuses a malformed bin (%#)', (bytes, message) => {
    expect(() => textOf(bytes)).toThrow(message);
  });
});

describe('saving', () => {
  test('an unchanged bin keeps its bytes, whatever the editor did to its line ends', () => {
    const old = stored({ version: 2, code: ['a = 1  ', '', ''] });
    expect(save(textOf(old).replaceAll('\n', '\r\n'), old)).toBe(old);
  });

  test('a new bin is written as Raccoon writes it', () => {
    const text = savedText(raccoon.newCart('Pond'));
    const json = JSON.parse(text);
    expect(text).toBe(JSON.stringify(json, null, 2));
    expect(Object.keys(json)).toEqual(['display_name', 'version', 'code', 'rom']);
    const sizes = Object.entries<string[]>(json.rom).map(([key, rows]) => `${key} ${rows.length}×${rows[0].length}`);
    expect(sizes.join()).toBe('spr 192×64,map 256×64,pal 2×64,spf 6×64,snd 132×64,mus 8×64');
    expect([json.rom.spr[0].slice(8, 16), json.code.at(-1)]).toEqual(['90000009', '}']);
  });

  test('keeps unknown fields, their order and the style of the file', () => {
    const old = encode(
      '{\r\n\t"code": [], "id": 12345678901234567890, "version": 4, "rom": {"lbl": ["ff"]}, "x": {"y": [1]}}\r\n',
    );
    const text = `a = 1\n${textOf(old)}`;
    expect(savedText(text, old)).toMatch(
      /^\{\r\n\t"code": \[\r\n\t\t"a = 1"\r\n\t\],\r\n\t"id": 12345678901234567890,.*\}\r\n$/s,
    );
    expect(JSON.parse(savedText(text))).toMatchObject({ rom: { lbl: ['ff'] }, x: { y: [1] } });
  });

  test('code that looks like data stays code', () => {
    const code = bin('/*', '[music]', '00: 41 00 00 00', '*/').trimEnd().split('\n');
    const json = JSON.parse(savedText(textOf(stored({ code }))));
    expect([json.code, json.rom.mus[0]]).toEqual([code, '0'.repeat(64)]);
  });

  test('any code, name and data come back', () => {
    const text = fc.string({ unit: 'binary' }).map((line) => line.replace(/[\r\n]/g, ''));
    fc.assert(
      fc.property(
        fc.array(text),
        fc.string({ unit: 'binary' }),
        fc.uint8Array({ minLength: 256, maxLength: 256 }),
        (lines, name, bytes) => {
          const [code, rows] = [[...lines, 'end'], Buffer.from(bytes).toString('hex').match(/.{64}/g)!];
          const json = JSON.parse(
            savedText(textOf(stored({ code, display_name: name, rom: { spr: rows, mus: rows } }))),
          );
          expect([json.code, json.display_name, json.rom.spr.slice(0, 8), json.rom.mus]).toEqual([
            code,
            name,
            rows,
            rows,
          ]);
        },
      ),
      { numRuns: 20 },
    );
  });

  test.each([
    [bin('', '[music]', '03: 41 0x 00 00'), ':4: row 3 of [music] has "x", which is no hexadecimal digit'],
    [bin('', '[music]', '03: 41'), ':4: row 3 of [music] has 2 digits instead of 8'],
    [bin('', '[music]', '03: 41000000', '03: 42000000'), ':5: row 3 of [music] is there twice'],
    [bin('', '[music]', '64: 41000000'), ':4: [music] has no row 64'],
    [`${bin('', '[music]')}x = 1`, ':4: this is no row of [music]; code goes above the data'],
    [bin('', '[music]', '[music]'), ':4: the section [music] is there twice'],
    [bin('', '[musik]'), ':3: a bin has no section [musik]'],
    [bin('', 'title: Pond'), ':3: this is no field'],
    [bin('', '"version": 3'), ':3: the field "version" is written on saving'],
    [bin('', '"rom": {"spr": []}'), ':3: the field "rom" must be'],
    ['x = 1\n// [racoon 1]\n// [music]\n', ':3: the data must begin with the line // [raccoon 1]'],
  ])('names a damaged line, and does not save it (%#)', (text, message) => {
    expect(programOf(text).program.problems).toHaveLength(1);
    expect(() => save(text)).toThrow(message);
  });

  test('a later version of the text is not misread', () => {
    expect(() => programOf('// [raccoon 2]')).toThrow(':1: its data is in version 2 of the text form');
  });
});

describe('editing the data', () => {
  const { editsFor } = raccoon.editing;

  test.each([0x0004, 0x17ff, 0x1800, 0x3805, 0x3840, 0x3902, 0x4a7f])('a byte at %i is one line, and back', (at) => {
    const text = raccoon.newCart('Pond');
    const rom = romOf(text);
    rom[at] ^= 1;
    const edits = editsFor(text, rom);
    expect(edits.map((edit) => edit.text.trim().split('\n').length)).toEqual([1]);
    const edited = applyEdits(text, edits);
    expect(romOf(edited)).toEqual(rom);
    expect(applyEdits(edited, editsFor(edited, romOf(text)))).toBe(text);
  });

  test.each(['x = 1', bin('x = 1', '[map]').trimEnd(), raccoon.newCart('a').replaceAll('\n', '\r\n')])(
    'any text takes any data (%#)',
    (text) => {
      const rom = romOf(text).map((byte, at) => (at < 0x4a80 && at % 97 === 0 ? at : byte));
      const { cart } = programOf(applyEdits(text, editsFor(text, rom))).program;
      expect([cart.rom, cart.problems]).toEqual([rom, []]);
    },
  );
});
