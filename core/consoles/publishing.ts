import type { Cart, Program } from '../cart/cart';
import type { FileReader } from '../cart/files';
import type { Problem } from '../cart/problem';
import type { Machine, MachineOptions } from '../machine/machine';

/** What exporting needs to know of a console. */
export interface Publishing {
  /** Either is empty if the cart does not say. */
  creditsOf(program: Program): { readonly title: string; readonly byline: string };
  /** The cart's picture as RGBA, of the screen's size, if it has one. */
  labelOf?(cart: Cart): Uint8Array | undefined;
  /** Code that needs no other file, where the program's `source` is not that already. */
  wholeCodeOf?(program: Program): string;
  /** The lines of comment that the console reads, which minified code begins with. */
  headingOf?(code: string, comments: readonly string[]): string[];
  /** Locals that the console's own code can see. */
  readonly keptLocals?: readonly string[];
  /** A warning for each place where the code asks for a file by a name that it works out. */
  computedNamesIn?(program: Program): Problem[];
  /** The carts that the code is seen to ask for. Only a machine that has this reads carts in their stored formats. */
  cartsNamedIn?(program: Program, read: FileReader): NamedCart[];
}

export interface NamedCart {
  readonly path: string;
  /** Whether its code may run, rather than only its data be used. */
  readonly isRun: boolean;
}

/** All of a console that an exported page holds. Each is a bundle's root, and so imports as little as it can. */
export interface Standalone {
  /** `bytes` are the cart's text, or its stored form if the console has `Publishing.cartsNamedIn`. */
  open(path: string, bytes: Uint8Array, read: FileReader): Program;
  createMachine(program: Program, options: MachineOptions): Machine;
}
