import { sameBytes } from '../../../cart/bytes';
import { fromHex, NOT_HEX, toHex } from './hex';
import { quote } from './json';
import type { Block, Line } from './layout';
import { blankRom, type Part, rowOf, rowsOf } from './parts';

const ROW = /^\s*\/\/\s*(\d+)\s*:(.*)$/;
const BLANK = blankRom();

/** A line of a data section. It has no `index` if it cannot be told which row it is. */
interface Row extends Line {
  readonly index?: number;
  readonly bytes: Uint8Array;
  readonly fault?: string;
}

export function readRows({ lines }: Pick<Block, 'lines'>, part: Part): Row[] {
  const count = part.size / part.rowSize;
  const seen = new Set<number>();
  return lines.map((line) => {
    const lost = (fault: string): Row => ({ ...line, bytes: new Uint8Array(), fault });
    const match = ROW.exec(line.text);
    if (!match) return lost(`this is no row of [${part.name}]; code goes above the data`);
    const [index, digits] = [Number(match[1]), match[2].replace(/\s/g, '')];
    if (index >= count) return lost(`[${part.name}] has no row ${index}: its rows go from 0 to ${count - 1}`);

    const fault = seen.has(index) ? 'is there twice' : faultIn(digits, 2 * part.rowSize);
    seen.add(index);
    const bytes = fromHex(digits.slice(0, 2 * part.rowSize), part.isPicture);
    return { ...line, index, bytes, fault: fault && `row ${index} of [${part.name}] ${fault}` };
  });
}

function faultIn(digits: string, wanted: number): string | undefined {
  const bad = NOT_HEX.exec(digits)?.[0];
  if (bad) return `has ${quote(bad)}, which is no hexadecimal digit`;
  return digits.length === wanted ? undefined : `has ${digits.length} digits instead of ${wanted}`;
}

/** The line for a row, unless it holds what a missing one does. */
export function rowText(rom: Uint8Array, part: Part, index: number): string | undefined {
  const bytes = rowOf(rom, part, index);
  if (!part.isAlwaysFull && sameBytes(bytes, rowOf(BLANK, part, index))) return undefined;
  return lineOf(part, index, bytes);
}

export function lineOf(part: Part, index: number, bytes: Uint8Array): string {
  let end = 0;
  const groups = part.groups.map((size) => toHex(bytes.subarray(end, (end += size)), part.isPicture));
  return `// ${String(index).padStart(2, '0')}: ${groups.join(' ')}`;
}

/** A whole section, after a blank line. */
export function sectionLines(rom: Uint8Array, part: Part): string[] {
  return ['', `// [${part.name}] ${part.legend}`, ...rowsOf(part).flatMap((index) => rowText(rom, part, index) ?? [])];
}
