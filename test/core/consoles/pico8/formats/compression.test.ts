import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { bytesToString, stringToBytes } from '../../../../../core/cart/text';
import { packCode, unpackCode } from '../../../../../core/consoles/pico8/formats/compression/code-block';
import { CopyFinder } from '../../../../../core/consoles/pico8/formats/compression/copy-finder';
import { DamagedCode } from '../../../../../core/consoles/pico8/formats/compression/damaged-code';
import { noise, SEEDED } from './carts';

const oldBlock = (size: number, ...body: number[]) => Uint8Array.of(...stringToBytes(':c:\0'), 0, size, 0, 0, ...body);

describe('pxa', () => {
  // Worked out from the format: "a" by rank 97 (1 110 100011), then 15 bytes from 1 back (0 11 00000, 111 101).
  const SIXTEEN_AS = Uint8Array.of(0, 0x70, 0x78, 0x61, 0, 16, 0, 11, 0b00010111, 0b00011011, 0b10111100);

  test('has the bits that the format lays down', () => {
    expect(unpackCode(SIXTEEN_AS)).toBe('a'.repeat(16));
    expect(packCode('a'.repeat(16))).toEqual(SIXTEEN_AS);
  });

  test('gives back any mix of words, repeats and noise', () => {
    const part = fc.oneof(
      fc.constantFrom('function ', 'end\n', 'local x=', '\0', '\xff', ':c:'),
      fc.tuple(fc.string({ minLength: 1 }), fc.nat(200)).map(([text, times]) => text.repeat(times)),
      fc.tuple(fc.nat(1500), fc.nat(3)).map(([size, seed]) => bytesToString(noise(size, seed))),
    );
    fc.assert(
      fc.property(fc.array(part, { maxLength: 20 }), (parts) => {
        expect(unpackCode(packCode(parts.join('')))).toBe(parts.join(''));
      }),
      { ...SEEDED, numRuns: 300 },
    );
  });

  test('holds the longest code, and copies from far back', () => {
    const code = bytesToString(noise(4000)).padEnd(32000, 'ab').repeat(3).slice(0, 0xffff);
    const block = packCode(code);
    expect(unpackCode(block)).toBe(code);
    expect(block.length).toBeLessThan(9000);
  });

  test('takes the furthest of equal copies, as the console does', () => {
    const finder = new CopyFinder(stringToBytes('abcd1abcd2abcd3'));
    expect(finder.bestAt(10)).toMatchObject({ distance: 10, length: 4 });
  });

  test('is not used where plain bytes are shorter', () => {
    expect(bytesToString(packCode('x=1'))).toBe('x=1');
    expect(unpackCode(stringToBytes('x=1\0junk'))).toBe('x=1');
  });

  test('that is cut short is refused', () => {
    expect(() => unpackCode(SIXTEEN_AS.subarray(0, 10))).toThrow('it ends too soon');
  });
});

describe('the old compression', () => {
  test('has common characters, escaped ones and copies', () => {
    expect(unpackCode(oldBlock(8, 13, 14, 0, 0x22, 0x3c, 0x23, 1))).toBe('ab"ab"a\n');
  });

  test('keeps the 60 fps fallback that old consoles appended', () => {
    const text = 'x=1\nif(_update60)_update=function()_update60()_update60()end';
    const code = stringToBytes(text);
    expect(unpackCode(oldBlock(code.length, ...[...code].flatMap((byte) => [0, byte])))).toBe(text);
  });

  test('is refused if it copies from before its start', () => {
    expect(() => unpackCode(oldBlock(4, 13, 0x3c, 0x05))).toThrow('before its start');
  });
});

test('any block either unpacks to the size it claims or is called damaged', () => {
  fc.assert(
    fc.property(fc.constantFrom('\0pxa', ':c:\0'), fc.nat(60), fc.nat(), (magic, size, seed) => {
      const block = Uint8Array.of(...stringToBytes(magic), 0, size, 0, 48, ...noise(40, seed));
      let code;
      try {
        code = unpackCode(block);
      } catch (error) {
        return error instanceof DamagedCode;
      }
      return code.length === size || code.length === size - 1;
    }),
    { ...SEEDED, numRuns: 1000 },
  );
});
