import type { Problem } from '../../../core/cart/problem';
import { checkProgram } from '../../../core/check/check-program';
import { eachCart } from '../each-cart';
import { reportProblems, statusOf } from '../status';
import type { Verb } from '../verb';

export const check: Verb = (cartwright, context) => {
  cartwright
    .command('check')
    .description('report what is wrong with carts, without running them')
    .argument('<carts...>')
    .option('--json', 'print one line of JSON for each cart')
    .action((files: string[], { json }: { json?: boolean }) =>
      eachCart(files, context, ({ console, program }, file) => {
        const problems = checkProgram(console, program);
        if (!json) return reportProblems(problems, context.terminal);
        context.terminal.out(JSON.stringify({ file, diagnostics: problems.map(toDiagnostic) }));
        return statusOf(problems);
      }),
    );
};

function toDiagnostic({ file, line, column, severity, code, message }: Problem): Partial<Problem> {
  return { file, line, column, severity, code, message };
}
