// A text cart is its code, then blocks of data in comments: `-- <MAP>`, rows such as `-- 007:0110…`, and `-- </MAP>`.
import type { Section } from '../../../cart/cart';
import type { Span } from '../../../cart/source';
import { ANY_COMMENT } from './languages';

export interface Line extends Span {
  /** Where the next line starts. */
  readonly next: number;
}

/** It ends after its closing line. */
export interface Block extends Omit<Section, 'kind'> {
  readonly heading: Line;
  /** Without the blank ones. */
  readonly rows: readonly Line[];
  readonly closing?: Line;
}

export interface Layout {
  /** Without the line end that parts it from the first block. */
  readonly code: Span;
  readonly blocks: readonly Block[];
  /** The mark that starts the lines of the blocks, if there are any. */
  readonly comment?: string;
  /** Lines after the code that are in no block. */
  readonly strays: readonly Line[];
}

const NAME = '[A-Z][A-Z0-9_]*';
const TAG = new RegExp(`^\\s*(?:${ANY_COMMENT}) <(/?)(${NAME})>\\s*$`);

/** `comment` is a pattern for the mark that the blocks are expected to have. */
export function layOut(text: string, comment = ANY_COMMENT): Layout {
  const first = new RegExp(`(^|\\r\\n|[\\r\\n])(${comment}) <${NAME}>[ \\t]*(?=[\\r\\n]|$)`).exec(text);
  if (!first) return { code: { start: 0, end: text.length }, blocks: [], strays: [] };

  const blocks: Block[] = [];
  const strays: Line[] = [];
  let open: { name: string; heading: Line; rows: Line[] } | undefined;
  const close = (closing?: Line): void => {
    if (!open) return;
    const { heading, rows } = open;
    const end = (closing ?? rows.at(-1) ?? heading).next;
    blocks.push({ ...open, start: heading.start, bodyStart: heading.next, end, closing });
    open = undefined;
  };
  for (const line of filledLines(text, first.index + first[1].length)) {
    const tag = TAG.exec(text.slice(line.start, line.end));
    if (tag && !tag[1]) {
      close();
      open = { name: tag[2], heading: line, rows: [] };
    } else if (tag && tag[2] === open?.name) close(line);
    else (open?.rows ?? strays).push(line);
  }
  close();
  return { code: { start: 0, end: first.index }, blocks, comment: first[2], strays };
}

function filledLines(text: string, from: number): Line[] {
  return Array.from(text.slice(from).matchAll(/([^\r\n]+)(?:\r\n?|\n)?/g))
    .filter((match) => match[1].trim() !== '')
    .map(({ index, 0: whole, 1: line }) => ({
      start: from + index,
      end: from + index + line.length,
      next: from + index + whole.length,
    }));
}

const DIGITS = '0123456789abcdef';

export function rowText(comment: string, index: number, bytes: Uint8Array, isFlipped: boolean): string {
  let digits = '';
  for (const byte of bytes) {
    digits += isFlipped ? DIGITS[byte & 15] + DIGITS[byte >> 4] : DIGITS[byte >> 4] + DIGITS[byte & 15];
  }
  return `${comment} ${String(index).padStart(3, '0')}:${digits}`;
}

/** With the blank line that the console leaves after a block. */
export function blockLines(comment: string, name: string, rows: readonly string[]): string[] {
  return [`${comment} <${name}>`, ...rows, `${comment} </${name}>`, ''];
}
