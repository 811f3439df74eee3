import type { Dialect } from './dialect';

const COMMON: Readonly<Record<string, string>> = {
  a: '\x07',
  b: '\b',
  t: '\t',
  n: '\n',
  v: '\v',
  f: '\f',
  r: '\r',
  '\\': '\\',
  '"': '"',
  "'": "'",
};
const CONTROL_CODES = '*#-|+^';
const ESCAPE = /\\(?:(\r\n?|\n\r?)|z[ \t-\r]*|x([\da-fA-F]{2})|(\d{1,3})|u\{([\da-fA-F]+)\})/y;

type Escape = { readonly end: number } & ({ readonly bytes: string } | { readonly error: string });

/** Reads the escape sequence whose backslash is at `at`. */
export function readEscape(text: string, at: number, dialect: Dialect): Escape {
  const letter = text.charAt(at + 1);
  const simple = (bytes: string): Escape => ({ end: at + 2, bytes });
  if (Object.hasOwn(COMMON, letter)) return simple(COMMON[letter]);
  if (dialect.shorthand && letter !== '' && CONTROL_CODES.includes(letter))
    return simple(String.fromCharCode(CONTROL_CODES.indexOf(letter) + 1));

  ESCAPE.lastIndex = at;
  const match = ESCAPE.exec(text);
  if (!match || (letter === 'u' && dialect.shorthand)) {
    const error = letter === 'x' ? 'hexadecimal digit expected' : 'invalid escape sequence';
    return { end: Math.min(at + 2, text.length), error };
  }
  const [, lineEnd, hex, decimal, codePoint] = match;
  const end = ESCAPE.lastIndex;
  if (hex) return { end, bytes: String.fromCharCode(parseInt(hex, 16)) };
  if (decimal)
    return Number(decimal) > 255
      ? { end, error: 'decimal escape too large' }
      : { end, bytes: String.fromCharCode(+decimal) };
  if (codePoint) {
    const value = parseInt(codePoint, 16);
    return value > 0x10ffff ? { end, error: 'UTF-8 value too large' } : { end, bytes: utf8Bytes(value) };
  }
  return { end, bytes: lineEnd ? '\n' : '' };
}

/** Unlike `TextEncoder`, Lua also encodes surrogates. */
export function utf8Bytes(codePoint: number): string {
  if (codePoint < 0x80) return String.fromCharCode(codePoint);
  const tailLength = codePoint < 0x800 ? 1 : codePoint < 0x10000 ? 2 : 3;
  const bytes = [((0xff80 >> tailLength) & 0xff) | (codePoint >> (6 * tailLength))];
  for (let i = tailLength - 1; i >= 0; i--) bytes.push(0x80 | ((codePoint >> (6 * i)) & 0x3f));
  return String.fromCharCode(...bytes);
}
