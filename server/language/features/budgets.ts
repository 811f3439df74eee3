import { nameOf } from '../../../core/cart/paths';
import type { Budget, Console } from '../../../core/consoles/console';
import type { Analysis } from '../analysis';
import type { BudgetReport } from '../protocol';

export type Measures = Partial<Record<Budget['id'], number>>;

export function measure(console: Console, speed: 'quick' | 'slow', used: (budget: Budget) => number): Measures {
  const budgets = console.budgets.filter(({ slow }) => (slow ? 'slow' : 'quick') === speed);
  return Object.fromEntries(budgets.map((budget) => [budget.id, used(budget)]));
}

/** Code that is in no cart has no budget. */
export function budgetReport({ console, program }: Analysis, measures: Measures): BudgetReport | undefined {
  if (!program) return undefined;
  return {
    cart: nameOf(program.cart.file.path),
    budgets: console.budgets.map(({ id, label, limit, stopsRunning, isAdvisory }) => ({
      id,
      label,
      limit,
      stopsRunning,
      isAdvisory,
      used: measures[id],
    })),
  };
}
