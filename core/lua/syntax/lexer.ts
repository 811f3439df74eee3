import type { Dialect } from './dialect';
import { readEscape } from './escapes';
import type { Lexed, SyntaxProblem, Token, TokenKind } from './token';

export const KEYWORDS: ReadonlySet<string> = new Set(
  'and break do else elseif end false for function goto if in local nil not or repeat return then true until while'.split(
    ' ',
  ),
);

const STANDARD = {
  // Lua reads greedily and complains afterwards, so `3f` is one malformed number.
  number: /0[xX](?:[pP][+-]|[\da-fA-FpP.])*|(?:[eE][+-]|[\da-fA-F.])+/y,
  wellFormed: /^(?:0x(?:[\da-f]+(?:\.[\da-f]*)?|\.[\da-f]+)(?:p[+-]?\d+)?|(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?)$/i,
  symbol: /\.{1,3}|::|<<|>>|\/\/|[<>=~]=|[-+*/%^#&~|<>=(){}[\];:,]/y,
};

const SHORTHAND: typeof STANDARD = {
  // A number stops at the first character that is no digit, so `x=1e=2` is two assignments.
  number: /0[xX][\da-fA-F.]*|0[bB][01.]*|[\d.]+/y,
  wellFormed: /^[^.]*(?:\.[^.]*)?$/,
  symbol: /\.\.\.|::|!=|(?:>>>|<<>|>><|<<|>>|\^\^|\.\.|[-+*/\\%^&|<>=~])=?|[#(){}[\];:,.?@$]/y,
};

/** By their first character's code. A token gets these very strings, which compare quicker than a slice of the text. */
const KEYWORDS_BY_INITIAL = Array.from({ length: 128 }, (_, code) =>
  [...KEYWORDS].filter((word) => word.charCodeAt(0) === code),
);
const NEVER_LONGER = new Set('(),{}]');
const MAY_STAND_ALONE = new Set('.:=+-*/%<>[#');
const LONG_BRACKET = /\[(=*)\[/y;
const REST_OF_LINE = /[^\r\n]*/y;
const NOT_ASCII = /[\u0080-\uffff]/;

/** Splits code into tokens. It never throws: what makes no sense becomes an `invalid` token and an error. */
export function lex(text: string, dialect: Dialect): Lexed {
  return new Lexer(text, dialect).run();
}

class Lexer {
  private readonly tokens: Token[] = [];
  private readonly comments: Token[] = [];
  private readonly errors: SyntaxProblem[] = [];
  private readonly patterns: typeof STANDARD;
  private at = 0;
  private startsLine = true;

  constructor(
    private readonly text: string,
    private readonly dialect: Dialect,
  ) {
    this.patterns = dialect.shorthand ? SHORTHAND : STANDARD;
  }

  run(): Lexed {
    const { text } = this;
    while (this.at < text.length) {
      const code = text.charCodeAt(this.at);
      if (code === 10 || code === 13) this.startsLine = true;
      if (code === 32 || (code >= 9 && code <= 13)) this.at++;
      else if (this.isLetter(code)) this.word();
      else if (isDigit(code)) this.number();
      else this.punctuation();
    }
    this.startsLine = true;
    this.add('eof', text.length, '<eof>');
    return { tokens: this.tokens, comments: this.comments, errors: this.errors };
  }

  private isLetter(code: number): boolean {
    const small = code | 0x20;
    return code < 0x80 ? (small >= 0x61 && small <= 0x7a) || code === 0x5f : this.dialect.shorthand;
  }

  private word(): void {
    const { text, at } = this;
    let end = at;
    let isAscii = true;
    for (; end < text.length; end++) {
      const code = text.charCodeAt(end);
      if (!this.isLetter(code) && !isDigit(code)) break;
      if (code >= 0x80) isAscii = false;
    }
    if (!isAscii) return this.add('name', end, this.dialect.toBytes(text.slice(at, end)));
    for (const keyword of KEYWORDS_BY_INITIAL[text.charCodeAt(at)]) {
      if (keyword.length === end - at && text.startsWith(keyword, at)) return this.add('keyword', end, keyword);
    }
    this.add('name', end, text.slice(at, end));
  }

  private punctuation(): void {
    const { text, at } = this;
    const char = text[at];
    const next = at + 1 < text.length ? text.charCodeAt(at + 1) : 0;
    if (char === '.' && isDigit(next)) return this.number();
    if (char === '"' || char === "'") return this.quotedString(char);
    // Most symbols are one character long, which shows without a pattern.
    if (NEVER_LONGER.has(char) || (MAY_STAND_ALONE.has(char) && (this.isLetter(next) || isDigit(next))))
      return this.add('symbol', at + 1, char);
    if (char === '[' && (text[at + 1] === '[' || text[at + 1] === '=')) return this.longString();
    if (char === text[at + 1] && (char === '-' || (char === '/' && this.dialect.shorthand))) return this.comment();

    const end = this.endOf(this.patterns.symbol, at);
    if (end > at) return this.add('symbol', end, text.slice(at, end));
    const stray = String.fromCodePoint(text.codePointAt(at) ?? 0);
    this.error(at, at + stray.length, 'unexpected symbol');
    this.add('invalid', at + stray.length, stray);
  }

  private number(): void {
    const end = this.endOf(this.patterns.number, this.at);
    const written = this.text.slice(this.at, end);
    if (written.length > 1 && !this.patterns.wellFormed.test(written)) this.error(this.at, end, 'malformed number');
    this.add('number', end, written);
  }

  private quotedString(quote: string): void {
    const { text } = this;
    let value = '';
    let plainFrom = this.at + 1;
    let end = plainFrom;
    while (end < text.length && text[end] !== quote && text[end] !== '\n' && text[end] !== '\r') {
      if (text[end] !== '\\') {
        end++;
        continue;
      }
      const escape = readEscape(text, end, this.dialect);
      value += this.bytes(text.slice(plainFrom, end));
      if ('error' in escape) this.error(end, escape.end, escape.error);
      else value += escape.bytes;
      plainFrom = end = escape.end;
    }
    value += this.bytes(text.slice(plainFrom, end));
    if (text[end] === quote) end++;
    else this.error(this.at, end, 'unfinished string');
    this.add('string', end, value);
  }

  private longString(): void {
    const long = this.longBracket(this.at, 'string');
    if (!long) {
      this.error(this.at, this.at + 2, 'invalid long string delimiter');
      return this.add('invalid', this.at + 2, '[=');
    }
    this.add('string', long.end, this.bytes(long.content.replace(/\r\n?|\n\r?/g, '\n').replace(/^\n/, '')));
  }

  private comment(): void {
    const { at: start, text, startsLine } = this;
    const long = text[start] === '-' ? this.longBracket(start + 2, 'comment') : undefined;
    this.at = long?.end ?? this.endOf(REST_OF_LINE, start);
    const value = text.slice(start, this.at);
    // To the console's shorthand, a line end inside a long comment is none.
    this.comments.push({ kind: 'comment', start, end: this.at, value, startsLine });
  }

  private longBracket(at: number, what: string): { content: string; end: number } | undefined {
    const contentStart = this.endOf(LONG_BRACKET, at);
    if (contentStart === at) return undefined;
    const closer = `]${'='.repeat(contentStart - at - 2)}]`;
    const close = this.text.indexOf(closer, contentStart);
    if (close >= 0) return { content: this.text.slice(contentStart, close), end: close + closer.length };
    this.error(this.at, contentStart, `unfinished long ${what}`);
    return { content: '', end: this.text.length };
  }

  private endOf(pattern: RegExp, at: number): number {
    pattern.lastIndex = at;
    return pattern.test(this.text) ? pattern.lastIndex : at;
  }

  private bytes(written: string): string {
    return NOT_ASCII.test(written) ? this.dialect.toBytes(written) : written;
  }

  private add(kind: TokenKind, end: number, value: string): void {
    this.tokens.push({ kind, start: this.at, end, value, startsLine: this.startsLine });
    this.startsLine = false;
    this.at = end;
  }

  private error(start: number, end: number, message: string): void {
    this.errors.push({ start, end, message: `${message} near ${quoted(this.text.slice(start, end))}` });
  }
}

/** Code as an error message quotes it. */
export function quoted(code: string): string {
  const line = code.slice(0, 41).split(/[\r\n]/)[0];
  return `'${line.length > 40 ? `${line.slice(0, 37)}...` : line}'`;
}

function isDigit(code: number): boolean {
  return code >= 0x30 && code <= 0x39;
}
