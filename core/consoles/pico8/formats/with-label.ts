import { insertLines, type TextEdit } from '../../../cart/edits';
import { SourceFile } from '../../../cart/source';
import { LABEL } from './data-sections';
import { readLabel } from './parse';
import { findSections, rowsOf } from './sections';
import { placeFor } from './with-rom';

/** The console writes a label whole, so a new or short one gets all of its rows. */
export function labelEdits(text: string, label: Uint8Array): TextEdit[] {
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
