import type { Severity } from '../cart/problem';
import type { Span } from '../cart/source';

/** A change to the text of a chunk. */
export interface Replacement extends Span {
  readonly text: string;
}

export interface Fix {
  readonly title: string;
  readonly edits: readonly Replacement[];
  /** Whether it is most likely what the writer wants. */
  readonly isPreferred?: boolean;
}

/** Something that the console would run, but that is probably a mistake. The span is in the text of a chunk. */
export interface Finding extends Span {
  readonly severity: Exclude<Severity, 'error'>;
  readonly code: string;
  readonly message: string;
  /** Worked out only for the problem that a person points at. */
  fixes?(): readonly Fix[];
  /** The name that a `globals` comment would have to list. */
  readonly global?: string;
}

export function replace({ start, end }: Span, text: string): Replacement {
  return { start, end, text };
}

/** The edits must not overlap. */
export function applyEdits(text: string, edits: readonly Replacement[]): string {
  let [result, at] = ['', 0];
  for (const edit of edits.toSorted((a, b) => a.start - b.start)) {
    result += text.slice(at, edit.start) + edit.text;
    at = edit.end;
  }
  return result + text.slice(at);
}
