/** A value of the cart's, as the testing functions see it whatever the language. */
export interface Seen {
  /** As it would be written in the language, on one line. */
  readonly text: string;
  /** Only for nil, `null` and `undefined`. */
  readonly isNothing: boolean;
  readonly isTrue: boolean;
  readonly plain?: number | string;
  /** The same for values that are equal without a look inside. */
  readonly identity: unknown;
  /** Only what has the same `shape` is compared by its entries. A key is written as in `.hp` or `[2]`. */
  readonly inside?: { readonly shape: string; entries(): ReadonlyMap<string, Seen> };
}

export const NOTHING: Seen = { text: 'nothing', isNothing: true, isTrue: false, identity: undefined };
