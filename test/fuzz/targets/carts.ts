import { SourceFile } from '../../../core/cart/source';
import { decodeText, encodeText } from '../../../core/cart/text';
import { likelihoodOf, openCart, openCartText } from '../../../core/consoles/registry';
import { mutateTextFile } from '../mutate';
import { CART_WORDS, mutateCart, pickCart } from '../mutate-cart';
import { accepts, type Target } from '../target';

const BESIDE = { 'part.lua': 'part=1\n', 'loop.lua': '#include loop.lua\nrequire "loop"\n' };

export const carts: Target = {
  quick: 25,

  make(random) {
    const seed = pickCart(random);
    // What an editor shows of a binary cart is text that people change too.
    if (random.oneIn(4))
      return { name: `${seed.name}.txt`, bytes: mutateTextFile(random, encodeText(seed.text), CART_WORDS) };
    return { name: seed.name, bytes: mutateCart(random, seed) };
  },

  run({ name, bytes }) {
    const path = name.replace(/\.txt$/, '');
    const previous = path === name ? bytes : undefined;
    const read = (file: string) =>
      file === path ? previous : Object.hasOwn(BESIDE, file) ? encodeText(BESIDE[file]) : undefined;
    likelihoodOf(path, bytes);
    const { console, format, program } = previous
      ? openCart(path, read)
      : openCartText(new SourceFile(path, decodeText(bytes)), read);
    console.editing.dataOf(program.cart);
    for (const other of new Set([format, console.formats[bytes.length % console.formats.length]])) {
      let stored: Uint8Array;
      if (!accepts(() => (stored = other.fromProgram(program, other === format ? previous : undefined)))) continue;
      // An editor's text is saved as it is, even if nothing is left in it that marks a cart.
      if (!previous && other.isText) continue;
      // What we have stored, we must be able to read.
      const again = `again${other.extension}`;
      try {
        openCart(again, (file) => (file === again ? stored : undefined));
      } catch (error) {
        throw new Error(`stored as ${other.extension}, it does not read back: ${error}`, { cause: error });
      }
    }
  },
};
