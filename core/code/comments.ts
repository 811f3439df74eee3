import type { Source, Span } from '../cart/source';

export interface Comment extends Span {
  /** With its marks. */
  readonly value: string;
  readonly startsLine: boolean;
}

const ONE_LINE_END = /^[ \t]*(?:\r\n?|\n)[ \t]*$/;
/** Rules such as `------` and the mark between two tabs say nothing. */
const DECORATION = /^(?:[-=*/#~_ ]{3,}|>8|[-=*/#~_]*)$/;

/** The comment lines right above the line where a span starts, or else the comment at the end of that line. */
export function commentAt(
  source: Source,
  comments: readonly Comment[],
  { start }: Pick<Span, 'start'>,
): string | undefined {
  const { text } = source;
  const fileAt = (offset: number): unknown => source.origin({ start: offset, end: offset }).file;
  let lineStart = start;
  while (lineStart > 0 && !'\r\n'.includes(text[lineStart - 1])) lineStart--;

  const above: Comment[] = [];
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

function wordsOf(comments: readonly Comment[]): string {
  return comments
    .flatMap(({ value }) => withoutMarks(value).split(/\r\n?|\n/))
    .map((line) => (DECORATION.test(line.trim()) ? '' : line.trim()))
    .join('\n')
    .trim();
}

function withoutMarks(comment: string): string {
  if (comment.startsWith('/*')) return comment.replace(/^\/\*+|\*\/$|^[ \t]*\*(?!\/)/gm, '');
  return /^--\[(=*)\[([^]*?)(?:--)?\]\1\]$/.exec(comment)?.[2] ?? comment.replace(/^(?:-+|\/+)/, '');
}
