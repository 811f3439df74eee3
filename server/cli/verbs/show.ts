import { requireKind } from '../../../core/consoles/registry';
import { corePath, requireFile } from '../disk';
import type { Verb } from '../verb';

export const show: Verb = (cartwright, { terminal }) => {
  cartwright
    .command('show')
    .description('print a cart as text, as git does to compare binary carts')
    .argument('<cart>')
    .action((cart: string) => {
      const path = corePath(cart);
      terminal.out(
        requireKind(path)
          .format.toText(requireFile(path), path)
          .replace(/\r?\n$/, ''),
      );
    });
};
