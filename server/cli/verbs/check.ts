import type { Problem } from '../../../core/cart/problem';
import { eachCart } from '../each-cart';
import { reportProblems, statusOf } from '../status';
import type { Verb } from '../verb';

interface Options {
  readonly json?: boolean;
  readonly disable?: string[];
  readonly globals?: string[];
}

export const check: Verb = (cartwright, context) => {
  cartwright
    .command('check')
    .description('report what is wrong with carts, without running them')
    .argument('<carts...>')
    .option('--json', 'print one line of JSON for each cart')
    .option('--disable <codes>', 'kinds of warning not to report, with commas between', toList)
    .option('--globals <names>', 'globals that count as defined, with commas between', toList)
    .action(async (files: string[], { json, disable, globals }: Options) => {
      const { checkProgram } = await import('../../../core/check/check-program');
      eachCart(files, context, ({ console, program }, file) => {
        const problems = checkProgram(console, program, { disabled: disable, globals });
        if (!json) return reportProblems(problems, context.terminal);
        context.terminal.out(JSON.stringify({ file, diagnostics: problems.map(toDiagnostic) }));
        return statusOf(problems);
      });
    });
};

function toList(words: string, earlier: string[] = []): string[] {
  return [...earlier, ...words.split(',').map((word) => word.trim())];
}

function toDiagnostic({ file, line, column, severity, code, message }: Problem): Partial<Problem> {
  return { file, line, column, severity, code, message };
}
