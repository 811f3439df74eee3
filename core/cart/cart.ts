import type { Problem } from './problem';
import type { Source, SourceFile, Span } from './source';

/** A stretch of a cart's text: `start` is at its heading, `bodyStart` just after the heading's line. */
export interface Section extends Span {
  /** As the console names it: `lua`, `gfx`, `meta:title`. */
  readonly name: string;
  readonly kind: 'code' | 'data' | 'other';
  readonly bodyStart: number;
}

/** A reading of a cart's text. The text stays the only copy: nothing is ever written back from here. */
export interface Cart {
  readonly file: SourceFile;
  readonly sections: readonly Section[];
  /** Art, map and sound, laid out as the machine loads them. */
  readonly rom: Uint8Array;
  /** `Lua`, `JavaScript`, or the name of a language whose code is kept, but not read or run. */
  readonly language: string;
  readonly problems: readonly Problem[];
}

/** A directive that brings in another file. The span is that of the path as written in `file`. */
export interface Include extends Span {
  readonly file: SourceFile;
  /** The resolved path, whether or not the file exists. */
  readonly target: string;
}

/** A cart with its includes resolved. */
export interface Program {
  readonly cart: Cart;
  readonly source: Source;
  readonly includes: readonly Include[];
  /** The files that the code is seen to load while it runs, each a chunk of its own. They are among `includes`. */
  readonly modules?: readonly Source[];
  /** The cart's own problems and those of its includes; syntax is not looked at. */
  readonly problems: readonly Problem[];
}

/** Whether a file is a cart. `maybe` is code that is one unless some cart includes it. */
export type Likelihood = 'cart' | 'maybe' | 'no';

/** One way to store a cart in a file. Every format can be shown as the console's text format. */
export interface CartFormat {
  /** With the dot, in lower case: `.p8.png`. */
  readonly extension: string;
  readonly isText: boolean;
  /** For a text format that holds only carts with this `Cart.language`, on a console that has several. */
  readonly language?: string;
  /** Only for an extension that ordinary files have too, so that the name alone does not make a cart. */
  recognize?(bytes: Uint8Array): Likelihood;
  /** Throws `UnreadableFile`. */
  toText(bytes: Uint8Array, path: string): string;
  /**
   * Throws `CartError` if the cart cannot be stored whole in this format.
   * `previous` is the file being replaced, for the parts of it that the text does not show.
   */
  fromProgram(program: Program, previous?: Uint8Array): Uint8Array;
  /** Whether the format has no place for a section, so that `fromProgram` leaves it out. */
  cannotHold?(section: Section): boolean;
}
