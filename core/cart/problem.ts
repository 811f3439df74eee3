/** A spot in a file as a person counts it: line and column start at 1, and columns are UTF-16 units. */
export interface Place {
  readonly file: string;
  readonly line: number;
  readonly column: number;
}

export type Severity = 'error' | 'warning' | 'info' | 'hint';

/** Something wrong with a cart. It is an `error` only if the console itself would refuse the cart. */
export interface Problem extends Place {
  readonly endLine: number;
  readonly endColumn: number;
  readonly severity: Severity;
  readonly code: string;
  readonly message: string;
}

/** The cart is at fault: it does not compile, it crashed, or it does not fit. */
export class CartError extends Error {
  constructor(
    readonly place: Place,
    readonly reason: string,
  ) {
    super(`${place.file}:${place.line}: ${reason}`);
  }
}

/** A file is missing, truncated, or not what its name says. */
export class UnreadableFile extends Error {
  constructor(
    readonly file: string,
    readonly reason: string,
    line?: number,
  ) {
    super(`${file}${line === undefined ? '' : `:${line}`}: ${reason}`);
  }
}
