import { joinBytes } from '../../../cart/bytes';
import type { Cart } from '../../../cart/cart';
import { insertLines, type TextEdit } from '../../../cart/edits';
import { SourceFile } from '../../../cart/source';
import { LABEL, ROM_SIZE } from '../formats/data-sections';
import { readLabel } from '../formats/parse';
import { findSections, rowsOf } from '../formats/sections';
import { placeFor, romEdits } from '../formats/with-rom';

/** The label follows the rom: 128 by 128 colours from 0 to 31, a byte each. */
export const LABEL_OFFSET = ROM_SIZE;

export function dataOf({ file, sections, rom }: Cart): Uint8Array {
  return joinBytes([rom, readLabel(file, sections)]);
}

export function editsFor(text: string, data: Uint8Array): TextEdit[] {
  const edits = [...romEdits(text, data.subarray(0, ROM_SIZE)), ...labelEdits(text, data.subarray(LABEL_OFFSET))];
  return edits.sort((a, b) => a.start - b.start);
}

/** The console writes a label whole, so a new or short one gets all of its rows. */
function labelEdits(text: string, label: Uint8Array): TextEdit[] {
  const sections = findSections(text);
  const encode = (colors: Uint8Array): string[] =>
    Array.from({ length: LABEL.rows }, (_, row) =>
      Array.from(colors.subarray(row * LABEL.digits, (row + 1) * LABEL.digits), (color) =>
        color.toString(LABEL.radix),
      ).join(''),
    );
  const [before, after] = [encode(readLabel(new SourceFile('', text), sections)), encode(label)];
  const section = sections.findLast(({ name }) => name === LABEL.name);
  const rows = section ? rowsOf(text, section).slice(0, LABEL.rows) : [];

  const edits = rows.flatMap(({ start, end }, row) =>
    before[row] === after[row] ? [] : [{ start, end, text: after[row] }],
  );
  if (after.every((line, row) => row < rows.length || line === before[row])) return edits;
  if (!section) return [insertLines(text, placeFor(LABEL, sections, text), [`__${LABEL.name}__`, ...after])];
  return [...edits, insertLines(text, rows.at(-1)?.next ?? section.bodyStart, after.slice(rows.length))];
}
