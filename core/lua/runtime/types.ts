import { LuaTable } from './table';
import { isNumber, LuaFunction, type Value } from './values';

export type TypeName = 'nil' | 'boolean' | 'number' | 'string' | 'table' | 'function' | 'thread';

export function typeOf(value: Value): TypeName {
  if (value === undefined) return 'nil';
  if (typeof value === 'string') return 'string';
  if (typeof value === 'boolean') return 'boolean';
  if (value instanceof LuaTable) return 'table';
  if (value instanceof LuaFunction) return 'function';
  return isNumber(value) ? 'number' : 'thread';
}

/** The type as error messages name it, which a metatable's `__name` overrides. */
export function typeLabel(value: Value): string {
  const name = value instanceof LuaTable ? value.meta?.fields.__name : undefined;
  return typeof name === 'string' ? name : typeOf(value);
}

export function isCallable(value: Value): value is LuaFunction | LuaTable {
  return (
    value instanceof LuaFunction || (value instanceof LuaTable && value.meta?.fields.__call instanceof LuaFunction)
  );
}
