import type { Program } from '../cart/cart';
import type { Problem } from '../cart/problem';
import type { Budget, Console } from '../consoles/console';
import { parse } from '../lua/syntax/parser';
import { sectionsLeftOut } from './sections-left-out';

export interface CheckOptions {
  /** Leave out what is too slow to do on every key press. */
  readonly skipSlow?: boolean;
}

/** Everything that is wrong with a program, file by file and in the order of the text. */
export function checkProgram(console: Console, program: Program, { skipSlow }: CheckOptions = {}): Problem[] {
  const { cart, source } = program;
  const format = console.formats.find(({ extension }) => cart.file.path.toLowerCase().endsWith(extension));
  const problems = [
    ...program.problems,
    ...parse(source.text, console.dialect).errors.map((error) =>
      source.problem(error, 'error', 'syntax', error.message),
    ),
    ...console.budgets
      .filter(({ slow }) => !(slow && skipSlow))
      .flatMap((budget) => overBudget(budget, console, program)),
    ...(format ? sectionsLeftOut(format, cart) : []),
  ];
  const files = [cart.file, ...source.files].map(({ path }) => path);
  return problems.sort(
    (a, b) => files.indexOf(a.file) - files.indexOf(b.file) || a.line - b.line || a.column - b.column,
  );
}

function overBudget(budget: Budget, console: Console, { cart, source }: Program): Problem[] {
  const excess = budget.measure(source.text) - budget.limit;
  if (excess <= 0) return [];
  const outcome = `${console.name} will not ${budget.stopsRunning ? 'run' : 'export'} this cart`;
  const message = `${budget.limit + excess} ${budget.label}, ${excess} over the limit of ${budget.limit}; ${outcome}`;
  // The whole cart is at fault, so this goes on the heading of its code.
  const start = cart.sections.find(({ kind }) => kind === 'code')?.start ?? 0;
  const end = start + cart.file.text.slice(start).search(/[\r\n]|$/);
  return [cart.file.problem({ start, end }, budget.stopsRunning ? 'error' : 'warning', `${budget.id}-limit`, message)];
}
