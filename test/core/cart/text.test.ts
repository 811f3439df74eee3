import fc from 'fast-check';
import { expect, test } from 'vitest';
import { decodeText, encodeText } from '../../../core/cart/text';

const TEXT = 'a="♥🐱"\r\n';
const utf16 = (text: string) => Buffer.from(text, 'utf16le');

test.each([
  ['UTF-8', Buffer.from(TEXT)],
  ['UTF-8 with a mark', Buffer.from(`\ufeff${TEXT}`)],
  ['UTF-16LE', utf16(TEXT)],
  ['UTF-16LE with a mark', utf16(`\ufeff${TEXT}`)],
  ['UTF-16BE', utf16(TEXT).swap16()],
  ['UTF-16BE with a mark', utf16(`\ufeff${TEXT}`).swap16()],
])('%s is read, and written as it was', (_, bytes) => {
  expect(decodeText(bytes)).toBe(TEXT);
  expect([...encodeText(TEXT, bytes)]).toEqual([...bytes]);
});

test('bytes that are not UTF-8 survive among those that are', () => {
  const parts = fc.array(
    fc.oneof(
      fc.uint8Array(),
      fc.constantFrom('♥', '🐱', '\ufffd').map((text) => Buffer.from(text)),
    ),
  );
  fc.assert(
    fc.property(parts, (chunks) => {
      const bytes = Buffer.concat([Buffer.from('--'), ...chunks]);
      expect([...encodeText(decodeText(bytes), bytes)]).toEqual([...bytes]);
    }),
    { seed: 8, numRuns: 500 },
  );
});
