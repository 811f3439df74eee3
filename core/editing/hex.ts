/** Two hex digits a byte, the low one first if `isFlipped`. */
export function hexOf(bytes: Iterable<number>, isFlipped = false): string {
  const digits = Array.from(bytes, (byte) => (isFlipped ? [byte & 15, byte >> 4] : [byte >> 4, byte & 15]));
  return digits
    .flat()
    .map((digit) => digit.toString(16))
    .join('');
}

export function bytesOfHex(digits: string, isFlipped = false): Uint8Array {
  return Uint8Array.from(digits.match(/../g) ?? [], ([a, b]) => parseInt(isFlipped ? b + a : a + b, 16));
}
