import { stringToBytes } from '../../../cart/text';
import type { Value } from '../../../lua/runtime/values';

// Raccoon's built-ins are JavaScript that checks nothing, so an argument counts as what arithmetic makes of it.

/** NaN for one that is left out. */
export function real(value: Value): number {
  return typeof value === 'number' ? value : Number(value);
}

export function whole(value: Value): number {
  return real(value) | 0;
}

/** A string arrives as the bytes of its UTF-8. */
export function textOf(value: Value): string {
  return new TextDecoder().decode(stringToBytes(String(value)));
}
