import type { Span } from '../../cart/source';
import { lineEndOf } from '../../cart/text';
import { resolve, type Variable } from '../../lua/analysis/scopes';
import type { Dialect } from '../../lua/syntax/dialect';
import { KEYWORDS, lex } from '../../lua/syntax/lexer';
import { parse, type Parsed } from '../../lua/syntax/parser';
import type { Token } from '../../lua/syntax/token';
import { childrenOf, walk } from '../../lua/syntax/walk';
import { type FixedMention, shortNames } from './short-names';

/** With these a cart can ask what its locals are called. */
const REFLECTION = new Set(['getlocal', 'setlocal', 'getupvalue', 'setupvalue']);

/** `text` must have no syntax error. Locals named in `keptNames` stay as they are. */
export function minifyLua(text: string, dialect: Dialect, keptNames: readonly string[] = []): string {
  const parsed = parse(text, dialect);
  const renamed = renameLocals(parsed, new Set(['_ENV', ...keptNames]));
  const breaks = neededLineStarts(parsed);
  const spacer = new Spacer(dialect);
  const lineEnd = lineEndOf(text);
  let [result, before] = ['', ''];
  for (const token of parsed.tokens.slice(0, -1)) {
    const word = renamed.get(token.start) ?? text.slice(token.start, token.end);
    if (before) result += breaks.has(token) ? lineEnd : spacer.between(before, word);
    result += before = word;
  }
  return result;
}

/** The same for two texts if they differ only in comments, layout and the names of locals. */
export function meaningOfLua(text: string, dialect: Dialect): string {
  const { tokens, chunk, errors } = parse(text, dialect);
  const { variables, environmentOf } = resolve(chunk);
  const numbers = new Map<number, number>();
  variables.forEach((variable, number) => mentionsOf(variable).forEach((start) => numbers.set(start, number)));
  const shape: string[] = [];
  walk(chunk, (node) => shape.push(`${node.kind} ${childrenOf(node).length}`));
  const words = tokens.map(({ kind, start, value }) => numbers.get(start) ?? `${kind} ${value}`);
  const environments = [...environmentOf.values()].map(({ declaration }) => numbers.get(declaration?.start ?? -1));
  return JSON.stringify([errors.length, words, shape, environments]);
}

function renameLocals({ chunk, tokens }: Parsed, kept: ReadonlySet<string>): Map<number, string> {
  if (tokens.some(({ value }) => REFLECTION.has(value))) return new Map();
  const { variables, environmentOf } = resolve(chunk);
  const questionMarks = new Set(tokens.filter(({ value }) => value === '?').map(({ start }) => start));
  // A method's `self` and the `print` of a `?` are not written out.
  const isFixed = ({ name, declaration, references }: Variable): boolean =>
    kept.has(name) ||
    declaration?.start === declaration?.end ||
    references.some(({ start }) => questionMarks.has(start));
  const fixed: FixedMention[] = [...environmentOf.keys()];
  for (const variable of variables.filter(isFixed)) {
    for (const start of mentionsOf(variable)) fixed.push({ start, name: variable.name });
  }
  const free = variables.filter((variable) => !isFixed(variable));
  return shortNames(
    free.map((variable) => ({ scope: variable.scope, mentions: mentionsOf(variable) })),
    fixed,
    KEYWORDS,
  );
}

function mentionsOf({ declaration, references }: Variable): number[] {
  const written = declaration && declaration.end > declaration.start ? [declaration, ...references] : references;
  return written.map(({ start }) => start);
}

/** Shorthand ends with its line, so every line that it touches stays a line. */
function neededLineStarts({ chunk, tokens }: Parsed): Set<Token> {
  const shorthands: Span[] = [];
  walk(chunk, (node) => {
    if (('isShorthand' in node && node.isShorthand) || (node.kind === 'call' && node.style === 'print'))
      shorthands.push(node);
  });
  const starts = tokens.filter(({ startsLine }) => startsLine);
  const needed = new Set<Token>();
  let first = 0;
  for (const { start, end } of shorthands) {
    while (starts[first + 1].start <= start) first++;
    let line = first;
    while (starts[line].start < end) needed.add(starts[line++]);
    needed.add(starts[line]);
  }
  return needed;
}

/** Asks the lexer which neighbours would be read as something else without a space. */
class Spacer {
  private readonly known = new Map<string, string>();

  constructor(private readonly dialect: Dialect) {}

  between(left: string, right: string): string {
    // Later versions of Lua refuse a number that touches a letter.
    if (!this.dialect.shorthand && /^\.?\d/.test(left) && /^\w/.test(right)) return ' ';
    const pair = `${left} ${right}`;
    const gap = this.known.get(pair) ?? (this.fuse(left, right) ? ' ' : '');
    this.known.set(pair, gap);
    return gap;
  }

  private fuse(left: string, right: string): boolean {
    const { tokens, errors } = lex(left + right, this.dialect);
    return errors.length > 0 || tokens.length !== 3 || tokens[0].end !== left.length;
  }
}
