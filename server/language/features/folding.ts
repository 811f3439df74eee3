import { FoldingRangeKind, type FoldingRange } from 'vscode-languageserver';
import { wholeOrigin } from '../../../core/cart/file-spans';
import type { Span } from '../../../core/cart/source';
import { commentFolds } from '../../../core/code/folds';
import type { Document } from '../analysis';
import type { Feature } from '../feature';
import { fileOf, rangeIn } from '../ranges';
import { partsIn } from './outline';

export const foldingFeature: Feature = {
  capabilities: { foldingRangeProvider: true },
  register: (server) => server.connection.onFoldingRanges(server.inDocument(folding)),
};

function folding(document: Document): FoldingRange[] {
  const { analysis, path } = document;
  const { source, chunk } = analysis;
  const file = fileOf(document);
  if (!file) return [];

  // A line can start only one fold; the outermost is added first.
  const byLine = new Map<number, FoldingRange>();
  const add = (span: Span, kind?: FoldingRangeKind, linesKept = 0): void => {
    const { start, end } = rangeIn(file, span);
    const [startLine, endLine] = [start.line, end.line - linesKept];
    if (endLine > startLine && !byLine.has(startLine)) byLine.set(startLine, { startLine, endLine, kind });
  };

  const parts = partsIn(document);
  for (const part of parts) add(part, FoldingRangeKind.Region);
  const headings = new Set(parts.map(({ start }) => source.offsetOf(path, start)));
  const folds = [...chunk.folds(), ...commentFolds(chunk, (at) => headings.has(at))];
  for (const { kind, start, end } of folds) {
    // With the character after it, a block reaches its `end` even when the line before that is an include.
    const origin = wholeOrigin(source, { start, end: kind === 'enclosed' ? end + 1 : end });
    if (origin.file.path !== path) continue;
    if (kind === 'comment') add(origin, FoldingRangeKind.Comment);
    else add(origin, undefined, 1);
  }
  return [...byLine.values()].sort((a, b) => a.startLine - b.startLine);
}
