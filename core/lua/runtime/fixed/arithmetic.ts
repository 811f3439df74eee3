// 16.16 numbers as raw int32. The edge cases are PICO-8's, as its manual and shrinko8's tests record them.

export const ONE = 0x10000;
export const LARGEST = 0x7fffffff;

export function fromFloat(value: number): number {
  return (value * ONE) | 0;
}

/** Bits 16 to 47 of the product, which is too long for a double, from 16-bit halves. */
export function multiply(a: number, b: number): number {
  return (Math.imul(a, b >> 16) + Math.imul(a >> 16, b & 0xffff) + (Math.imul(a & 0xffff, b & 0xffff) >>> 16)) | 0;
}

/** Rounds toward zero. What does not fit, division by zero included, gives the largest number of that sign. */
export function divide(a: number, b: number): number {
  const quotient = (a * ONE) / b;
  return quotient < 2 ** 31 && quotient > -(2 ** 31) ? quotient | 0 : overflow(a, b);
}

function overflow(a: number, b: number): number {
  if (b === ONE) return a;
  return (a ^ b) < 0 ? -LARGEST : LARGEST;
}

export function floorDivide(a: number, b: number): number {
  return divide(a, b) & -ONE;
}

/** Never negative, whatever the sign of `b`. */
export function modulo(a: number, b: number): number {
  if (b === 0) return 0;
  const rest = (a % b) | 0;
  return rest < 0 ? (rest + Math.abs(b)) | 0 : rest;
}

export function power(a: number, b: number): number {
  return b === 2 * ONE ? multiply(a, a) : fromFloat((a / ONE) ** (b / ONE));
}

export function shiftLeft(a: number, b: number): number {
  const places = b >> 16;
  if (places < 0) return places <= -32 ? 0 : (a >>> -places) | 0;
  return places >= 32 ? 0 : a << places;
}

export function shiftRight(a: number, b: number): number {
  const places = b >> 16;
  if (places < 0) return places <= -32 ? 0 : a << -places;
  return a >> Math.min(places, 31);
}

export function shiftRightLogical(a: number, b: number): number {
  const places = b >> 16;
  if (places < 0) return places <= -32 ? 0 : a << -places;
  return places >= 32 ? 0 : (a >>> places) | 0;
}

export function rotateLeft(a: number, b: number): number {
  return (a << (b >> 16)) | (a >>> -(b >> 16));
}

export function rotateRight(a: number, b: number): number {
  return (a >>> (b >> 16)) | (a << -(b >> 16));
}
