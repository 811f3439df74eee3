import { SourceFile } from '../../cart/source';
import type { Standalone } from '../publishing';
import { FORMATS, formatOf, linkCart, parseCart } from './formats/index';
import { createMachine } from './machine/machine';

export const STANDALONE: Standalone = {
  open: (path, bytes, read) =>
    linkCart(parseCart(new SourceFile(path, (formatOf(path) ?? FORMATS[0]).toText(bytes, path))), read),
  createMachine,
};
