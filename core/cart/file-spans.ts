// Between a chunk's joined text and one of the files that it is made of.
import type { Piece, Source, Span } from './source';

/** The stretches of the joined text that come from a file, or from the part of it that is `within` a span. */
export function spansFrom(source: Source, path: string, within: Span = { start: 0, end: Infinity }): Span[] {
  const spans: Span[] = [];
  let offset = 0;
  for (const { file, start, end, suffix = '' } of source.pieces) {
    const shift = offset - start;
    const part = overlap(within, { start, end: end + suffix.length });
    if (part && file.path === path) spans.push({ start: part.start + shift, end: part.end + shift });
    offset += end - start + suffix.length;
  }
  return spans;
}

/** As `Source.origin`, but a span that ends in the file where it starts is whole, whatever is included between. */
export function wholeOrigin(source: Source, span: Span): Piece {
  const first = source.origin(span);
  const last = source.origin({ start: Math.max(span.start, span.end - 1), end: span.end });
  return last.file.path === first.file.path && last.end > first.end ? { ...first, end: last.end } : first;
}

export function overlap(a: Span, b: Span): Span | undefined {
  const [start, end] = [Math.max(a.start, b.start), Math.min(a.end, b.end)];
  return start < end ? { start, end } : undefined;
}
