import { overlap } from '../../cart/file-spans';
import type { Span } from '../../cart/source';
import type { Budget } from '../../consoles/console';
import type { Token } from '../syntax/token';
import type { Unit } from './unit';

export function costOf(budget: Budget, { source, syntax }: Unit, span: Span): number {
  if (!budget.countsToken) {
    const text = source.text.slice(span.start, span.end);
    // A console may drop the last line end of its code; one in the middle costs as any other.
    return span.end === source.text.length ? budget.measure(text) : budget.measure(`${text};`) - budget.measure(';');
  }
  const { tokens } = syntax;
  let count = 0;
  for (let at = firstEndingAfter(tokens, span.start); overlap(tokens[at], span); at++) {
    if (budget.countsToken(tokens, at)) count++;
  }
  return count;
}

/** The last token, which is empty, if there is none. */
function firstEndingAfter(tokens: readonly Token[], offset: number): number {
  let [low, high] = [0, tokens.length - 1];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (tokens[middle].end > offset) high = middle;
    else low = middle + 1;
  }
  return low;
}
