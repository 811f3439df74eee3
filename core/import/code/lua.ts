import { utf8Bytes } from '../../lua/syntax/escapes';
import type { Dialect } from '../../lua/syntax/dialect';
import { KEYWORDS } from '../../lua/syntax/lexer';
import type { Scalar } from '../data';
import { quoted } from '../report';
import { IDENTIFIER, objectionToDouble, SPACE_IN_TAG, type Syntax, UNSEEN } from './syntax';

const ESCAPES: Readonly<Record<string, string>> = { '\n': '\\n', '\t': '\\t', '\r': '\\r' };
/** Comments of either kind, up to the line that starts the next tab. */
const PREAMBLE = /^(?:[ \t]*(?:--\[(=*)\[[^]*?\]\1\][ \t]*|(?!-->8|--\[=*\[)(?:--|\/\/)[^\r\n]*)(?:\r\n?|\n|$))*/;
const OUTSIDE_ASCII = /[^\0-\x7f][\ufe0e\ufe0f]?/gu;
const FIRST_PRINTED = 16;
const FIXED = { limit: 32768, step: 1 / 65536 };

/** Always three digits, since a digit may follow. */
const escapeBytes = (bytes: string): string =>
  Array.from(bytes, (byte) => `\\${String(byte.charCodeAt(0)).padStart(3, '0')}`).join('');

export function lua(dialect: Dialect, consoleName: string, builtIns: readonly string[]): Syntax {
  const isName = (text: string): boolean => IDENTIFIER.test(text) && !KEYWORDS.has(text);
  const string = (text: string): string => {
    const escaped = text
      .replace(/["\\]/g, '\\$&')
      .replace(UNSEEN, (character) => ESCAPES[character] ?? escapeBytes(utf8Bytes(character.codePointAt(0) ?? 0)));
    return `"${escaped.replace(SPACE_IN_TAG, escapeBytes)}"`;
  };
  return {
    comment: '--',
    preamble: PREAMBLE,
    nil: 'nil',
    list: ['{', '}'],
    firstIndex: 1,
    taken: new Set([...KEYWORDS, ...builtIns]),
    canUnpack: ['split', 'all', 'add', 'unpack'].every((name) => builtIns.includes(name)),
    isName,
    string,
    field: (key, value) =>
      (typeof key === 'number' ? `[${key}]` : isName(key) ? key : `[${string(key)}]`) + `=${value}`,
    declare: (global, value) => `${global}=${value}`,
    stored: dialect.toBytes,
    objectionTo: dialect.numbers === 'fixed' ? (value) => objectionToFixed(value, consoleName) : objectionToDouble,
    doubtAbout(text) {
      for (const [character] of text.matchAll(OUTSIDE_ASCII)) {
        const bytes = dialect.toBytes(character);
        if (bytes.charCodeAt(0) < FIRST_PRINTED) return `${consoleName} takes ${quoted(character)} for a control code`;
        if (bytes.length > 1 && dialect.fromBytes(bytes) !== character) {
          return `${consoleName} has no ${quoted(character)}; it shows other glyphs in its place`;
        }
      }
      return undefined;
    },
  };
}

function objectionToFixed(value: Scalar, consoleName: string): string | undefined {
  if (typeof value !== 'number') return undefined;
  if (value < -FIXED.limit || value >= FIXED.limit) {
    return `${value} is outside ${consoleName}'s 16.16 numbers, which go from -32768 to 32767.99998`;
  }
  const isLost = value !== 0 && Math.abs(value) < FIXED.step;
  return isLost ? `${value} would be 0 in ${consoleName}'s 16.16 numbers, whose smallest step is 1/65536` : undefined;
}
