// Cells travel in the form that TIC-80's own map editor uses: width, height, then the tiles row by row, each a byte
// of two hex digits with the low one first. What does not fit in bytes travels as `[cells]`, with four digits a cell.
import { PLACED } from './cells';
import { Block } from './grid';
import { hexOf } from './hex';

export function cellsToText({ width, height, values }: Block): string {
  if (Math.max(width, height) > 0xff || values.some((cell) => cell > 0xff)) {
    const digits = Array.from(values, (cell) => cell.toString(16).padStart(4, '0')).join('');
    return `[cells]${width}x${height}:${digits}[/cells]`;
  }
  return hexOf([width, height, ...values], true);
}

/** Nothing, if the text is anything else. White space does not count. */
export function cellsFromText(text: string): Block | undefined {
  const digits = text.replace(/\s/g, '');
  if (digits.startsWith('[cells]')) return wideCellsFrom(digits);
  if (/[^\da-f]/i.test(digits)) return undefined;
  const byteAt = (index: number): number => parseInt(digits.charAt(2 * index + 1) + digits.charAt(2 * index), 16);
  const [width, height] = [byteAt(0), byteAt(1)];
  if (width * height === 0 || digits.length !== 2 * (2 + width * height)) return undefined;
  return new Block(width, height, (x, y) => byteAt(2 + y * width + x));
}

function wideCellsFrom(text: string): Block | undefined {
  const [, across, down, digits = ''] = /^\[cells\](\d+)x(\d+):([\da-f]+)\[\/cells\]$/.exec(text) ?? [];
  const [width, height] = [Number(across), Number(down)];
  if (digits.length !== 4 * width * height) return undefined;
  const cellAt = (at: number): number => parseInt(digits.slice(4 * at, 4 * at + 4), 16);
  const block = new Block(width, height, (x, y) => cellAt(y * width + x));
  return block.values.every((cell) => cell < 2 * PLACED) ? block : undefined;
}
