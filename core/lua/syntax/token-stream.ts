import type { Span } from '../../cart/source';
import type { Identifier } from './ast';
import { quoted } from './lexer';
import type { Lexed, SyntaxProblem, Token } from './token';

/** The parser's place in the tokens, and the errors it has met. */
export class TokenStream {
  readonly errors: SyntaxProblem[];
  current: Token;
  previous: Token;
  /** Where what has been read ends: at the previous token, or past it after a block that nothing closed. */
  end = 0;
  /** Counts the line ends passed; only good for telling whether two tokens share a line. */
  line = 0;
  private readonly tokens: readonly Token[];
  private index = 0;
  /** One fault tends to trip several rules; only the first of a line is worth reading. */
  private quietLine = -1;

  constructor(
    private readonly text: string,
    lexed: Lexed,
  ) {
    this.tokens = lexed.tokens;
    this.errors = [...lexed.errors];
    this.current = this.tokens[0];
    this.previous = { ...this.current, start: 0, end: 0 };
  }

  get atEnd(): boolean {
    return this.current.kind === 'eof';
  }

  /** The current token's text if it is a keyword or a symbol, so that the string "end" is never taken for one. */
  get word(): string {
    return wordOf(this.current);
  }

  get nextWord(): string {
    return wordOf(this.tokens[this.index + 1] ?? this.current);
  }

  advance(): Token {
    const token = this.current;
    if (token.kind === 'eof') return token;
    this.previous = token;
    this.end = token.end;
    this.current = this.tokens[++this.index];
    if (this.current.startsLine) this.line++;
    return token;
  }

  accept(word: string): boolean {
    const found = this.word === word;
    if (found) this.advance();
    return found;
  }

  expect(word: string): void {
    if (!this.accept(word)) this.expected(`'${word}'`);
  }

  /** At the end of the file, the error goes to the opener, which is where a person has to look. */
  expectClosing(word: string, opener: Token): void {
    if (this.accept(word)) return;
    const message = `'${word}' expected (to close '${opener.value}')`;
    if (this.atEnd) this.complain(opener, `${message} near <eof>`);
    else this.complain(this.current, `${message} near ${this.near()}`);
  }

  identifier(): Identifier {
    if (this.current.kind === 'name') {
      const { value, start, end } = this.advance();
      return { name: value, start, end };
    }
    this.expected('<name>');
    return { name: '', start: this.end, end: this.end };
  }

  expected(what: string): void {
    this.fail(`${what} expected`);
  }

  fail(message: string): void {
    this.complain(this.atEnd ? this.previous : this.current, `${message} near ${this.near()}`);
  }

  /** Skips all that is left, and reports nothing more. */
  abandon(): void {
    while (!this.atEnd) this.advance();
    this.quietLine = Infinity;
  }

  private complain({ start, end }: Span, message: string): void {
    const line = this.atEnd ? this.line - 1 : this.line;
    if (line > this.quietLine && this.current.kind !== 'invalid') this.errors.push({ start, end, message });
    this.quietLine = Math.max(this.quietLine, line);
  }

  private near(): string {
    return this.atEnd ? '<eof>' : quoted(this.text.slice(this.current.start, this.current.end));
  }
}

function wordOf(token: Token): string {
  return token.kind === 'keyword' || token.kind === 'symbol' ? token.value : '';
}
