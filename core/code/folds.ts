import type { Span } from '../cart/source';
import type { Chunk } from './code';

/** The lines from that of `start` to that of `end`, which may be the same. */
export interface Fold extends Span {
  /** `enclosed` code ends just before what closes it, such as `end` or `}`, whose line stays in view. */
  readonly kind: 'enclosed' | 'comment';
}

/** Long comments, and runs of short ones. Comments that start at a `heading` are in no run. */
export function commentFolds(chunk: Chunk, isHeading: (offset: number) => boolean): Fold[] {
  const { source } = chunk;
  const folds: Fold[] = [];
  let run: Fold | undefined;
  for (const { start, end, value, startsLine } of chunk.comments()) {
    const canJoin = startsLine && !/^(--\[=*\[|\/\*)/.test(value) && !isHeading(start);
    const joins = canJoin && run && /^(\r\n?|\n)[ \t]*$/.test(source.text.slice(run.end, start));
    const sameFile = run && joins && source.placeAt(run.start).file === source.placeAt(start).file;
    const fold: Fold = { kind: 'comment', start: run && sameFile ? run.start : start, end };
    if (sameFile) folds.pop();
    folds.push(fold);
    run = canJoin ? fold : undefined;
  }
  return folds;
}
