import type { Cart, Program } from '../cart/cart';
import type { Problem } from '../cart/problem';
import type { Budget, Console } from '../consoles/console';

/** The share of a budget from which a cart is near its limit. */
const NEAR = 0.95;

/** The problem with a program that is past the budget's limit, if it is. */
export function overBudget(budget: Budget, console: Console, { cart, source }: Program): Problem[] {
  const used = budget.measure(source.text);
  return used > budget.limit ? budgetProblems(budget, used, console, cart) : [];
}

/** The problem with a cart that is near the budget's limit or past it, if it is. */
export function budgetProblems(budget: Budget, used: number, console: Console, { file, sections }: Cart): Problem[] {
  const { id, label, limit, stopsRunning, isAdvisory } = budget;
  if (used < limit * NEAR) return [];
  // The whole cart is at fault, so this goes on the heading of its code.
  const start = sections.find(({ kind }) => kind === 'code')?.start ?? 0;
  const heading = { start, end: start + file.text.slice(start).search(/[\r\n]|$/) };
  if (used <= limit) {
    return [file.problem(heading, 'warning', 'near-limit', `${used} ${label}, ${limit - used} left of ${limit}`)];
  }
  const outcome = `${console.name} ${isAdvisory ? 'still runs' : `will not ${stopsRunning ? 'run' : 'export'}`} this cart`;
  const message = `${used} ${label}, ${used - limit} over the limit of ${limit}; ${outcome}`;
  return [file.problem(heading, stopsRunning ? 'error' : 'warning', `${id}-limit`, message)];
}
