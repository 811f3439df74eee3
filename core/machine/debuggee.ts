import type { Place } from '../cart/problem';

export interface StackFrame {
  readonly id: number;
  readonly name: string;
  /** Missing for a frame of the console's own, such as `foreach` or `coresume`. */
  readonly place?: Place;
}

export interface Scope {
  readonly name: string;
  readonly kind: 'locals' | 'upvalues' | 'globals';
  readonly reference: number;
}

export interface Variable {
  readonly name: string;
  readonly value: string;
  readonly type: string;
  /** For `Debuggee.variables`; 0 if there is nothing inside. */
  readonly reference: number;
}

export type StepKind = 'in' | 'over' | 'out';

/**
 * A machine as a debugger sees it, whatever the cart's language. It can be inspected between any two `run`s;
 * frame ids and references last until the next one.
 */
export interface Debuggee {
  /** Replaces a file's breakpoints. Gives for each line the place where it will stop, if there is one. */
  setBreakpoints(file: string, lines: readonly number[]): (Place | undefined)[];
  /** Makes `run` stop after one step; `in` stops at the very next statement. Nothing cancels a pending step. */
  step(kind: StepKind | undefined): void;
  /** Innermost first, through running coroutines to their resumers. Empty when no cart code is under way. */
  stack(): StackFrame[];
  scopes(frameId: number): Scope[];
  variables(reference: number): Variable[];
}
