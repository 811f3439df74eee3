import { decodeText, detectEncoding, rawByteOf } from '../../cart/text';
import { Ambiguity, fail, quoted, type Report, type Where } from '../report';

const WESTERN = 'windows-1252';
const STRAY_BYTE = /[\udc80-\udcff]/u;
const UTF8_CHARACTER = /[^\0-\x7f\udc80-\udcff]/u;
/** What Western European text does not have, and that of other code pages does when it is read as such. */
const NOT_WESTERN = /[À-ÿ]{3}|[^\0-\x7fÀ-ÿœŒ’‘“”–—…€£°«»¡¿•©®™ºª\xa0]/;

/** The text of a source, with line feeds for its line ends. `encoding` counts only if the file is not Unicode. */
export function sourceText(bytes: Uint8Array, file: string, encoding: string | undefined, report: Report): string {
  const text = decodeText(bytes).replace(/\r\n?/g, '\n');
  const placeOf = (pattern: RegExp): Where => ({ file, line: lineAt(text, text.search(pattern)) });
  if (text.includes('\0')) fail({ file }, 'not text in UTF-8, UTF-16 or a code page');
  if (detectEncoding(bytes).charset !== 'utf-8' && bytes.length % 2) fail({ file }, 'the file is truncated');
  // Files that were joined, or saved twice, have more marks than one.
  if (!STRAY_BYTE.test(text)) return text.replace(/^\ufeff+/gm, '');

  const declared = encoding ?? /^<\?xml[^>]* encoding=["'](?!utf)([\w-]+)/i.exec(text)?.[1];
  if (declared) return decodeAs(bytes, declared, file);
  const where = placeOf(STRAY_BYTE);
  const guess = decodeAs(bytes, WESTERN, file);
  if (UTF8_CHARACTER.test(text) || NOT_WESTERN.test(guess)) {
    const byte = rawByteOf(text[text.search(STRAY_BYTE)])?.toString(16);
    const doubt = `the byte 0x${byte} is not UTF-8, and the file does not say which code page it is in`;
    throw new Ambiguity(where, doubt, 'encoding', 'save it as UTF-8, or name the code page: --encoding windows-1251');
  }
  const word = /\w{0,20}[^\0-\x7f]\p{L}{0,20}/u.exec(guess)?.[0] ?? '';
  report.warn(
    where,
    `not UTF-8, so read as ${WESTERN}; if ${quoted(word)} is wrong, save it as UTF-8 or give --encoding`,
  );
  return guess;
}

function decodeAs(bytes: Uint8Array, encoding: string, file: string): string {
  try {
    const decoder = new TextDecoder(encoding, { fatal: true });
    // Unless it streams, Node 20 reads Windows-1252 as Latin-1, which lacks the curly quotes and the euro sign.
    return (decoder.decode(bytes, { stream: true }) + decoder.decode()).replace(/\r\n?/g, '\n');
  } catch (error) {
    const name = quoted(encoding);
    fail({ file }, error instanceof RangeError ? `no encoding is called ${name}` : `the file is not in ${name}`);
  }
}

export function lineAt(text: string, offset: number): number {
  let line = 1;
  for (let at = text.indexOf('\n'); at >= 0 && at < offset; at = text.indexOf('\n', at + 1)) line++;
  return line;
}
