export const NOT_HEX = /[^\da-f]/i;

const swapDigits = (byte: number): number => ((byte << 4) | (byte >> 4)) & 255;

export function toHex(bytes: Uint8Array, isLowFirst = false): string {
  let digits = '';
  for (const byte of bytes) digits += (isLowFirst ? swapDigits(byte) : byte).toString(16).padStart(2, '0');
  return digits;
}

/** A bad or missing digit reads as 0. */
export function fromHex(digits: string, isLowFirst = false): Uint8Array {
  const digit = (at: number): number => parseInt(digits.charAt(at), 16) || 0;
  const bytes = new Uint8Array(Math.ceil(digits.length / 2));
  for (let at = 0; at < bytes.length; at++) bytes[at] = (digit(2 * at) << 4) | digit(2 * at + 1);
  return isLowFirst ? bytes.map(swapDigits) : bytes;
}
