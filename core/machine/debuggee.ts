import type { Place } from '../cart/problem';

export interface StackFrame {
  readonly id: number;
  readonly name: string;
  /** Missing for code that is in no file, and for the line that parts a coroutine from its resumer. */
  readonly place?: Place;
}

export interface Scope {
  readonly name: string;
  readonly kind: 'locals' | 'upvalues' | 'globals' | 'coroutines' | 'console';
  readonly reference: number;
}

export interface Variable {
  readonly name: string;
  readonly value: string;
  readonly type: string;
  /** For `Debuggee.variables`; 0 if there is nothing inside. */
  readonly reference: number;
  /** How many list items are inside, if they are so many that they should be asked for in pages. */
  readonly itemCount?: number;
  /** An expression that gives it in its frame, where there is one. */
  readonly expression?: string;
  readonly isReadOnly?: boolean;
}

export interface VariableQuery {
  /** Left out, both kinds are listed. */
  readonly filter?: 'indexed' | 'named';
  /** Of list items, from 0. */
  readonly start?: number;
  readonly count?: number;
  /** Numbers in hexadecimal alone. */
  readonly hex?: boolean;
}

/** The cart's own fault, or that of an expression: the message is all there is to show. */
export class EvaluationError extends Error {}

/** A function as it is written. */
export interface Routine {
  readonly name: string;
  readonly place: Place;
}

/** A spot where running code can stop. */
export interface Location {
  readonly place: Place;
  readonly routine: Routine;
  /** A `turn` comes between two rounds of a loop, and an `end` before a function returns by running out. */
  readonly kind: 'statement' | 'turn' | 'end';
  /** It is in code that the console adds to the cart's own. */
  readonly isHidden: boolean;
}

/** A compiled text. Its locations are in source order, and each has a mark. */
export interface Code {
  readonly locations: readonly Location[];
  readonly marks: Uint8Array;
}

/** What a debug build reports to. A `depth` grows with each call and each coroutine entered. */
export interface Probe {
  codeLoaded(code: Code): void;
  /** Whether to stop here. Asked at marked locations, and at all once `steps` reaches `askAt`. */
  beforeStatement(location: Location, depth: number): boolean;
  /** Whether to stop after a store, or after a call has returned. Asked while `isWatching`. */
  afterWrite(depth: number, isCall: boolean): boolean;
}

export type StepKind = 'in' | 'over' | 'out';

/** A variable that can be watched. It stays the same one when the machine goes back in time. */
export interface Watchable {
  readonly label: string;
  /** Only good for comparing with an earlier value. */
  read(): unknown;
}

/** Runs around a call of a built-in. `describe` gives the call as text. */
export interface Surrounder {
  before(): void;
  after(describe: () => string): void;
}

/** The part of a debuggee that works as the cart runs. Only a debug build counts steps or reports anything. */
interface Execution {
  /** Statements begun so far. */
  readonly steps: number;
  /** Whether expressions can be evaluated while the probe is being asked, which is far cheaper than stopping. */
  readonly evaluatesInProbe?: boolean;
  /** Also reports the code that is already loaded. */
  attach(probe: Probe): void;
  /** Says which reports the probe wants, beyond those at marks. */
  tune(askAt: number, isWatching: boolean): void;
  /** Of the call that the machine is suspended in; `Infinity` if there is none. */
  readonly depth: number;
  /** For a step from where the machine is suspended: whether it has ended, to be asked at each statement. */
  stepFrom(kind: StepKind): (depth: number) => boolean;
  /** Lasts until a snapshot is restored. */
  surround(builtIns: readonly string[], surrounder: Surrounder): void;
  /** To be called after a snapshot has been restored. */
  restored(): void;
}

/**
 * A machine as a debugger sees it, whatever the cart's language. It can be inspected between any two `run`s;
 * frame ids and references last until the next one.
 */
export interface Debuggee extends Execution {
  /** Innermost first, through running coroutines to their resumers. Empty when no cart code is under way. */
  stack(): StackFrame[];
  scopes(frameId: number): Scope[];
  variables(reference: number, query?: VariableQuery): Variable[];
  /** Runs an expression or statements in a frame, or at the top of the cart. Throws `EvaluationError`. */
  evaluate(text: string, frameId?: number, hex?: boolean): Variable;
  /** As `evaluate`, for the truth of an expression in the innermost frame. */
  holds(text: string): boolean;
  /** As `evaluate`, for the text of an expression in the innermost frame: a string without its quotes. */
  interpolate(text: string): string;
  /** False only if evaluating it cannot change anything. */
  mayHaveEffects(text: string): boolean;
  /** Throws `EvaluationError`. */
  setVariable(reference: number, name: string, expression: string): Variable;
  /** A child of a reference, or without one an expression such as `hero.x`. Nothing if it cannot be watched. */
  watch(name: string, reference?: number, frameId?: number): Watchable | undefined;
}
