import { expect, test } from 'vitest';
import { requireKind } from '../../../core/consoles/registry';
import { decode, fromHexText, toHexText } from '../../../webviews/memory/decoding';

const values = (cart: string, bytes: number[], size: number) =>
  Object.fromEntries(
    decode(requireKind(cart).console.memory, Uint8Array.from(bytes), size).map(({ name, value }) => [name, value]),
  );

test('a selection is decoded as each type, low byte first', () => {
  expect(values('a.p8', [0x00, 0x80, 0xfe, 0xff], 4)).toEqual({
    u8: '0, 128, 254, 255',
    s8: '0, -128, -2, -1',
    u16: '32768, 65534',
    s16: '-32768, -2',
    u32: '4294868992',
    s32: '-98304',
    '16.16': '-1.5',
    text: '·█◜◝',
  });
});

test('a short selection borrows the next bytes, as far as there are any', () => {
  expect(values('a.tic', [0x41, 0x87, 0], 1)).toMatchObject({ u8: '65', u16: '34625', u32: '', text: 'A' });
  expect(values('a.tic', [0x41, 0x87], 2).text).toBe('A·');
});

test.each(['0a ff 01', '0AFF01\r\n', '\ufeff0x0a, 0xff,\t0x1'])('%j can be pasted', (text) => {
  expect(toHexText(fromHexText(text))).toBe('0a ff 01');
});

test.each([
  ['0a fg', '"fg"'],
  ['abc', '"abc"'],
  [' ', 'no hex'],
])('%j cannot', (text, message) => {
  expect(() => fromHexText(text)).toThrow(message);
});
