import type { ArithmeticOperator } from '../syntax/ast';
import type { Operand } from './operand';

/** JS for the common case of an operation: `value` holds if all `tests` pass. Both may use the scratch variable `v`. */
export interface Inline {
  readonly tests: readonly string[];
  readonly value: string;
}

/** How one dialect's numbers look in generated code. Whatever a test lets through goes to `Numbers`. */
export interface NumberCode {
  /** Functions that the generated code calls by these names. */
  readonly helpers: Readonly<Record<string, unknown>>;
  /** Whether some numbers are objects or BigInts, which `===` and `<` do not handle. */
  readonly hasBoxes: boolean;

  /** A literal in the source, or its negative. */
  literal(text: string, isNegated: boolean): Operand;
  binary(operator: ArithmeticOperator, a: Operand, b: Operand): Inline | undefined;
  unary(operator: '-' | '~', a: Operand): Inline;
  /** A JS count as a Lua number. */
  integer(code: string): string;
  /** A key as an index into `LuaTable.items`. */
  itemIndex(key: Operand): Inline;
  /** The tests that a numeric `for` can count with its operands as they are. */
  loopTests(from: Operand, to: Operand, step: Operand): string[];
  /** The loop's variable, given the counter and the last part of its `LoopRange`. */
  loopValue(counter: string, form: string): Operand;
}
