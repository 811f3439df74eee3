import type { Span } from '../cart/source';
import type { Unit } from '../lua/analysis/unit';
import { type Token, wordOf } from '../lua/syntax/token';
import { Nesting } from './nesting';
import { Spacing } from './spacing';
import { Structure } from './structure';

/** A run of blanks within one line, perhaps empty, and what should stand there: a text, or levels of indentation. */
export interface Gap extends Span {
  readonly wanted: string | number;
}

const LINE_END = /[\r\n]/;
const REST_OF_LINE = /[^\r\n]*/y;

/** The gaps of a chunk that has no syntax error, in order. Line ends are never in one, so they cannot change. */
export function layOut({ source, syntax, dialect }: Unit): Gap[] {
  const { text } = source;
  const { tokens, comments } = syntax;
  const structure = new Structure(syntax.chunk);
  const spacing = new Spacing(text, structure, dialect);
  const nesting = new Nesting(structure);
  const gaps: Gap[] = [];
  let previous: Token | undefined;
  let line = { level: 0, path: '', isKept: false };

  /** `item` is the token at `index`, or a comment before it. */
  const place = (item: Token, index: number): void => {
    const between = { start: previous?.end ?? 0, end: item.start };
    const margin = lineStart(text, item.start, between.start);
    if (previous && margin === between.start && item.kind !== 'eof') {
      const wanted = spacing.isSpaced(tokens[index - 2], previous, item) ? ' ' : '';
      if (!line.isKept) gaps.push({ ...between, wanted });
    } else {
      const end = item.kind === 'eof' ? item.start : margin;
      for (const blanks of blanksIn(text, { start: between.start, end })) {
        if (!line.isKept || blanks.start > between.start) gaps.push({ ...blanks, wanted: '' });
      }
      if (item.kind !== 'eof') startLine(item, index, margin);
    }
    previous = item;
  };

  const startLine = (item: Token, index: number, margin: number): void => {
    const token = tokens[index];
    const { path } = source.origin(item).file;
    const isAbove = item !== token && !introducesBranch(text, item, token);
    REST_OF_LINE.lastIndex = item.start;
    const isKept = dialect.markerLine?.test(REST_OF_LINE.exec(text)?.[0] ?? '') === true;
    line = { level: isAbove ? nesting.levelAbove(token, path) : nesting.levelOf(token, path), path, isKept };
    // The opening comments are a cart's title and tags; a comment of many lines cannot move as a whole.
    const staysPut = item.kind === 'comment' && (index === 0 || LINE_END.test(item.value));
    if (!isKept && !staysPut) gaps.push({ start: margin, end: item.start, wanted: line.level });
  };

  let comment = 0;
  tokens.forEach((token, index) => {
    while (comment < comments.length && comments[comment].start < token.start) place(comments[comment++], index);
    place(token, index);
    if (token.kind !== 'eof') nesting.pass(token, tokens[index + 1], line.level, line.path);
  });
  return gaps;
}

function blanksIn(text: string, { start, end }: Span): Span[] {
  return Array.from(text.slice(start, end).matchAll(/[^\r\n]+/g), ({ index, 0: blanks }) => ({
    start: start + index,
    end: start + index + blanks.length,
  }));
}

/** Looks no further back than `limit`. */
function lineStart(text: string, offset: number, limit = 0): number {
  while (offset > limit && text[offset - 1] !== '\n' && text[offset - 1] !== '\r') offset--;
  return offset;
}

/** A comment that the author lined up with an `else` is about that branch, not the one before. */
function introducesBranch(text: string, comment: Token, next: Token): boolean {
  if (!['else', 'elseif'].includes(wordOf(next))) return false;
  const column = ({ start }: Token): number => start - lineStart(text, start);
  const startsItsLine = text.slice(next.start - column(next), next.start).trim() === '';
  return startsItsLine && column(comment) === column(next);
}
