import { type Token, wordOf } from '../lua/syntax/token';
import type { Construct, Structure } from './structure';

interface Open extends Construct {
  /** The level of the line on which it began, and that line's file. */
  readonly level: number;
  readonly path: string;
  /** How much deeper its later lines are. */
  readonly step: number;
}

const OPENING_BRACKETS = new Set(['(', '[', '{']);
const CLOSING_BRACKETS = new Set([')', ']', '}']);
const BLOCK_WORDS = new Set(['then', 'do', 'else', 'elseif', 'until', 'end']);
/** The rest of a heading goes deeper than the body that follows it. */
const HEADING_STEP = 2;

/**
 * Follows the tokens in order, and says how deep a line would be. Levels count from the line that opened a construct,
 * so `add(list,{` indents once, not twice. Each file starts at the margin, wherever it is included.
 */
export class Nesting {
  private readonly open: Open[] = [];
  private previous = '';

  constructor(private readonly structure: Structure) {}

  /** The level of a line that starts with `token`, which has not been passed yet. */
  levelOf(token: Token, path: string): number {
    const inner = this.around(token);
    if (inner?.path !== path) return 0;
    const word = wordOf(token);
    if (this.structure.statements.has(token.start) || word === ';') return inner.level + 1;
    if (this.closes(token) || (word === '{' && this.previous === '=')) return inner.level;
    if (inner.hasHeading) return inner.level + (word === 'and' || word === 'or' ? 0 : HEADING_STEP);
    return inner.level + inner.step;
  }

  /** The level of a comment line above `token`. Above an `end` or a `}`, it belongs to what they close. */
  levelAbove(token: Token, path: string): number {
    const inner = this.around(token);
    return inner?.path === path && this.closes(token) ? inner.level + 1 : this.levelOf(token, path);
  }

  /** `level` is that of the token's line. */
  pass(token: Token, next: Token, level: number, path: string): void {
    this.around(token);
    for (const construct of this.structure.constructs.get(token.start) ?? []) {
      this.open.push({ ...construct, level, path, step: 1 });
    }
    const word = (this.previous = wordOf(token));
    if (CLOSING_BRACKETS.has(word)) this.open.pop();
    else if (OPENING_BRACKETS.has(word)) {
      const step = this.open.at(-1)?.hasHeading && !next.startsLine ? HEADING_STEP : 1;
      this.open.push({ end: Infinity, hasHeading: false, level, path, step });
    }
  }

  private closes(token: Token): boolean {
    const word = wordOf(token);
    return CLOSING_BRACKETS.has(word) || (BLOCK_WORDS.has(word) && !this.structure.statements.has(token.start));
  }

  private around(token: Token): Open | undefined {
    while ((this.open.at(-1)?.end ?? Infinity) <= token.start) this.open.pop();
    return this.open.at(-1);
  }
}
