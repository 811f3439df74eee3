import { joinBytes } from '../../core/cart/bytes';
import { decodeText, encodeText } from '../../core/cart/text';
import type { Random } from './random';

const EDGE_BYTES = [0, 1, 0x0a, 0x0d, 0x20, 0x7f, 0x80, 0xc3, 0xef, 0xfe, 0xff];
const NUMBERS = '0 -1 1 255 256 32767 32768 65536 999999 2147483648 4294967295 9007199254740993 1e308 1e999 0.5 NaN';
const WORDS = [
  ...NUMBERS.split(' '),
  ...'__proto__ constructor toString hasOwnProperty length null true [] {} " \' ` ${ \\ < > & , ; [ ] { } ( )'.split(
    ' ',
  ),
  ...['', ' ', '\t', '\n', '\r', '\r\n', '\0', '\u2028', '\ufeff', 'é', '🐱', '⬅️'],
];
const TOKEN = /\w+|\s+|[^]/gu;
const MOST_GROWTH = 60_000;

/** A few changes that know nothing of the format. */
export function mutateBytes(random: Random, original: Uint8Array): Uint8Array {
  let bytes = Uint8Array.from(original);
  for (let left = random.size(6); left > 0; left--) {
    // Headers are at the start.
    const at = random.oneIn(3) ? random.size(bytes.length) - 1 : random.below(bytes.length);
    const [head, length] = [bytes.subarray(0, at), random.size(300)];
    const from = random.below(bytes.length);
    random.pick([
      () => (bytes[at] ^= 1 << random.below(8)),
      () => (bytes[at] = random.below(256)),
      () => bytes.fill(random.pick(EDGE_BYTES), at, at + random.size(4)),
      () => (bytes = joinBytes([head, bytes.subarray(at + length)])),
      () => (bytes = joinBytes([head, random.bytes(length), bytes.subarray(at)])),
      () => (bytes = joinBytes([head, bytes.subarray(from, from + length), bytes.subarray(at)])),
      () => random.oneIn(3) && (bytes = head.slice()),
    ])();
  }
  return bytes;
}

/** A few changes to whole tokens and lines. `words` are those that mean something in the format. */
export function mutateText(random: Random, original: string, words: readonly string[] = []): string {
  let text = original;
  for (let left = random.size(4); left > 0; left--) {
    const byLine = random.oneIn(4);
    const parts = byLine ? text.split(/(?<=\n)/) : (text.match(TOKEN) ?? ['']);
    const at = random.below(parts.length);
    const word = random.pick(words.length > 0 && random.oneIn(2) ? words : WORDS) + (byLine ? '\n' : '');
    const stretch = parts.slice(at, at + random.size(6)).join('');
    const many = (part: string) => part.repeat(random.size(MOST_GROWTH / (part.length + 1)));
    const numbers = parts.flatMap((part, index) => (/^\d+$/.test(part) ? index : []));
    random.pick([
      () => (parts[at] = word),
      () => (parts[at] += word),
      () => (parts[at] = random.pick(parts)),
      () => (parts[random.pick(numbers) ?? at] = random.pick(NUMBERS.split(' '))),
      () => parts.splice(at, random.size(8)),
      () => parts.splice(random.below(parts.length), 0, stretch),
      () => parts.splice(at, 0, random.oneIn(2) ? many(random.pick([stretch, word])) : stretch),
    ])();
    text = parts.join('');
  }
  return text;
}

/** Mostly by tokens, and now and then by bytes. */
export function mutateTextFile(random: Random, bytes: Uint8Array, words?: readonly string[]): Uint8Array {
  if (random.oneIn(5)) return mutateBytes(random, bytes);
  const text = mutateText(random, decodeText(bytes), words);
  return random.oneIn(30) ? Buffer.from(`\ufeff${text}`, 'utf16le') : encodeText(text);
}

/** Puts a value of another shape somewhere in a JSON value. */
export function mutateJson(random: Random, value: unknown): unknown {
  const keys = typeof value === 'object' && value ? Object.keys(value) : [];
  if (keys.length === 0 || random.oneIn(6)) {
    const word = random.pick(WORDS);
    return random.pick([
      null,
      undefined,
      true,
      word,
      Number(word),
      [],
      {},
      [value],
      [null],
      { [word]: value },
      { toString: 1 },
    ]);
  }
  const key = random.pick(keys);
  return Object.assign(Array.isArray(value) ? [] : {}, value, { [key]: mutateJson(random, value![key]) });
}
