import type { CartFormat } from '../../../cart/cart';
import { decodeText, encodeText } from '../../../cart/text';
import { PNG_FORMAT } from './png-format';
import { ROM_FORMAT } from './rom-format';

export { ROM_SIZE } from './data-sections';
export { linkCart } from './link';
export { parseCart } from './parse';
export { romEdits, withRom } from './with-rom';

const TEXT_FORMAT: CartFormat = {
  extension: '.p8',
  isText: true,
  toText: decodeText,
  fromProgram: ({ cart }, previous) => encodeText(cart.file.text, previous),
};

export const FORMATS: readonly CartFormat[] = [TEXT_FORMAT, PNG_FORMAT, ROM_FORMAT];
