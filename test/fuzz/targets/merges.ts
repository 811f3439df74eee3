import { mergeFiles } from '../../../core/git/merge-files';
import { mutateCart, pickCart } from '../mutate-cart';
import type { Target } from '../target';

const SIDES = ['base', 'ours', 'theirs'];

/** A sample is the three sides in Base64, one a line. */
export const merges: Target = {
  quick: 12,

  make(random) {
    const seed = pickCart(random);
    const sides = SIDES.map((side) => (side === 'base' && !random.oneIn(5) ? seed.bytes : mutateCart(random, seed)));
    return {
      name: seed.name,
      bytes: Buffer.from(sides.map((bytes) => Buffer.from(bytes).toString('base64')).join('\n')),
    };
  },

  run({ name, bytes }) {
    const lines = Buffer.from(bytes).toString().split('\n');
    const [base, ours, theirs] = SIDES.map((path, at) => ({
      path,
      bytes: new Uint8Array(Buffer.from(lines[at], 'base64')),
    }));
    // Without a name, the format is told from the bytes.
    mergeFiles({ base, ours, theirs }, bytes.length % 5 === 0 ? 'unnamed' : name);
  },
};
