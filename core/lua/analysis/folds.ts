import type { Fold } from '../../code/folds';
import { walk } from '../syntax/walk';
import type { Unit } from './unit';

/** What can be folded in a chunk, outer things first. */
export function foldsOf({ syntax }: Unit): Fold[] {
  const folds: Fold[] = [];
  const enclose = (start: number, end: number): unknown => folds.push({ kind: 'enclosed', start, end });
  walk(syntax.chunk, (node) => {
    if (node.kind === 'block' && node !== syntax.chunk.body) enclose(node.start, node.end);
    else if (node.kind === 'table' || node.kind === 'string') enclose(node.start, node.end - 1);
    else if (node.kind === 'call' && node.style === 'parentheses') enclose(node.argsStart, node.end - 1);
  });
  return folds;
}
