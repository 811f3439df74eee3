import { sameBytes } from '../../../cart/bytes';
import { insertLines, type TextEdit } from '../../../cart/edits';
import { SourceFile } from '../../../cart/source';
import { isBlank } from '../banks';
import { type Block, blockLines, layOut, type Line, rowText } from './blocks';
import { declaredLanguage, LUA } from './languages';
import { readRom } from './parse';
import { rowOf, type Slot, SLOTS } from './parts';
import { readRows } from './rows';

/** The fewest rows to change, add or remove for a cart's text to hold `rom`, in order. Like the console, it leaves out blank rows. */
export function romEdits(text: string, rom: Uint8Array): TextEdit[] {
  const file = new SourceFile('', text);
  const { blocks, comment = (declaredLanguage(text) ?? LUA).comment } = layOut(text);
  const current = readRom(file, blocks);

  const edits = SLOTS.flatMap((slot): TextEdit[] => {
    const changed = indexesOf(slot).filter((row) => !sameBytes(rowOf(current, slot, row), rowOf(rom, slot, row)));
    if (changed.length === 0) return [];
    const block = blocks.find(({ name }) => name === slot.name);
    if (!block) {
      const lines = blockLines(comment, slot.name, filledRows(comment, rom, slot));
      return [insertLines(text, placeFor(slot, blocks) ?? text.length, lines)];
    }
    const rows = readRows(file, block, slot);
    return changed.flatMap((index) => {
      const bytes = rowOf(rom, slot, index);
      const fresh = rowText(comment, index, bytes, slot.isFlipped);
      const own = rows.filter((row) => row.index === index);
      const rewrite = ({ start, end, next }: Line): TextEdit =>
        isBlank(bytes) ? { start, end: next, text: '' } : { start, end, text: fresh };
      if (own.length > 0) return own.map(rewrite);
      return [insertLines(text, rows.findLast((row) => row.index < index)?.next ?? block.bodyStart, [fresh])];
    });
  });
  // The line end before the first block is no part of the code, which must keep its own.
  if (blocks.length === 0 && edits.length > 0 && /[\r\n]$/.test(text))
    edits.unshift(insertLines(text, text.length, ['']));
  return edits.sort((a, b) => a.start - b.start || a.end - b.end);
}

/** The lines of those rows of a slot that are not all zeros. */
export function filledRows(comment: string, rom: Uint8Array, slot: Slot): string[] {
  return indexesOf(slot)
    .filter((row) => !isBlank(rowOf(rom, slot, row)))
    .map((row) => rowText(comment, row, rowOf(rom, slot, row), slot.isFlipped));
}

function indexesOf({ rows }: Slot): number[] {
  return Array.from({ length: rows }, (_, row) => row);
}

/** Before the first block that the console would write later. */
function placeFor(slot: Slot, blocks: readonly Block[]): number | undefined {
  const later = SLOTS.slice(SLOTS.indexOf(slot) + 1).map(({ name }) => name);
  return blocks.find(({ name }) => later.includes(name))?.start;
}
