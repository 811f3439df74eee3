import type { TextEdit } from '../cart/edits';
import type { Severity } from '../cart/problem';
import type { Span } from '../cart/source';

export interface Fix {
  readonly title: string;
  /** In the text of a chunk. */
  readonly edits: readonly TextEdit[];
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
