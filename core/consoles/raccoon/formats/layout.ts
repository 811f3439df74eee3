// A bin as text is its code, and then comments:
//
//   // [raccoon 1] ...        the version of this form; then a line for each of the bin's other fields
//   // [sprites] ...          a section for each `Part`, with a numbered line for each row
import type { Span } from '../../../cart/source';

export const TEXT_VERSION = 1;
const FIELDS = 'raccoon';
export const FIELDS_HEADING = `// [${FIELDS} ${TEXT_VERSION}] The bin's fields and data. Code goes above this line.`;

const DIVIDER = /^[ \t]*\/\/[ \t]*\[raccoon (\d+)\]/;
const HEADING = /^[ \t]*\/\/[ \t]*\[([^\]]*)\]/;

/** `end` is before the line end, and `next` after it. */
export interface Line extends Span {
  readonly text: string;
  readonly next: number;
}

export interface Block {
  readonly name: string;
  readonly heading: Line;
  /** Those after the heading that are not blank. */
  readonly lines: Line[];
}

interface Layout {
  readonly codeEnd: number;
  /** Missing if the text is only code. */
  readonly version?: number;
  /** The fields come first. */
  readonly blocks: readonly Block[];
}

/** Data begins at the last divider, so the code may hold anything, another bin's text included. */
export function layOut(text: string): Layout {
  const lines = linesOf(text);
  const first = lines.findLastIndex((line) => DIVIDER.test(line.text));
  if (first < 0) return { codeEnd: text.length, blocks: [] };
  const divider = lines[first];
  const blocks: Block[] = [{ name: FIELDS, heading: divider, lines: [] }];
  for (const line of lines.slice(first + 1)) {
    const name = headingIn(line);
    if (name !== undefined) blocks.push({ name, heading: line, lines: [] });
    else if (line.text.trim() !== '') blocks[blocks.length - 1].lines.push(line);
  }
  return { codeEnd: divider.start, version: Number(DIVIDER.exec(divider.text)?.[1]), blocks };
}

export function headingIn({ text }: Line): string | undefined {
  return HEADING.exec(text)?.[1];
}

export function linesOf(text: string): Line[] {
  return Array.from(text.matchAll(/([^\r\n]*)(?:\r\n?|\n|$)/g), ({ 0: whole, 1: line, index: start }) => ({
    text: line,
    start,
    end: start + line.length,
    next: start + whole.length,
  }));
}
