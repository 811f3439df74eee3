import type { Section } from '../../../cart/cart';
import { sameBytes } from '../../../cart/bytes';
import { applyEdits, insertLines, type TextEdit } from '../../../cart/edits';
import { SourceFile } from '../../../cart/source';
import { DATA_SECTIONS, type RowShape, rowOf, SECTION_ORDER } from './data-sections';
import { readRom } from './parse';
import { findSections, rowsOf } from './sections';

/** The cart's text with only those rows changed or added that it needs to hold `rom`. */
export function withRom(text: string, rom: Uint8Array): string {
  return applyEdits(text, romEdits(text, rom));
}

/** The edits that `withRom` makes, in the order of the text. */
export function romEdits(text: string, rom: Uint8Array): TextEdit[] {
  const sections = findSections(text);
  const current = readRom(new SourceFile('', text), sections);
  const grown: TextEdit[] = [];
  const created: TextEdit[] = [];

  for (const data of DATA_SECTIONS) {
    const differs = (row: number): boolean => !sameBytes(rowOf(current, data, row), rowOf(rom, data, row));
    const encode = (row: number): string => data.encode(rowOf(rom, data, row));
    const own = sections.filter(({ name }) => name === data.name);
    const rows = own.map((section) => rowsOf(text, section).slice(0, data.rows));
    for (const lines of rows) {
      lines.forEach(({ start, end }, row) => differs(row) && grown.push({ start, end, text: encode(row) }));
    }

    const lastRows = rows.at(-1) ?? [];
    const ownRows = Array.from({ length: data.ownRows }, (_, row) => row);
    const added = ownRows.slice(lastRows.length, ownRows.findLastIndex(differs) + 1).map(encode);
    if (added.length === 0) continue;
    const section = own.at(-1);
    if (section) grown.push(insertLines(text, lastRows.at(-1)?.next ?? section.bodyStart, added));
    else created.push(insertLines(text, placeFor(data, sections, text), [`__${data.name}__`, ...added]));
  }
  // The sort is stable: at one spot, the rows that end a section stay ahead of a new heading.
  return [...grown, ...created].sort((a, b) => a.start - b.start);
}

/** After the last section that the console would write earlier. */
export function placeFor(data: RowShape, sections: readonly Section[], text: string): number {
  const earlier = SECTION_ORDER.slice(0, SECTION_ORDER.indexOf(data.name));
  return sections.findLast(({ name }) => earlier.includes(name))?.end ?? sections.at(0)?.start ?? text.length;
}
