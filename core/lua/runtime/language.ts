import type { NumberCode } from '../compile/number-code';
import type { BinaryOperator, PeekOperator, UnaryOperator } from '../syntax/ast';
import type { Dialect } from '../syntax/dialect';
import type { OperandWording } from './errors';
import type { Numbers } from './numbers';

/** What the instructions of the console's own Lua VM cost, in its cycles. */
export interface CycleCosts {
  readonly instruction: number;
  /** Loading a constant. */
  readonly constant: number;
  /** Those that differ from `instruction`. */
  readonly operators: Partial<Record<BinaryOperator | UnaryOperator, number>>;
}

/** How one console's Lua behaves. */
export interface Language {
  readonly dialect: Dialect;
  readonly numbers: Numbers;
  readonly numberCode: NumberCode;
  readonly wording: OperandWording;
  /** Without them, the budget counts calls, turns of loops and memory taken. */
  readonly costs?: CycleCosts;
  readonly peek?: Record<PeekOperator, (address: number) => number>;
  /** Globals that stay in reach where a cart has changed `_ENV`. */
  readonly pinnedGlobals?: ReadonlySet<string>;
  /** Whether a cart can reach the table of globals other than by writing `_ENV`. */
  readonly exposesGlobals: boolean;
  /** Whether a function written once and given the same upvalues twice is one closure, as in the reference Lua. */
  readonly reusesClosures?: boolean;
  /** How many calls may be under way in one thread. */
  readonly maxCalls: number;
  /** How many bytes the heap may hold, as `census.ts` counts them. */
  readonly maxMemory: number;
}
