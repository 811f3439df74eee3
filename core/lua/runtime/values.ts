import type { Proto } from '../compile/proto';
import type { LuaTable } from './table';
import type { LuaThread } from './thread';

/**
 * nil is `undefined`, and a string holds one byte a character. What a `number` means is the dialect's affair:
 * the raw bits of a 16.16 value, or in Lua 5.3 an integer if it is whole and a float if it is not.
 */
export type Value = undefined | boolean | string | LuaNumber | LuaTable | LuaFunction | LuaThread;

export type LuaNumber = number | bigint | WholeFloat;

/** A Lua 5.3 float such as 2.0, which as a bare `number` would be taken for an integer. */
export class WholeFloat {
  constructor(readonly value: number) {}
}

export function isNumber(value: Value): value is LuaNumber {
  return typeof value === 'number' || typeof value === 'bigint' || value instanceof WholeFloat;
}

/** A number in a form that JS compares exactly. */
export function bare(number: LuaNumber): number | bigint {
  return typeof number === 'object' ? number.value : number;
}

export function truthy(value: Value): boolean {
  return value !== undefined && value !== false;
}

export function rawEqual(a: Value, b: Value): boolean {
  return a === b || (isNumber(a) && isNumber(b) && bare(a) <= bare(b) && bare(a) >= bare(b));
}

/** What a call gives: one value bare, any other count as an array, or `SUSPENDED`. */
export type Result = Value | readonly Value[];

export const NO_VALUES: readonly Value[] = [];

/** The call is not over. It is an array so that one test tells a single result from everything else. */
export const SUSPENDED: readonly Value[] = [];

export const isList: (result: Result) => result is readonly Value[] = Array.isArray;

export function first(result: Result): Value {
  return isList(result) ? result[0] : result;
}

export function listOf(result: Result): readonly Value[] {
  return isList(result) ? result : [result];
}

/** A function's code. Built-in ones report a fault by throwing `LuaError`. */
export type Native = (this: LuaFunction, ...args: Value[]) => Result;

/** A variable that closures share. */
export class Box {
  constructor(public value: Value) {}
}

/** A function is a record, not a JS closure, so that a snapshot can copy it. Built-ins keep their state in `upvalues`. */
export class LuaFunction {
  constructor(
    public call: Native,
    readonly upvalues: Box[] = [],
    /** Missing for a built-in. */
    public proto?: Proto,
  ) {}
}
