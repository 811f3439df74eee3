// Finds the header of a sheet, below whatever title it has.
import { LIMITS, tooMany } from '../limits';
import { Ambiguity, fail, quoted, type Report } from '../report';
import { looksNumeric } from './numbers';
import { type Row, type Sheet, whereIs, wordAt, wordsOf } from './sheet';
import { areTypes } from './types';

/** How many rows from the top the header is looked for. */
const REACH = 20;
const TOTAL = /^(grand )?(totals?|sum|summe|gesamt):?$/i;

export interface Layout {
  readonly sheet: Sheet;
  readonly header: Row;
  /** The row below the header, if it gives types. */
  readonly types?: Row;
  readonly rows: readonly Row[];
}

/** `headerRow` is the row's number, where it is known. */
export function layOut(sheet: Sheet, headerRow: number | undefined, report: Report): Layout {
  const index =
    headerRow === undefined ? findHeader(sheet) : sheet.rows.findIndex(({ number }) => number === headerRow);
  if (index < 0) fail(whereIs(sheet, sheet.rows[0]), `row ${headerRow} is empty, so it cannot be the header`);
  const [header, ...below] = sheet.rows.slice(index);
  const types = below.length > 0 && areTypes(wordsOf(below[0])) ? below.shift() : undefined;
  if (headerRow === undefined && index > 0) {
    const where = whereIs(sheet, header);
    report.notes.push(
      `${where.part ?? sheet.name}: row ${header.number} is the header; the rows above it are left out`,
    );
  }
  if (below.length * header.cells.size > LIMITS.cells) fail(whereIs(sheet, header), tooMany('cells'));

  // A long sheet may repeat its header for the reader.
  const rows = below.filter((row) => !repeats(row, header) && !(types && repeats(row, types)));
  for (const row of rows) {
    for (const [column, { text }] of row.cells) {
      if (header.cells.has(column)) continue;
      const where = whereIs(sheet, row, column);
      if (column >= (header.fieldCount ?? Infinity)) {
        const advice = `a cell that holds ${quoted(sheet.delimiter ?? '')} must be in quotes`;
        fail(where, `${quoted(text)} is beyond the last column of the header in row ${header.number}; ${advice}`);
      }
      report.warn(where, 'left out, since its column has no name', `nameless ${sheet.name}`);
    }
  }
  const last = rows.at(-1);
  if (last && rows.length > 1 && TOTAL.test(wordsOf(last)[0])) {
    report.warn(whereIs(sheet, last), 'this row looks like a total, and is imported like the others');
  }
  return { sheet, header, types, rows };
}

/** The column with this title, in any case. */
export function columnOf(header: Row, title: string): number | undefined {
  return [...header.cells.keys()].find((column) => wordAt(header, column).toLowerCase() === title.toLowerCase());
}

function repeats(row: Row, model: Row): boolean {
  const { size } = model.cells;
  return (
    size > 1 && row.cells.size === size && [...row.cells.keys()].every((at) => wordAt(row, at) === wordAt(model, at))
  );
}

function findHeader(sheet: Sheet): number {
  const top = sheet.rows.slice(0, REACH);
  const widest = Math.max(...top.map(({ cells }) => cells.size));
  const isWide = ({ cells }: Row): boolean => cells.size * 2 > widest;
  const isAllWords = (row: Row): boolean => !wordsOf(row).some(looksNumeric);
  const hasGapBelow = (index: number): boolean => top[index + 1].number > top[index].number + 1;
  const doubt = (row: Row, text: string): Ambiguity =>
    new Ambiguity(
      whereIs(sheet, row),
      text,
      'header',
      'give its row with --header, or as headerLine if a meta sheet lists this one',
    );

  const first = top.findIndex(isWide);
  // Further down, a word such as "float" is data.
  const typed = top.findIndex((row, index) => index > 0 && areTypes(wordsOf(row)));
  if (typed > 0 && (typed <= first + 1 || wordsOf(top[typed]).length > 1)) return typed - 1;

  const [row, next] = [top[first], top.at(first + 1)];
  if (next && next.cells.size > row.cells.size && isAllWords(next)) {
    if (hasGapBelow(first) && top.length > first + 2) return first + 1;
    throw doubt(row, `the header could be row ${row.number} or row ${next.number}`);
  }
  if (widest === 1 && top.length > 2 && hasGapBelow(0) && !hasGapBelow(1) && isAllWords(top[1])) {
    throw doubt(row, `the header could be row ${row.number} or row ${top[1].number}`);
  }
  if (first > 0 && (!next || !isAllWords(row))) {
    // No title after all, but a header that names few of the columns.
    if (looksNumeric(wordsOf(row)[0]) || !next || !hasGapBelow(first - 1)) {
      throw doubt(row, `the header could be row ${top[first - 1].number} or row ${row.number}`);
    }
  }
  if (wordsOf(row).every(looksNumeric))
    throw doubt(row, 'this row holds numbers, where the names of the columns should be');
  return first;
}
