/** A kind of value that an editor can explain. */
export type Role =
  | 'color'
  /** A colour, plus 16 times the one for the set bits of a fill pattern. */
  | 'pen'
  /** A colour that goes into the call's `palette`. */
  | 'replacement'
  | 'sprite'
  /** The edges and sides of a part of the sprite sheet, in pixels. */
  | 'sheetX'
  | 'sheetY'
  | 'sheetWidth'
  | 'sheetHeight'
  | 'button'
  | 'key'
  | 'address'
  | 'stat'
  | 'statArgument'
  | 'pattern'
  | 'sfx'
  | 'music'
  // These only qualify another argument of their call.
  | 'palette'
  | 'spriteColumns'
  | 'spriteRows'
  | 'player'
  | 'addressBits';

export interface ApiParameter {
  readonly name: string;
  readonly doc: string;
  readonly optional?: boolean;
  /** What the value means, where an editor can show more than the number. */
  readonly role?: Role;
  /** It takes a table, whose values have the role. That tells its form from another of the same length. */
  readonly isTable?: boolean;
  /** The console ignores it unless the next argument is given too. */
  readonly needsNext?: boolean;
  /** For an address that counts in units smaller than a byte. */
  readonly unitBits?: number;
}

/** One thing that a console offers to carts. Texts are Markdown. */
export interface ApiEntry {
  /** A `callback` is a function that the cart defines and the console calls. Left out, it is a `function`. */
  readonly kind?: 'function' | 'callback' | 'constant';
  /** A parameter named `...` takes any number of values. */
  readonly parameters: readonly ApiParameter[];
  /** Other ways to call it, as parameter lists. */
  readonly overloads?: readonly (readonly ApiParameter[])[];
  readonly returns?: string;
  readonly returnsTable?: boolean;
  readonly doc: string;
  readonly example: string;
  /** What a call costs on the console, in words. */
  readonly cost?: string;
  /** What to use instead. */
  readonly deprecated?: string;
}

/** Entries by the name that carts use. */
export type ApiTable = Readonly<Record<string, ApiEntry>>;

/** A chapter of a console's reference. */
export interface ApiGroup {
  readonly title: string;
  readonly entries: ApiTable;
}

/** One implementation for each function of a table, so that a missing or undocumented one fails the type check. */
export type Bindings<Table extends ApiTable, Implementation> = {
  readonly [Name in keyof Table as Table[Name]['kind'] extends 'callback' | 'constant' ? never : Name]: Implementation;
};
