import { expect, test } from 'vitest';
import { decodeText } from '../../../../core/cart/text';
import { findForeignCharacters, fromP8scii, GLYPHS, toP8scii } from '../../../../core/consoles/pico8/charset';

test('each of the 256 codes has a text of its own that reads back', () => {
  const all = String.fromCharCode(...Array(256).keys());
  expect(new Set(GLYPHS).size).toBe(256);
  expect(toP8scii(fromP8scii(all))).toBe(all);
});

test.each(
  Object.entries({
    '¹': 1,
    ᶠ: 15,
    '▮': 16,
    '゜': 31,
    '○': 127,
    '█': 128,
    '⬇️': 131,
    '🅾️': 142,
    '❎': 151,
    あ: 154,
    ア: 204,
    '◝': 255,
  }),
)('%s is code %d', (glyph, code) => {
  expect(toP8scii(glyph)).toBe(String.fromCharCode(code));
  expect(GLYPHS[code]).toBe(glyph);
});

test('a variation selector may come or go', () => expect(toP8scii('⬅⬅\ufe0f♥\ufe0f')).toBe('\x8b\x8b\x87'));

test('the puny font is the capitals', () => expect(toP8scii('𝘢𝘻az')).toBe('AZaz'));

test('the single bytes of old carts are glyphs', () => expect(toP8scii(decodeText(Uint8Array.of(0x97)))).toBe('\x97'));

test('a foreign character is found, and stored as its UTF-8 bytes', () => {
  expect(findForeignCharacters('a♥é😀')).toEqual([
    { start: 2, end: 3 },
    { start: 3, end: 5 },
  ]);
  expect(toP8scii('é')).toBe('\xc3\xa9');
});
