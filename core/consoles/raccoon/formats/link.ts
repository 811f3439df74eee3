import type { Cart, Program } from '../../../cart/cart';
import { Source } from '../../../cart/source';

/** A bin includes nothing. */
export function linkCart(cart: Cart): Program {
  const source = new Source([{ file: cart.file, start: 0, end: cart.sections[0].end }]);
  return { cart, source, includes: [], problems: cart.problems };
}
