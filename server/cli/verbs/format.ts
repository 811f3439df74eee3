import { InvalidArgumentError } from 'commander';
import { MAX_SPACES, TAB } from '../../../core/format/indentation';
import { eachCart } from '../each-cart';
import type { FormatFlags } from '../format-cart';
import type { Verb } from '../verb';

export const format: Verb = (cartwright, context) => {
  cartwright
    .command('format')
    .description('indent and space the code of carts, and of the files that they include, in place')
    .argument('<carts...>')
    .option('--check', 'change nothing, and fail if a file would change')
    .option('--indent <width>', `"tab", or 1 to ${MAX_SPACES} spaces (default: what each file uses)`, parseIndent)
    .action(async (files: string[], flags: FormatFlags) => {
      const { formatCart } = await import('../format-cart');
      eachCart(files, context, (cart) => formatCart(cart, flags, context.terminal));
    });
};

function parseIndent(given: string): string {
  if (given === 'tab') return TAB;
  if (/^[1-9]$/.test(given) && Number(given) <= MAX_SPACES) return ' '.repeat(Number(given));
  throw new InvalidArgumentError(`It must be "tab" or a number from 1 to ${MAX_SPACES}.`);
}
