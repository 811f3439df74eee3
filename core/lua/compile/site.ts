import type { Variable } from '../analysis/scopes';

/** Where a value came from, for error messages. */
export interface Origin {
  readonly kind: 'global' | 'local' | 'upvalue' | 'field' | 'method' | 'constant' | 'for iterator';
  readonly name: string;
}

/** A local in scope, linked to the one declared before it. */
export interface LiveLocal {
  readonly variable: Variable;
  /** Holds a `Box` if the variable is captured. */
  readonly register: number;
  readonly previous: LiveLocal | undefined;
}

/** A spot in a compiled function at which it can be suspended, or fail. */
export interface Site {
  readonly offset: number;
  readonly locals: LiveLocal | undefined;
  /** It is in code that the console adds to the cart's own. */
  readonly isHidden: boolean;
  /** Of the operands in order; for a call, of the function. */
  readonly origins?: readonly (Origin | undefined)[];
  /** For a call, the register that holds the function. */
  readonly callee?: number;
  /** For a call, where it is known. */
  readonly argumentCount?: number;
  readonly isTail?: boolean;
}
