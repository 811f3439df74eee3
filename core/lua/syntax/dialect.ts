/** How one console's Lua differs from another's on the page. */
export interface Dialect {
  /** `fixed`: every number is 16.16. `lua53`: 64-bit integers apart from floats. */
  readonly numbers: 'fixed' | 'lua53';
  /** Shorthand `if`, `while` and `?`, compound assignment, extra operators, `//` comments and glyphs in names. */
  readonly shorthand: boolean;
  /** Lines that the console would read for itself, before Lua does, if they were indented or spaced otherwise. */
  readonly markerLine?: RegExp;
  /** The bytes that the console stores for a text, one character a byte. */
  toBytes(text: string): string;
  /** The reverse, for showing a Lua string to a person. */
  fromBytes(bytes: string): string;
}
