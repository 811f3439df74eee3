import type { Program } from '../cart/cart';
import type { Problem } from '../cart/problem';
import type { Budget, Console } from '../consoles/console';

/** The problem with a program that is past the budget's limit, if it is. */
export function overBudget(budget: Budget, console: Console, { cart, source }: Program): Problem[] {
  const excess = budget.measure(source.text) - budget.limit;
  if (excess <= 0) return [];
  const outcome = `${console.name} will not ${budget.stopsRunning ? 'run' : 'export'} this cart`;
  const message = `${budget.limit + excess} ${budget.label}, ${excess} over the limit of ${budget.limit}; ${outcome}`;
  // The whole cart is at fault, so this goes on the heading of its code.
  const start = cart.sections.find(({ kind }) => kind === 'code')?.start ?? 0;
  const end = start + cart.file.text.slice(start).search(/[\r\n]|$/);
  return [cart.file.problem({ start, end }, budget.stopsRunning ? 'error' : 'warning', `${budget.id}-limit`, message)];
}
