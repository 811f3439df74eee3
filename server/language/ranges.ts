import type { Position, Range } from 'vscode-languageserver';
import type { Place } from '../../core/cart/problem';
import type { SourceFile, Span } from '../../core/cart/source';
import type { Document } from './analysis';

export function positionOf({ line, column }: Place): Position {
  return { line: line - 1, character: column - 1 };
}

/** For a span of a file's own text; `Analysis.locate` is for one of a chunk's. */
export function rangeIn(file: SourceFile, { start, end }: Span): Range {
  return { start: positionOf(file.placeAt(start)), end: positionOf(file.placeAt(end)) };
}

export function spanIn(file: SourceFile, { start, end }: Range): Span {
  const offsetAt = ({ line, character }: Position): number => file.offsetAt(line + 1, character + 1);
  return { start: offsetAt(start), end: offsetAt(end) };
}

/** Missing if the document gives its cart no code, as an empty file does. */
export function fileOf({ analysis, path }: Document): SourceFile | undefined {
  return [analysis.program?.cart.file, ...analysis.source.files].find((file) => file?.path === path);
}
