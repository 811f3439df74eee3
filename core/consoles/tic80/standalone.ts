import { SourceFile } from '../../cart/source';
import { decodeText } from '../../cart/text';
import type { Standalone } from '../publishing';
import { linkCart } from './formats/link';
import { parseCart } from './formats/parse';
import { createMachine, type ScriptMaker } from './machine/machine';

/** The console with one of its languages. */
export function standaloneWith(createScript: ScriptMaker): Standalone {
  return {
    open: (path, bytes, read) => linkCart(parseCart(new SourceFile(path, decodeText(bytes))), read),
    createMachine: (program, options) => createMachine(program, options, createScript),
  };
}
