// What parts of a cart's code cost of its budgets.
import { spansFrom } from '../cart/file-spans';
import type { SourceFile, Span } from '../cart/source';
import type { Budget } from '../consoles/console';
import type { Chunk, Code } from './code';
import { isFunction, outlineIn, type OutlineItem } from './outline';

interface FileSpending {
  readonly file: SourceFile;
  readonly used: number;
  /** The outermost named functions, costliest first. What they leave of `used` is outside any. */
  readonly functions: readonly (OutlineItem & { readonly used: number })[];
}

/** The budgets of which a part has a share. A compressed size belongs only to the whole. */
export function divisibleBudgets({ console }: Code): Budget[] {
  return console.budgets.filter(({ slow }) => !slow);
}

/** What a span of a file costs, without the files that it includes. A token that is partly inside counts. */
export function costIn(budget: Budget, chunk: Chunk, path: string, span?: Span): number {
  return spansFrom(chunk.source, path, span).reduce((sum, part) => sum + chunk.costOf(budget, part), 0);
}

/** Every file of the cart, costliest first. */
export function spendingOf(budget: Budget, code: Code): FileSpending[] {
  const files = code.chunks.flatMap((chunk) =>
    chunk.source.files.map((file) => {
      const functions = outermostFunctions(outlineIn(chunk, file.path)).map((item) => ({
        ...item,
        used: costIn(budget, chunk, file.path, item),
      }));
      return { file, used: costIn(budget, chunk, file.path), functions: functions.sort(costliestFirst) };
    }),
  );
  return files.sort(costliestFirst);
}

/** A function in a table or a class is named with it: `player.update`. */
function outermostFunctions(items: readonly OutlineItem[], prefix = ''): OutlineItem[] {
  return items.flatMap((item) => {
    const name = prefix + item.name;
    return isFunction(item) ? { ...item, name } : outermostFunctions(item.children, `${name}.`);
  });
}

function costliestFirst(a: { used: number }, b: { used: number }): number {
  return b.used - a.used;
}
