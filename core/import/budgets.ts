import type { Program } from '../cart/cart';
import { CartError } from '../cart/problem';
import type { Console } from '../consoles/console';
import type { Report } from './report';

/** The cart has too few tokens left for the tables as they are, and packing them would save some. */
export class NeedsPacking extends CartError {}

/** A cart that is past a limit already may still take an import that does not add to it. */
export function requireBudgets(
  console: Console,
  before: Program,
  after: Program,
  saving: number,
  report: Report,
): void {
  const { file, sections } = before.cart;
  const place = file.placeAt(sections.find(({ kind }) => kind === 'code')?.start ?? 0);
  for (const { id, label, limit, stopsRunning, measure } of console.budgets) {
    const used = measure(after.source.text);
    if (used <= limit || used <= measure(before.source.text)) continue;
    const reason = `with the import the cart has ${used} ${label}, ${used - limit} over the limit of ${limit}`;
    if (!stopsRunning) report.warn(place, reason);
    else if (id === 'tokens' && saving > 0) throw new NeedsPacking(place, `${reason}; --pack saves ${saving}`);
    else throw new CartError(place, reason);
  }
}
