import { fixedToText, parseFixed } from '../../../lua/runtime/fixed/text';
import type { Value } from '../../../lua/runtime/values';

export { truthy } from '../../../lua/runtime/values';

// PICO-8's built-ins refuse nothing: a string is read as a number, and what is no number counts as 0.

/** An argument as raw 16.16 bits. */
export function fixed(value: Value): number {
  if (typeof value === 'number') return value;
  return typeof value === 'string' ? (parseFixed(value) ?? 0) : 0;
}

/** An argument rounded down to a plain integer. */
export function whole(value: Value): number {
  return fixed(value) >> 16;
}

export function wholeOr(value: Value, fallback: number): number {
  return value === undefined ? fallback : whole(value);
}

/** An argument as a place in RAM: 0x8000 and up are negative numbers to the cart. */
export function addressOf(value: Value): number {
  return fixed(value) >>> 16;
}

/** A string, or a number as its text. */
export function text(value: Value): string | undefined {
  if (typeof value === 'number') return fixedToText(value);
  return typeof value === 'string' ? value : undefined;
}
