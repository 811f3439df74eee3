import type { Program } from '../cart/cart';
import type { Result, Value } from '../lua/runtime/values';
import type { Debuggee } from './debuggee';
import type { ReloadReport } from './internals';
import type { RunResult } from './machine';

/** Why a script's call is not over. */
export type Interruption = Exclude<RunResult, { kind: 'frame' | 'ended' }>;

/** A cart's code as a console's frame loop sees it, whatever its language. */
export interface Script {
  readonly debuggee: Debuggee;
  /** Forgets all that the cart has done, and begins its top-level code. Throws `CartError` if it does not compile. */
  restart(): void;
  /** Begins a call of a global function, if there is one by that name. */
  begin(name: string, argument?: number): boolean;
  /** Goes on with what was begun, for a slice of work at most. Gives nothing once it has returned. */
  proceed(): Interruption | undefined;
  /** As `Internals.reload`, for the code. */
  reload(program: Program): ReloadReport;
}

/** What a console's built-ins may ask of the script that called them. They must return a `SUSPENDED` that they get. */
export interface Caller {
  /** Calls a function that the cart passed. */
  call(callee: Value, args: readonly Value[]): Result;
  /** After a `call` gave `SUSPENDED`: goes on with its result when there is one. All that changes must be in `state`. */
  hold<State>(continuation: (result: Result, state: State) => Result, state: State): Result;
  /** Hands `use` a value's text as the language would print it, one byte a character. */
  withText<State>(value: Value, use: (text: string, state: State) => Result, state: State): Result;
  /** Counts work against the slice, in turns of a loop, so that a cart which calls slow built-ins can still be paused. */
  spend(work: number): void;
}
