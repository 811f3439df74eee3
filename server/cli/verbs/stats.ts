import type { OpenCart } from '../../../core/consoles/registry';
import { eachCart } from '../each-cart';
import { FINE, reportProblems, seriousProblems } from '../status';
import type { Verb } from '../verb';

export const stats: Verb = (cartwright, context) => {
  cartwright
    .command('stats')
    .description('count tokens, characters and compressed size')
    .argument('<carts...>')
    .option('--json', 'print one line of JSON for each cart')
    .action((files: string[], { json }: { json?: boolean }) =>
      eachCart(files, context, (cart, file) => {
        const status = reportProblems(seriousProblems(cart.program.problems), context.terminal);
        // With an include missing, the counts would be wrong.
        if (status === FINE) context.terminal.out(json ? asJson(cart, file) : asText(cart, file));
        return status;
      }),
    );
};

function asJson({ console, program }: OpenCart, file: string): string {
  const counts = Object.fromEntries(console.budgets.map((budget) => [budget.id, budget.measure(program.source.text)]));
  return JSON.stringify({ file, console: console.id, ...counts });
}

function asText({ console, program }: OpenCart, file: string): string {
  const counts = console.budgets.map((budget) => {
    const count = budget.measure(program.source.text);
    return `${count}/${budget.limit} ${budget.label}${count > budget.limit ? ` (${count - budget.limit} over)` : ''}`;
  });
  return `${file}: ${counts.join(', ')}`;
}
