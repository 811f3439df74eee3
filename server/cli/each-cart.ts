import { openCart, type OpenCart } from '../../core/consoles/registry';
import { corePath, readFromDisk } from './disk';
import { reportFailure } from './status';
import type { VerbContext } from './verb';

/** Does `job`, which gives a status, for every cart. A bad cart is reported and does not stop the rest. */
export function eachCart(
  files: readonly string[],
  { terminal, finish }: VerbContext,
  job: (cart: OpenCart, file: string) => number,
): void {
  for (const file of files) {
    try {
      finish(job(openCart(corePath(file), readFromDisk), file));
    } catch (error) {
      finish(reportFailure(error, terminal, file));
    }
  }
}
