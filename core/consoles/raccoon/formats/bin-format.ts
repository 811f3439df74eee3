import type { CartFormat } from '../../../cart/cart';
import { CartError } from '../../../cart/problem';
import { decodeText, encodeText } from '../../../cart/text';
import { readBin } from './read-bin';
import { binToText, readText } from './text';
import { writeBin } from './write-bin';

/** JSON, but no text to edit: the code is a list of strings. */
export const BIN_FORMAT: CartFormat = {
  extension: '.rcn.json',
  isText: false,
  language: 'JavaScript',
  toText: (bytes, path) => binToText(readBin(decodeText(bytes), path)),

  fromProgram({ cart: { file } }, previous) {
    const { cart, bin } = readText(file);
    const damage = cart.problems.at(0);
    if (damage) throw new CartError(damage, damage.message);
    if (!previous) return encodeText(writeBin(bin));

    const text = decodeText(previous);
    const old = readBin(text, file.path);
    // Whatever the old file's encoding, a browser reads UTF-8.
    return binToText(old) === binToText(bin) ? previous : encodeText(writeBin(bin, { text, keys: old.keys }));
  },
};
