// The one place where a text file's bytes become a string, and a string becomes bytes.
//
// Old carts hold their glyphs as single bytes, which are not UTF-8. Such a byte reads as the lone surrogate
// U+DC00 + byte, which no valid text contains, so it can be told apart and written back as it was.

interface Encoding {
  readonly charset: 'utf-8' | 'utf-16le' | 'utf-16be';
  readonly hasByteOrderMark: boolean;
}

const UTF8: Encoding = { charset: 'utf-8', hasByteOrderMark: false };
const BYTE_ORDER_MARK = '\ufeff';
const RAW_BYTE_BASE = 0xdc00;
const RAW_BYTE = /([\udc80-\udcff])/u;

export function detectEncoding(bytes: Uint8Array): Encoding {
  const [first, second, third, fourth] = bytes;
  if (first === 0xef && second === 0xbb && third === 0xbf) return { charset: 'utf-8', hasByteOrderMark: true };
  if (first === 0xff && second === 0xfe) return { charset: 'utf-16le', hasByteOrderMark: true };
  if (first === 0xfe && second === 0xff) return { charset: 'utf-16be', hasByteOrderMark: true };
  // Code starts with ASCII, so UTF-16 without a mark shows by its zeros.
  if (first > 0 && second === 0 && third > 0 && fourth === 0) return { charset: 'utf-16le', hasByteOrderMark: false };
  if (first === 0 && second > 0 && third === 0 && fourth > 0) return { charset: 'utf-16be', hasByteOrderMark: false };
  return UTF8;
}

/** The text of a file, without its byte-order mark and with its line ends as they are. Never throws. */
export function decodeText(bytes: Uint8Array): string {
  const { charset, hasByteOrderMark } = detectEncoding(bytes);
  if (charset !== 'utf-8') return new TextDecoder(charset).decode(bytes);
  const body = hasByteOrderMark ? bytes.subarray(3) : bytes;
  const text = decodeUtf8(body);
  return text.includes('\ufffd') ? decodeKeepingRawBytes(body) : text;
}

/** The bytes of a text, in the encoding of the file `like`, or else in UTF-8. */
export function encodeText(text: string, like?: Uint8Array): Uint8Array {
  const { charset, hasByteOrderMark } = like ? detectEncoding(like) : UTF8;
  const marked = hasByteOrderMark ? BYTE_ORDER_MARK + text : text;
  return charset === 'utf-8' ? encodeUtf8(marked) : encodeUtf16(marked, charset === 'utf-16le');
}

/** The byte that `character` stands for, if it is one that `decodeText` could not read as UTF-8. */
export function rawByteOf(character: string): number | undefined {
  return RAW_BYTE.test(character) ? character.charCodeAt(0) - RAW_BYTE_BASE : undefined;
}

/** The line end that a text uses, going by its first. */
export function lineEndOf(text: string): string {
  return /\r\n?|\n/.exec(text)?.[0] ?? '\n';
}

/** A string with one character a byte. */
export function bytesToString(bytes: Uint8Array): string {
  let text = '';
  for (let at = 0; at < bytes.length; at += 0x2000) text += String.fromCharCode(...bytes.subarray(at, at + 0x2000));
  return text;
}

export function stringToBytes(text: string): Uint8Array {
  const bytes = new Uint8Array(text.length);
  for (let at = 0; at < text.length; at++) bytes[at] = text.charCodeAt(at);
  return bytes;
}

function decodeUtf8(bytes: Uint8Array): string {
  return new TextDecoder('utf-8', { ignoreBOM: true }).decode(bytes);
}

/** A run of well-formed sequences of two, three or four bytes (RFC 3629), or else one stray byte. */
const SEQUENCES_OR_STRAY =
  /((?:[\xc2-\xdf][\x80-\xbf]|(?:\xe0[\xa0-\xbf]|\xed[\x80-\x9f]|[\xe1-\xec\xee\xef][\x80-\xbf])[\x80-\xbf]|(?:\xf0[\x90-\xbf]|[\xf1-\xf3][\x80-\xbf]|\xf4[\x80-\x8f])[\x80-\xbf]{2})+)|[\x80-\xff]/g;

function decodeKeepingRawBytes(bytes: Uint8Array): string {
  return bytesToString(bytes).replace(SEQUENCES_OR_STRAY, (match, sequences?: string) =>
    sequences ? decodeUtf8(stringToBytes(sequences)) : String.fromCharCode(RAW_BYTE_BASE + match.charCodeAt(0)),
  );
}

function encodeUtf8(text: string): Uint8Array {
  const encoder = new TextEncoder();
  const bytes = new Uint8Array(text.length * 3);
  let length = 0;
  for (const part of text.split(RAW_BYTE)) {
    const raw = rawByteOf(part);
    if (raw === undefined) length += encoder.encodeInto(part, bytes.subarray(length)).written;
    else bytes[length++] = raw;
  }
  return bytes.slice(0, length);
}

function encodeUtf16(text: string, littleEndian: boolean): Uint8Array {
  const view = new DataView(new ArrayBuffer(text.length * 2));
  for (let at = 0; at < text.length; at++) view.setUint16(at * 2, text.charCodeAt(at), littleEndian);
  return new Uint8Array(view.buffer);
}
