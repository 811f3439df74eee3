import type { Span } from './source';
import { lineEndOf } from './text';

export interface TextEdit extends Span {
  readonly text: string;
}

export function replace({ start, end }: Span, text: string): TextEdit {
  return { start, end, text };
}

/** The edits must not overlap. Those that start at one place keep their order. */
export function applyEdits(text: string, edits: readonly TextEdit[]): string {
  let result = '';
  let kept = 0;
  for (const edit of edits.toSorted((a, b) => a.start - b.start)) {
    result += text.slice(kept, edit.start) + edit.text;
    kept = edit.end;
  }
  return result + text.slice(kept);
}

/** At the end of a text that lacks its last line end, the line ends go before the lines. */
export function insertLines(text: string, at: number, lines: readonly string[]): TextEdit {
  const lineEnd = lineEndOf(text);
  const startsLine = at === 0 || /[\r\n]/.test(text[at - 1]);
  return { start: at, end: at, text: lines.map((line) => (startsLine ? line + lineEnd : lineEnd + line)).join('') };
}
