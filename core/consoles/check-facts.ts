/** What the checker has to know of a console beyond its API. */
export interface CheckFacts {
  /** Globals and library members that exist on the console although its API does not describe them. */
  readonly otherGlobals: readonly string[];
  /** Globals through which code can set others by names that it works out. `_ENV` always is one. */
  readonly waysToGlobals: readonly string[];
  /** Functions that run other files, which may set any global. */
  readonly loaders: readonly string[];
  /** Standard Lua that the console lacks, by dotted name. A library's own name stands for the rest of it. */
  readonly lacks: Readonly<Record<string, Substitute>>;
  /** Built-ins that carts call with no arguments on purpose, although their entries ask for some. */
  readonly calledBare: readonly string[];
}

export interface Substitute {
  /** Code that can be written in the name's place, with the same arguments. */
  readonly use?: string;
  /** The most arguments for which that holds. */
  readonly upTo?: number;
  /** What to do where it takes more than that. */
  readonly advice?: string;
}
