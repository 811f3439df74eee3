import type { AnyNode, Program } from 'acorn';
import type { Source } from '../../cart/source';
import type { Code, Location, Routine } from '../../machine/debuggee';
import type { FunctionNode } from '../syntax/declarations';

/** The names that a block or function declares. A function's own scope has level 0. */
export interface Scope {
  readonly names: readonly string[];
  readonly level: number;
  readonly parent: Scope | undefined;
  readonly owner: JsFunction | undefined;
}

export interface JsLocation extends Location {
  /** Missing at the very top, where all is global. */
  readonly scope: Scope | undefined;
}

export interface JsFunction extends Routine {
  readonly node: FunctionNode;
  /** The same for the same function in another version of the text. */
  readonly key: string;
  /**
   * How closures that were made from an older version get to run this one's code: by calling a copy that is made in
   * the global scope, or, where it needs theirs, by evaluating it in their midst. A generator keeps its old code.
   */
  readonly takeover: 'call' | 'eval' | undefined;
  /** Its parameters and body as an arrow function would have them. */
  readonly parts: () => { readonly parameters: string; readonly body: string };
}

/** One version of a cart's code, ready to run. */
export interface JsUnit extends Code {
  readonly source: Source;
  readonly program: Program;
  readonly version: number;
  /** It has the same lines as the source. */
  readonly code: string;
  /** Locations are numbered across all versions; this is the number of its first. */
  readonly firstLocation: number;
  readonly locations: readonly JsLocation[];
  readonly functions: readonly JsFunction[];
  /** The instrumented code of a top-level declaration or expression, or of a member of a class. */
  codeOf(node: AnyNode): string;
}
