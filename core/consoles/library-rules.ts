/** How the parts of the library get into a console's carts. */
export interface LibraryRules {
  /** The line by which a text cart takes in a file beside it. Without one, parts are copied into the cart. */
  includeLine?(fileName: string): string;
  /** The line that opens the code, if a cart can be without any. */
  readonly codeHeading?: string;
}
