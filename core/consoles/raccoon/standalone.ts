import { SourceFile } from '../../cart/source';
import { decodeText } from '../../cart/text';
import type { Standalone } from '../publishing';
import { linkCart } from './formats/link';
import { readText } from './formats/text';
import { createMachine } from './machine/machine';

export const STANDALONE: Standalone = {
  open: (path, bytes) => linkCart(readText(new SourceFile(path, decodeText(bytes))).cart),
  createMachine,
};
