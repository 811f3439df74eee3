import type { Span } from '../../cart/source';
import type { Identifier } from './ast';
import { indentAt } from './layout';
import { quoted } from './lexer';
import { type Lexed, type SyntaxProblem, type Token, wordOf } from './token';

/** Tokens that are out of place whenever something before them has been misread. */
const CLOSERS = new Set(['end', 'else', 'elseif', 'until', ')', ']', '}', ',']);
/** What no expression goes on with, so that a search for the end of one stops there. */
const STATEMENT_WORDS = new Set('if then else elseif end for while do repeat until local return break goto'.split(' '));
/** How many tokens recovery looks ahead. It keeps the time for a text full of errors linear. */
const HORIZON = 60;

/** The parser's place in the tokens, and the errors it has met. */
export class TokenStream {
  readonly errors: SyntaxProblem[];
  /** Every place where reading went wrong, also those that only follow from an error before them. */
  readonly faults: Span[];
  current: Token;
  /** `wordOf` the current token. */
  word: string;
  previous: Token;
  /** Where what has been read ends: at the previous token, or past it after a block that nothing closed. */
  end = 0;
  /** Counts the line ends passed; only good for telling whether two tokens share a line. */
  line = 0;
  private readonly tokens: readonly Token[];
  private index = 0;
  /** One fault tends to trip several rules; only the first of a line is worth reading. */
  private quietLine = -1;
  /** Whether there has been a fault since the last top-level statement began. */
  private isShaken = false;
  private faultIndex = 0;
  private readonly endsUnfinished: boolean;
  /** The ends of the tokens that the lexer found fault with. */
  private readonly brokenEnds: ReadonlySet<number>;

  constructor(
    private readonly text: string,
    lexed: Lexed,
  ) {
    this.tokens = lexed.tokens;
    this.errors = [...lexed.errors];
    const last = lexed.errors.at(-1);
    this.endsUnfinished = last?.message.startsWith('unfinished long') === true;
    this.faults = [...lexed.errors];
    if (last && this.endsUnfinished) this.faults.push({ start: last.start, end: text.length });
    this.brokenEnds = new Set(lexed.errors.map(({ end }) => end));
    this.current = this.tokens[0];
    this.word = wordOf(this.current);
    this.previous = { ...this.current, start: 0, end: 0 };
  }

  get atEnd(): boolean {
    return this.current.kind === 'eof';
  }

  get nextWord(): string {
    return this.wordAhead(1);
  }

  wordAhead(count: number): string {
    return wordOf(this.tokens[this.index + count] ?? this.current);
  }

  get nextKind(): Token['kind'] {
    return (this.tokens[this.index + 1] ?? this.current).kind;
  }

  indentAt(offset: number): number {
    return indentAt(this.text, offset);
  }

  isSameLine(from: number, to: number): boolean {
    return !/[\r\n]/.test(this.text.slice(from, to));
  }

  advance(): Token {
    const token = this.current;
    if (token.kind === 'eof') return token;
    this.previous = token;
    this.end = token.end;
    this.current = this.tokens[++this.index];
    this.word = wordOf(this.current);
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

  /** Expects a word that ends a heading, such as `then`, and goes on after it if it comes later in the line. */
  expectInLine(word: string): void {
    if (this.accept(word)) return;
    this.expected(`'${word}'`);
    if (this.skipTo((candidate) => candidate === word, true)) this.advance();
  }

  expectClosing(word: string, opener: Token): boolean {
    if (this.accept(word)) return true;
    this.unclosed(word, opener);
    return false;
  }

  /** When the line is over, the error goes to the opener, which is where a person has to look. */
  unclosed(word: string, opener: Token): void {
    const message = `'${word}' expected (to close '${opener.value}') near ${this.near()}`;
    this.complain(this.current.startsLine ? opener : this.current, message);
  }

  /** Moves to a wanted word outside any further brackets, if one comes before the statement (or line) is over. */
  skipTo(isWanted: (word: string) => boolean, inLine = false): boolean {
    const token = this.find(isWanted, inLine);
    while (token && this.current !== token) this.advance();
    return token !== undefined;
  }

  comesSoon(word: string): boolean {
    return this.find((candidate) => candidate === word, false) !== undefined;
  }

  private find(isWanted: (word: string) => boolean, inLine: boolean): Token | undefined {
    let depth = 0;
    for (const token of this.tokens.slice(this.index, this.index + HORIZON)) {
      const word = wordOf(token);
      if (inLine && token.startsLine) break;
      if (isWanted(word) && (depth <= 0 || STATEMENT_WORDS.has(word))) return token;
      if (STATEMENT_WORDS.has(word)) break;
      if (word === '(' || word === '[' || word === '{') depth++;
      else if (word === ')' || word === ']' || word === '}') depth--;
    }
    return undefined;
  }

  /** Called before each top-level statement. One at the margin is a fresh start, whatever came before. */
  settle(): void {
    if (!this.isShaken || !this.current.startsLine || this.indentAt(this.current.start) > 0) return;
    this.isShaken = !(this.word === 'function' || this.word === 'local' || this.nextWord === '=');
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

  /** For what also happens when an earlier error has upset the nesting. */
  failUnlessShaken(message: string): void {
    if (!this.isShaken) this.fail(message);
  }

  /** Skips all that is left, and reports nothing more. */
  abandon(): void {
    while (!this.atEnd) this.advance();
    this.quietLine = Infinity;
  }

  private complain({ start, end }: Span, message: string): void {
    const line = this.atEnd ? this.line - 1 : this.line;
    const followsLexer = this.current.kind === 'invalid' || this.isBroken(this.previous);
    const followsFault = this.isShaken && (this.atEnd || CLOSERS.has(this.word) || this.faultIsRecent());
    if (line > this.quietLine && !followsLexer && !followsFault) this.errors.push({ start, end, message });
    this.faults.push({ start, end }, this.previous);
    this.isShaken = true;
    this.faultIndex = this.index;
    this.quietLine = Math.max(this.quietLine, line);
  }

  /** A string that is not closed has swallowed the rest of its line, or of the text. */
  private isBroken({ end }: Token): boolean {
    return this.brokenEnds.has(end) || (this.atEnd && this.endsUnfinished);
  }

  /** Less than the shortest statement has been read since. */
  private faultIsRecent(): boolean {
    return this.index - this.faultIndex <= 2;
  }

  private near(): string {
    return this.atEnd ? '<eof>' : quoted(this.text.slice(this.current.start, this.current.end));
  }
}
