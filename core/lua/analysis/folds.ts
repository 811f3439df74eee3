import type { Span } from '../../cart/source';
import { walk } from '../syntax/walk';
import type { Unit } from './unit';

/** The lines from that of `start` to that of `end`, which may be the same. */
export interface Fold extends Span {
  /** `enclosed` code ends just before what closes it, such as `end` or `}`, whose line stays in view. */
  readonly kind: 'enclosed' | 'comment';
}

/** What can be folded in a chunk, outer things first. Comments that start at a `heading` are in no run. */
export function foldsOf({ syntax, source }: Unit, isHeading: (offset: number) => boolean): Fold[] {
  const folds: Fold[] = [];
  const enclose = (start: number, end: number): unknown => folds.push({ kind: 'enclosed', start, end });
  walk(syntax.chunk, (node) => {
    if (node.kind === 'block' && node !== syntax.chunk.body) enclose(node.start, node.end);
    else if (node.kind === 'table' || node.kind === 'string') enclose(node.start, node.end - 1);
    else if (node.kind === 'call' && node.style === 'parentheses') enclose(node.argsStart, node.end - 1);
  });

  let run: Fold | undefined;
  for (const { start, end, value, startsLine } of syntax.comments) {
    const canJoin = startsLine && !/^--\[=*\[/.test(value) && !isHeading(start);
    const joins = canJoin && run && /^(\r\n?|\n)[ \t]*$/.test(source.text.slice(run.end, start));
    const sameFile = run && joins && source.placeAt(run.start).file === source.placeAt(start).file;
    const fold: Fold = { kind: 'comment', start: run && sameFile ? run.start : start, end };
    if (sameFile) folds.pop();
    folds.push(fold);
    run = canJoin ? fold : undefined;
  }
  return folds;
}
