// What parts of a cart's code cost of its budgets.
import { overlap, spansFrom } from '../../cart/file-spans';
import type { SourceFile, Span } from '../../cart/source';
import type { Budget } from '../../consoles/console';
import type { Token } from '../syntax/token';
import type { CartCode } from './cart-code';
import { isFunction, outlineIn, type OutlineItem } from './outline';
import type { Unit } from './unit';

export interface FileSpending {
  readonly file: SourceFile;
  readonly used: number;
  /** The outermost named functions, costliest first. What they leave of `used` is outside any. */
  readonly functions: readonly (OutlineItem & { readonly used: number })[];
}

/** The budgets of which a part has a share. A compressed size belongs only to the whole. */
export function divisibleBudgets({ console }: CartCode): Budget[] {
  return console.budgets.filter(({ slow }) => !slow);
}

/** What a span of a file costs, without the files that it includes. A token that is partly inside counts. */
export function costIn(budget: Budget, unit: Unit, path: string, span?: Span): number {
  return spansFrom(unit.source, path, span).reduce((sum, part) => sum + costOf(budget, unit, part), 0);
}

/** Every file of the cart, costliest first. */
export function spendingOf(budget: Budget, code: CartCode): FileSpending[] {
  const files = code.units.flatMap((unit) =>
    unit.source.files.map((file) => {
      const functions = outermostFunctions(outlineIn(unit, file.path)).map((item) => ({
        ...item,
        used: costIn(budget, unit, file.path, item),
      }));
      return { file, used: costIn(budget, unit, file.path), functions: functions.sort(costliestFirst) };
    }),
  );
  return files.sort(costliestFirst);
}

/** A function in a table is named with it: `player.update`. */
function outermostFunctions(items: readonly OutlineItem[], prefix = ''): OutlineItem[] {
  return items.flatMap((item) => {
    const name = prefix + item.name;
    return isFunction(item) ? { ...item, name } : outermostFunctions(item.children, `${name}.`);
  });
}

function costliestFirst(a: { used: number }, b: { used: number }): number {
  return b.used - a.used;
}

function costOf(budget: Budget, { source, syntax }: Unit, span: Span): number {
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
