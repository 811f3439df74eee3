import type { Span } from '../../cart/source';
import type { Token } from '../syntax/token';
import type { Unit } from './unit';

const ONE_LINE_END = /^[ \t]*(?:\r\n?|\n)[ \t]*$/;
/** Rules such as `------` and the mark between two tabs say nothing. */
const DECORATION = /^(?:[-=*/#~_ ]{3,}|>8|[-=*/#~_]*)$/;

/** The comment lines right above the line where a span starts, or else the comment at the end of that line. */
export function commentAt({ source, syntax: { comments } }: Unit, { start }: Span): string | undefined {
  const { text } = source;
  const fileAt = (offset: number): unknown => source.origin({ start: offset, end: offset }).file;
  let lineStart = start;
  while (lineStart > 0 && !'\r\n'.includes(text[lineStart - 1])) lineStart--;

  const above: Token[] = [];
  for (let i = comments.findLastIndex(({ end }) => end <= lineStart), below = lineStart; i >= 0; i--) {
    const comment = comments[i];
    const isAttached = comment.startsLine && ONE_LINE_END.test(text.slice(comment.end, below));
    if (!isAttached || fileAt(comment.start) !== fileAt(start) || comment.value.startsWith('-->8')) break;
    above.unshift(comment);
    below = comment.start;
  }
  const next = comments.find((comment) => comment.start >= start);
  const beside = next && !/[\r\n]/.test(text.slice(start, next.start)) ? [next] : [];
  return wordsOf(above) || wordsOf(beside) || undefined;
}

function wordsOf(comments: readonly Token[]): string {
  return comments
    .flatMap(({ value }) =>
      (/^--\[(=*)\[([^]*?)(?:--)?\]\1\]$/.exec(value)?.[2] ?? value.replace(/^(?:-+|\/+)/, '')).split(/\r\n?|\n/),
    )
    .map((line) => (DECORATION.test(line.trim()) ? '' : line.trim()))
    .join('\n')
    .trim();
}
