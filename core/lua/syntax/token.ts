import type { Span } from '../../cart/source';

export type TokenKind = 'name' | 'keyword' | 'number' | 'string' | 'symbol' | 'comment' | 'invalid' | 'eof';

export interface Token extends Span {
  readonly kind: TokenKind;
  /** A name or a string as the console's bytes, with escapes applied; anything else as written. */
  readonly value: string;
  /** Whether a line ends between the previous token (comments aside) and this one. */
  readonly startsLine: boolean;
}

export interface SyntaxProblem extends Span {
  readonly message: string;
}

export interface Lexed {
  /** Without comments; the last is `eof`. */
  readonly tokens: readonly Token[];
  readonly comments: readonly Token[];
  readonly errors: readonly SyntaxProblem[];
}

/** A keyword's or a symbol's text, so that the string "end" is never taken for one. */
export function wordOf({ kind, value }: Token): string {
  return kind === 'keyword' || kind === 'symbol' ? value : '';
}
