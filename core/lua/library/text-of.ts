import { LuaError } from '../runtime/errors';
import { typeLabel } from '../runtime/types';
import { first, isNumber, type Result, type Value } from '../runtime/values';
import type { Vm } from '../runtime/vm';

/** Hands `use` what `tostring` gives for a value. `__tostring` may suspend, so `state` must be plain data. */
export function withText<State>(
  vm: Vm,
  value: Value,
  use: (text: string, state: State) => Result,
  state: State,
): Result {
  const handler = vm.metamethod(value, '__tostring');
  if (handler === undefined) return use(plainText(vm, value), state);
  const finish = (result: Result, kept: State): Result => {
    const text = vm.operations.textOf(first(result));
    if (text === undefined) throw new LuaError("'__tostring' must return a string");
    return use(text, kept);
  };
  return vm.after(vm.callSealed(handler, [value]), finish, state);
}

/** What `tostring` gives for a value without `__tostring`. */
export function plainText(vm: Vm, value: Value): string {
  if (typeof value === 'string') return value;
  if (isNumber(value)) return vm.language.numbers.toText(value);
  if (typeof value === 'object') return `${typeLabel(value)}: 0x${vm.identities.addressOf(value)}`;
  return String(value ?? 'nil');
}
