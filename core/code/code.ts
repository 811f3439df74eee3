// What editors and the command line ask of a cart's code, whatever its language.
import type { TextEdit } from '../cart/edits';
import type { Program } from '../cart/cart';
import type { Problem } from '../cart/problem';
import type { Source, Span } from '../cart/source';
import type { Finding, Fix } from '../check/finding';
import type { Budget, Console } from '../consoles/console';
import type { Typing } from '../consoles/typing';
import type { CodeReader } from '../debug/code-reader';
import type { ArgumentKind, Signature } from '../explain/forms';
import type { GivenValue } from '../explain/value';
import type { FormatOptions, Formatting } from '../format/format';
import type { Comment } from './comments';
import type { Fold } from './folds';
import type { Offer } from './offer';
import type { OutlineItem } from './outline';
import type { NameRole } from './roles';

/** All the code of one version of a cart. It never changes, and each answer is worked out on first use. */
export interface Code {
  readonly console: Console;
  /** Missing for code that no cart includes. */
  readonly program?: Program;
  /** The cart's own code, then its modules. */
  readonly chunks: readonly [Chunk, ...Chunk[]];
  measure(budget: Budget): number;
  /** `globals` count as defined. */
  check(globals: readonly string[]): Faults[];
  /** For the debugger's values in the file at `path`. */
  reader(path: string): CodeReader | undefined;
}

/** Code that is compiled as one text. Spans and offsets are in `source.text`. */
export interface Chunk {
  readonly source: Source;
  comments(): readonly Comment[];
  /** Named things at any depth, outer ones first. */
  outline(): readonly OutlineItem[];
  /** The brackets and blocks; comments are left to `commentFolds`. */
  folds(): Fold[];
  /** In source order. */
  roles(): NameRole[];
  symbolAt(offset: number): NamedSymbol | undefined;
  /** The parts of a hover. The first tells what it is about. */
  explainAt(offset: number): Explanation[];
  /** `isTriggered` by a typed sign, which brings up members alone. */
  offersAt(offset: number, isTriggered: boolean): Offer[];
  /** The innermost call whose argument list an offset is in, closed or not, and the index of the argument there. */
  callAt(offset: number): { readonly call: KnownCall; readonly argument: number } | undefined;
  /** Those with several arguments, among the calls that `isWanted` picks. */
  calls(isWanted: (call: Span) => boolean): KnownCall[];
  /** The numbers that the console's API is given, as far as they are known before the cart runs. */
  givenValues(): WrittenValue[];
  /** A token that is partly inside counts. */
  costOf(budget: Budget, span: Span): number;

  /** What follows is missing where a language has no such thing. */
  readonly mending?: Mending;
  readonly includes?: { readonly paths: Typing['paths']; isComment(offset: number): boolean };
  readonly shortening?: { rewrites(): Rewrite[]; tokensSaved(edits: readonly TextEdit[]): number };
  format?(options: FormatOptions): Formatting;
}

export interface Faults {
  readonly source: Source;
  readonly errors: readonly (Span & { readonly message: string })[];
  readonly findings: readonly Finding[];
}

/** What quick fixes need to know. */
export interface Mending {
  /** What starts a comment that runs to the end of its line. */
  readonly commentMark: string;
  /** Whether such a comment can be put at `lineEnd`, the end of the line that `offset` is in. */
  takesComment(offset: number, lineEnd: number): boolean;
  /** Whether the chunk would have no more syntax errors with this text than it has now. */
  accepts(text: string): boolean;
  /** For a problem at `offset` that is not one of the chunk's findings. */
  fixesFor?(problem: Problem, offset: number): Fix[];
}

/** Another way to write a piece of code, with the same meaning. */
export interface Rewrite extends Span {
  /** To follow "Use": `+=`. */
  readonly what: string;
  readonly edits: readonly TextEdit[];
}

/** Markdown about a stretch of code. */
export interface Explanation {
  readonly span: Span;
  readonly text: string;
}

/** A span of any chunk of the cart. */
export interface Stretch {
  readonly source: Source;
  readonly span: Span;
}

/** What a name stands for. */
export interface NamedSymbol {
  /** The name that was asked about. */
  readonly span: Span;
  /** Their spans are the very objects that `occurrences` has. */
  readonly definitions: readonly Stretch[];
  readonly occurrences: readonly (Stretch & { readonly isWrite: boolean })[];
  /** Why it cannot be given any other name, if there is a reason. */
  obstacle(): string | undefined;
  /** The edits, or why they could change what the cart does. */
  rename(name: string): (Stretch & { readonly text: string })[] | string;
}

/** A call of the console's function or the cart's own. */
export interface KnownCall {
  /** There is at least one. */
  readonly signatures: readonly Signature[];
  readonly args: readonly CallArgument[];
}

export interface CallArgument {
  readonly span: Span;
  readonly kind: ArgumentKind;
  /** The `x` of `x` or `hero.x`. */
  readonly name?: string;
  /** Its place is there, but nothing is typed in it yet. */
  readonly isMissing: boolean;
}

export interface WrittenValue extends GivenValue {
  readonly node: Span;
  /** Whether it is written as a number, rather than as a name or a sum. */
  readonly isLiteral: boolean;
}
