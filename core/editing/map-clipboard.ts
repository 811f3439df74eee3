// Cells travel in the form that TIC-80's own map editor uses: width, height, then the tiles row by row, each a byte
// of two hex digits with the low one first.
import { Block } from './grid';

export function cellsToText({ width, height, values }: Block): string {
  return [width, height, ...values].map((byte) => (byte & 0xf).toString(16) + (byte >> 4).toString(16)).join('');
}

/** Nothing, if the text is anything else. White space does not count. */
export function cellsFromText(text: string): Block | undefined {
  const digits = text.replace(/\s/g, '');
  if (/[^\da-f]/i.test(digits)) return undefined;
  const byteAt = (index: number): number => parseInt(digits.charAt(2 * index + 1) + digits.charAt(2 * index), 16);
  const [width, height] = [byteAt(0), byteAt(1)];
  if (width * height === 0 || digits.length !== 2 * (2 + width * height)) return undefined;
  return new Block(width, height, (x, y) => byteAt(2 + y * width + x));
}
