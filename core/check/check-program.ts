import type { Program } from '../cart/cart';
import type { Problem } from '../cart/problem';
import type { Console } from '../consoles/console';
import { CartCode } from '../lua/analysis/cart-code';
import { overBudget } from './over-budget';
import { sectionsLeftOut } from './sections-left-out';

export interface CheckOptions {
  /** Leave out what is too slow to do on every key press. */
  readonly skipSlow?: boolean;
}

/** Everything that is wrong with a program, file by file and in the order of the text. */
export function checkProgram(console: Console, program: Program, { skipSlow }: CheckOptions = {}): Problem[] {
  const { cart, source } = program;
  const format = console.formats.find(({ extension }) => cart.file.path.toLowerCase().endsWith(extension));
  const chunks = [source, ...(program.modules ?? [])];
  const problems = [
    ...program.problems,
    ...CartCode.of(console, program).units.flatMap(({ source: chunk, syntax }) =>
      syntax.errors.map((error) => chunk.problem(error, 'error', 'syntax', error.message)),
    ),
    ...console.budgets
      .filter(({ slow }) => !(slow && skipSlow))
      .flatMap((budget) => overBudget(budget, console, program)),
    ...(format ? sectionsLeftOut(format, cart) : []),
  ];
  const files = [cart.file, ...chunks.flatMap((chunk) => chunk.files)].map(({ path }) => path);
  return problems.sort(
    (a, b) => files.indexOf(a.file) - files.indexOf(b.file) || a.line - b.line || a.column - b.column,
  );
}
