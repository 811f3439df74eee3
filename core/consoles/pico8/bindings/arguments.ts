import { parseFixed } from '../../../lua/runtime/fixed';
import type { Value } from '../../../lua/runtime/values';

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

export function truthy(value: Value): boolean {
  return value !== undefined && value !== false;
}
