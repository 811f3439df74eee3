import { sameBytes } from '../../../cart/bytes';
import { insertLines, type TextEdit } from '../../../cart/edits';
import { SourceFile } from '../../../cart/source';
import { FIELDS_HEADING, layOut } from './layout';
import { bytesOf, PARTS, rowOf, rowsOf } from './parts';
import { readRows, rowText, sectionLines } from './rows';
import { readText } from './text';

/** The fewest rows to change, add or remove for a bin's text to hold `rom`, in the order of the text. */
export function romEdits(text: string, rom: Uint8Array): TextEdit[] {
  const { blocks } = layOut(text);
  const current = readText(new SourceFile('', text)).cart.rom;
  const changed = PARTS.filter((part) => !sameBytes(bytesOf(current, part), bytesOf(rom, part)));

  const edits = changed.flatMap((part): TextEdit[] => {
    const block = blocks.find(({ name }) => name === part.name);
    if (!block) return [];
    const rows = readRows(block, part);
    return rowsOf(part).flatMap((index) => {
      if (sameBytes(rowOf(current, part, index), rowOf(rom, part, index))) return [];
      const fresh = rowText(rom, part, index);
      const own = rows.filter((row) => row.index === index);
      if (own.length > 0 || !fresh)
        return own.map(({ start, end, next }) => ({ start, end: fresh ? end : next, text: fresh ?? '' }));
      const before = rows.findLast((row) => row.index !== undefined && row.index < index) ?? block.heading;
      return [insertLines(text, before.next, [fresh])];
    });
  });

  const missing = changed.filter((part) => !blocks.some(({ name }) => name === part.name));
  const added = missing.flatMap((part) => sectionLines(rom, part));
  if (added.length > 0)
    edits.push(insertLines(text, text.length, blocks.length > 0 ? added : ['', FIELDS_HEADING, ...added]));
  return edits.sort((a, b) => a.start - b.start || a.end - b.end);
}
