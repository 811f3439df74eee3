import fc from 'fast-check';
import { encode } from 'fast-png';
import { expect, test } from 'vitest';
import { decodePng, encodePng } from '../../../core/media/png';

const size = { width: 2, height: 1 };

test('any pixels come back, also the colour of those that are clear', () => {
  fc.assert(
    fc.property(fc.uint8Array({ minLength: 8, maxLength: 8 }), (rgba) => {
      expect(decodePng(encodePng({ ...size, rgba }), 'p', size).rgba).toEqual(rgba);
    }),
    { seed: 8 },
  );
});

const palette = [
  [1, 2, 3],
  [4, 5, 6],
];

test.each([
  ['grey', { channels: 1, data: Uint8Array.of(1, 2) }, [1, 1, 1, 255, 2, 2, 2, 255]],
  ['grey with alpha', { channels: 2, data: Uint8Array.of(1, 2, 3, 4) }, [1, 1, 1, 2, 3, 3, 3, 4]],
  ['RGB', { channels: 3, data: Uint8Array.of(1, 2, 3, 4, 5, 6) }, [1, 2, 3, 255, 4, 5, 6, 255]],
  ['16-bit', { channels: 1, depth: 16, data: Uint16Array.of(0x100, 0xffff) }, [1, 1, 1, 255, 255, 255, 255, 255]],
  ['indexed', { channels: 1, palette, data: Uint8Array.of(1, 0) }, [4, 5, 6, 255, 1, 2, 3, 255]],
  ['1-bit grey', { channels: 1, depth: 1, data: Uint8Array.of(0x40) }, [0, 0, 0, 255, 255, 255, 255, 255]],
] as const)('a picture that is %s reads as RGBA', (_, image, rgba) => {
  expect([...decodePng(encode({ ...size, ...image }), 'p', size).rgba]).toEqual(rgba);
});

test('a changed byte is noticed', () => {
  const bytes = encodePng({ ...size, rgba: new Uint8Array(8) });
  bytes[bytes.length - 18] ^= 1;
  expect(() => decodePng(bytes, 'p', size)).toThrow('p: the PNG picture is truncated or damaged');
});
