import type { Dialect } from '../lua/syntax/dialect';
import { lex } from '../lua/syntax/lexer';
import { type Token, wordOf } from '../lua/syntax/token';
import type { Structure } from './structure';

const VALUES = new Set(['nil', 'true', 'false']);
const CLOSES = new Set([')', ']', '}', ',', ';']);
const ENDS_VALUE = new Set([')', ']', '}', '...', '::', ';']);

/** Decides which neighbours on a line get a space. Screens are narrow and characters count, so few do. */
export class Spacing {
  private readonly fusions = new Map<string, boolean>();

  constructor(
    private readonly text: string,
    private readonly structure: Structure,
    private readonly dialect: Dialect,
  ) {}

  /** `earlier` is the token before `left`. */
  isSpaced(earlier: Token | undefined, left: Token, right: Token): boolean {
    const wasSpaced = left.end < right.start;
    if (right.kind === 'comment') return wasSpaced || !/^--\[=*\[/.test(right.value);
    if (left.kind === 'comment') return wasSpaced;
    if (this.structure.statements.has(right.start)) return true;
    if (this.mayBeSign(earlier, left) && right.kind === 'number') return wasSpaced;

    const [before, after] = [wordOf(left), wordOf(right)];
    if (CLOSES.has(after)) return false;
    if (left.kind !== 'symbol' && right.kind !== 'symbol') return left.kind !== 'name' || right.kind !== 'string';
    if (left.kind === 'keyword') return !VALUES.has(before) && !(before === 'function' && after === '(');
    if (right.kind === 'keyword') return ENDS_VALUE.has(before) && !VALUES.has(after);
    return this.wouldFuse(left, right);
  }

  /** A sign that touches its number is free, so closing or opening that gap would change the token count. */
  private mayBeSign(earlier: Token | undefined, token: Token): boolean {
    if (!this.dialect.shorthand || !['-', '~'].includes(wordOf(token))) return false;
    const before = earlier ? wordOf(earlier) : '';
    return this.structure.unaryOperators.has(token.start) || VALUES.has(before) || before === '...';
  }

  /** As in `a- -b`, `1 ..x` and `t[ [[x]]]`. */
  private wouldFuse(left: Token, right: Token): boolean {
    if (left.kind === 'name' || left.kind === 'string' || right.kind === 'name') return false;
    if (right.kind === 'string') return left.value === '[' && this.text[right.start] === '[';
    const key = `${left.value} ${right.value}`;
    const fuses = this.fusions.get(key) ?? lex(left.value + right.value, this.dialect).tokens[0].value !== left.value;
    this.fusions.set(key, fuses);
    return fuses;
  }
}
