import type { Cart } from '../cart/cart';
import type { CartCode } from '../lua/analysis/cart-code';
import type { Unit } from '../lua/analysis/unit';
import { parse } from '../lua/syntax/parser';
import { changedCode, changedFile, type FileChange } from './change';
import { sameCode } from './same-code';

/** Reads the changed chunk afresh, and says what harm the changes would do, if any. */
export function objectionTo(code: CartCode, unit: Unit, changes: readonly FileChange[]): string | undefined {
  const { console, program } = code;
  const [before, after] = [unit.source.text, changedCode(unit.source, changes)];
  if (!sameCode(unit.syntax, parse(after, unit.dialect))) return 'the code would no longer read the same';

  const own = changes.find(({ file }) => file.path === program?.cart.file.path);
  if (program && own && outlineOf(program.cart) !== outlineOf(console.parse(changedFile(own)))) {
    return "the cart's sections would change";
  }

  // Modules are in no budget.
  for (const budget of unit === code.units[0] ? console.budgets : []) {
    const { id, label, limit } = budget;
    const used = budget.measure(after);
    if (id === 'tokens' && used !== budget.measure(before)) return 'the token count would change';
    if (used > limit && budget.measure(before) <= limit) {
      return `the cart would have ${used} ${label}, ${used - limit} over the limit of ${limit}`;
    }
  }
  return undefined;
}

function outlineOf({ file, sections }: Cart): string {
  return sections.map(({ kind, start, end }) => (kind === 'code' ? kind : file.text.slice(start, end))).join();
}
