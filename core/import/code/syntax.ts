import type { Key, Scalar } from '../data';

/** How a cart's language writes data. */
export interface Syntax {
  readonly comment: string;
  /** Matches the comments and directives that must stay first in the code, with their line ends. */
  readonly preamble: RegExp;
  readonly nil: string;
  readonly list: readonly [open: string, close: string];
  /** The index of a list's first item. */
  readonly firstIndex: number;
  /** Keywords and built-ins, which no table may be named. */
  readonly taken: ReadonlySet<string>;
  /** Whether it has the `split` and `all` that unpack a string. */
  readonly canUnpack: boolean;
  isName(text: string): boolean;
  string(text: string): string;
  field(key: Key, value: string): string;
  declare(global: string, value: string): string;
  /** The text as the console stores it. */
  stored(text: string): string;
  /** Why the cart cannot hold a value. */
  objectionTo(value: Scalar): string | undefined;
  /** Why a text will not show as it did in the sheet. */
  doubtAbout(text: string): string | undefined;
}

export const IDENTIFIER = /^[A-Za-z_]\w*$/;

/** Characters that would end a line, or be lost or unseen in an editor. */
export const UNSEEN = /[\p{C}\p{Zl}\p{Zp}]/gu;

/** The space in `-- title:` or `-- <MAP>`. A console may look for those anywhere in the code, even in a string. */
export const SPACE_IN_TAG = /(?<=--|\/\/|#|;;) (?=<|\w+:)/g;

export function objectionToDouble(value: Scalar): string | undefined {
  if (typeof value !== 'number') return undefined;
  if (!Number.isFinite(value)) return 'the number is too large';
  // Past 1e21 a number is written with an exponent, and nobody counts on its last digit.
  const size = Math.abs(value);
  const isRounded = size > Number.MAX_SAFE_INTEGER && size < 1e21;
  return isRounded ? 'the number has too many digits to be kept exactly; give its column the type string' : undefined;
}
