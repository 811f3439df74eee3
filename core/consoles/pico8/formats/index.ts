import type { CartFormat } from '../../../cart/cart';
import type { FileReader } from '../../../cart/files';
import { resolveBeside } from '../../../cart/paths';
import { decodeText, encodeText } from '../../../cart/text';
import { PNG_FORMAT } from './png-format';
import { ROM_FORMAT } from './rom-format';

export { linkCart } from './link';
export { parseCart } from './parse';
export { withRom } from './with-rom';

const TEXT_FORMAT: CartFormat = {
  extension: '.p8',
  isText: true,
  toText: decodeText,
  fromProgram: ({ cart }, previous) => encodeText(cart.file.text, previous),
};

export const FORMATS: readonly CartFormat[] = [TEXT_FORMAT, PNG_FORMAT, ROM_FORMAT];

export function formatOf(path: string): CartFormat | undefined {
  return FORMATS.find(({ extension }) => path.toLowerCase().endsWith(extension));
}

/** The files that the cart at `from` may mean by a name, which may lack its extension. */
export function cartPaths(from: string, name: string): string[] {
  const path = resolveBeside(from, name);
  return formatOf(path) ? [path, `${path}.png`] : FORMATS.map(({ extension }) => path + extension);
}

export function findCart(from: string, name: string, read: FileReader): string | undefined {
  return cartPaths(from, name).find((path) => formatOf(path) && read(path));
}
