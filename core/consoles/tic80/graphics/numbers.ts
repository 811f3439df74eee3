/** Rounds toward zero. As in C on the console's usual hardware, what does not fit in 32 bits is the lowest number. */
export function truncate(number: number): number {
  return number > -(2 ** 31) && number < 2 ** 31 ? number | 0 : -(2 ** 31);
}

/** Brings a whole number into 0..size-1. */
export function wrap(number: number, size: number): number {
  return number >= 0 && number < size ? number : ((number % size) + size) % size;
}

export function signedByte(byte: number): number {
  return (byte << 24) >> 24;
}
