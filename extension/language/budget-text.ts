import type { BudgetReport, BudgetUse, SelectionCost } from '../../server/language/protocol';

interface BudgetText {
  readonly text: string;
  /** Plain text. */
  readonly tooltip: string;
  readonly level?: 'error' | 'warning';
}

/** What the status bar says of a cart's budgets, and of what a selection takes of them. */
export function describeBudgets({ cart, budgets }: BudgetReport, selected: readonly SelectionCost[] = []): BudgetText {
  const shares = budgets.flatMap(({ id, label }) =>
    selected.filter((cost) => cost.id === id).map(({ used }) => `${used} ${label}`),
  );
  const hasCode = selected.some(({ used }) => used > 0);
  const exceeded = budgets.filter(isOver);
  const worst = exceeded.some(({ stopsRunning }) => stopsRunning) ? 'error' : 'warning';
  return {
    text: [...(hasCode ? [`${shares[0]} selected`] : []), ...budgets.map(figure)].join(' · '),
    tooltip: [
      `Code size of ${cart}`,
      ...budgets.map(explanation),
      ...(hasCode ? [`selected: ${shares.join(', ')}`] : []),
    ].join('\n'),
    level: exceeded.length > 0 ? worst : undefined,
  };
}

function isOver({ used = 0, limit }: BudgetUse): boolean {
  return used > limit;
}

function figure(budget: BudgetUse): string {
  return `${isOver(budget) ? '$(warning) ' : ''}${budget.used ?? '…'}/${budget.limit} ${budget.label}`;
}

function explanation({ label, used, limit, stopsRunning, isAdvisory }: BudgetUse): string {
  if (used === undefined) return `${label}: being measured`;
  if (used <= limit) return `${label}: ${Math.floor((100 * used) / limit)}% used, ${limit - used} left`;
  if (isAdvisory) return `${label}: ${used - limit} over; the console still runs the cart`;
  return `${label}: ${used - limit} over; the console will not ${stopsRunning ? 'run' : 'export'} the cart`;
}
