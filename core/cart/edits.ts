import type { Span } from './source';
import { lineEndOf } from './text';

export interface TextEdit extends Span {
  readonly text: string;
}

/** The edits must be in the order of the text. */
export function applyEdits(text: string, edits: readonly TextEdit[]): string {
  let result = '';
  let kept = 0;
  for (const edit of edits) {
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
