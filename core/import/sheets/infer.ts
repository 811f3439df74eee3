import { quoted, type Report, type Where } from '../report';
import { parseBoolean, parseJson } from './cell-reader';
import type { NumberReader } from './numbers';
import type { Cell } from './sheet';
import type { Base, CellType } from './types';

interface PlacedCell {
  readonly cell: Cell;
  readonly where: Where;
}

/** The type that fits all the filled cells of a column. */
export function inferType(cells: readonly PlacedCell[], numbers: NumberReader, report: Report): CellType {
  const all = (base: Base): CellType => ({ base, count: 'one', isOptional: true });
  const others = cells.filter(({ cell }) => !numbers.isNumber(cell));
  if (others.length === 0) {
    for (const { cell, where } of cells) numbers.requireNoPair(cell, where);
    return all('float');
  }
  if (cells.every(({ cell }) => parseBoolean(cell.text) !== undefined)) return all('bool');
  if (cells.every(({ cell }) => /^\s*[[{]/.test(cell.text) && parseJson(cell.text) !== undefined)) return all('json');
  if (others.length * 2 <= cells.length) {
    const [{ cell, where }] = others;
    report.warn(where, `${quoted(cell.text)} is not a number, so its whole column is imported as text`);
  }
  return all('string');
}
