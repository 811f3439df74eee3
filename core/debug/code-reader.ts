import type { Span } from '../cart/source';

/** A variable, or a chain of fields from one: `hero`, `a.b[i].c`. */
export interface Access {
  readonly variable: string;
  readonly isGlobal: boolean;
  /** A key is a child's name as the debugger lists it, or is itself to be looked up. */
  readonly keys: readonly (string | Access)[];
}

/** An access where it is written. The span is in the file that was asked about. */
export interface Mention extends Span {
  readonly access: Access;
}

/** All that inline values and debug hovers need to know of a cart's language. Offsets are in one file. */
export interface CodeReader {
  /** What the function that is stopped at `offset` mentions up to `end`, where that still means the same. */
  mentions(offset: number, end: number): Mention[];
  /** The expression that pointing at `offset` asks about. It holds no call. */
  expressionAt(offset: number): Span | undefined;
  /** The key of a list's first item. */
  readonly firstIndex: number;
  /** The name under which a table lists the entry whose key is shown as `value`. */
  keyFor(value: string): string;
}
