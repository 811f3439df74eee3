import type { ArithmeticOperator } from '../syntax/ast';
import type { FieldStore, LuaTable } from './table';
import type { LuaNumber, Value } from './values';

/** A numeric `for` as JS can count it: counter, limit, step, and a code for how the counter becomes a Lua number. */
export type LoopRange = readonly [number | bigint, number | bigint, number | bigint, number];

/** What a number is in one dialect. `NumberCode` is the same knowledge as inline code. */
export interface Numbers {
  readonly Table: new (fields?: FieldStore, items?: Value[]) => LuaTable;
  /** A count or position as a Lua number. */
  integer(count: number): LuaNumber;
  /** A number as it is, or the number that a string spells. */
  toNumber(value: Value): LuaNumber | undefined;
  toText(number: LuaNumber): string;
  /** Its bits, where that means something. */
  toHex(number: LuaNumber): string | undefined;
  /** Gives nothing if an operand is no number, which leaves it to a metamethod. */
  binary(operator: ArithmeticOperator, a: Value, b: Value): LuaNumber | undefined;
  unary(operator: '-' | '~', a: Value): LuaNumber | undefined;
  /** Throws `LuaError` for what is no number. */
  loopRange(from: Value, to: Value, step: Value): LoopRange;
}
