import { joinBytes } from '../../../cart/bytes';
import type { Cart } from '../../../cart/cart';
import type { TextEdit } from '../../../cart/edits';
import { ROM_SIZE } from '../memory-map';
import { readLabel } from '../formats/parse';
import { labelEdits } from '../formats/with-label';
import { romEdits } from '../formats/with-rom';

/** The label follows the rom: 128 by 128 colours from 0 to 31, a byte each. */
export const LABEL_OFFSET = ROM_SIZE;

export function dataOf({ file, sections, rom }: Cart): Uint8Array {
  return joinBytes([rom, readLabel(file, sections)]);
}

export function editsFor(text: string, data: Uint8Array): TextEdit[] {
  const edits = [...romEdits(text, data.subarray(0, ROM_SIZE)), ...labelEdits(text, data.subarray(LABEL_OFFSET))];
  return edits.sort((a, b) => a.start - b.start);
}
