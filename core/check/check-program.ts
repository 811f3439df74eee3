import type { Program } from '../cart/cart';
import { codeOf } from '../code/code-of';
import type { Budget, Console } from '../consoles/console';
import { checkCode, type CheckSettings, type CodeProblem } from './check-code';
import { budgetProblems } from './budget-problems';
import { sectionsLeftOut } from './sections-left-out';

interface CheckOptions extends CheckSettings {
  /** The budgets' figures, from a caller that measures them itself. A budget that has none is not checked. */
  readonly measures?: Partial<Record<Budget['id'], number>>;
}

/** Everything that is wrong with a program, file by file and in the order of the text. */
export function checkProgram(console: Console, program: Program, options: CheckOptions = {}): CodeProblem[] {
  const { cart } = program;
  const code = codeOf(console, program);
  const format = console.formats.find(({ extension }) => cart.file.path.toLowerCase().endsWith(extension));
  const problems = checkCode(code, options, [
    ...program.problems,
    ...console.budgets.flatMap((budget) => {
      const used = options.measures ? options.measures[budget.id] : code.measure(budget);
      return used === undefined ? [] : budgetProblems(budget, used, console, cart);
    }),
    ...(format ? sectionsLeftOut(format, cart) : []),
  ]);
  const files = [cart.file, ...code.chunks.flatMap(({ source }) => source.files)].map(({ path }) => path);
  return problems.sort(
    (a, b) => files.indexOf(a.file) - files.indexOf(b.file) || a.line - b.line || a.column - b.column,
  );
}
