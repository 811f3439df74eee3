import { LuaError } from '../../../lua/runtime/errors';
import { toNumber } from '../../../lua/runtime/lua53/numbers';
import { doubleOf } from '../../../lua/runtime/lua53/representation';
import type { Value } from '../../../lua/runtime/values';
import { truncate } from '../graphics/numbers';

// The console reads a string as a number, and counts what is no number as 0. Built-ins take Lua's values in every
// language; a JavaScript cart's are converted on the way in: see javascript.ts.

export function real(value: Value): number {
  return typeof value === 'number' ? value : (doubleOf(toNumber(value)) ?? 0);
}

export function whole(value: Value): number {
  return truncate(real(value));
}

/** The console's complaint about a wrong number of arguments. */
export function usage(signature: string): LuaError {
  return new LuaError(`invalid params, ${signature}`);
}
