import type { Expression } from '../lua/syntax/ast';
import { walk } from '../lua/syntax/walk';

/** Whether working a value out calls nothing, metamethods aside, so that it may be done less often or not at all. */
export function isPure(value: Expression): boolean {
  let hasCall = false;
  walk(value, ({ kind }) => {
    hasCall ||= kind === 'call';
    return kind !== 'function';
  });
  return !hasCall;
}
