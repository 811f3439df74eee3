import { LIMITS, tooMany } from '../limits';
import { fail, type Where } from '../report';

export interface Cell {
  readonly text: string;
  /** Only where a workbook says what the cell holds. The text of a `number` is as JavaScript writes it. */
  readonly kind?: 'number' | 'date' | 'fault';
}

export interface Row {
  /** As a spreadsheet numbers it. */
  readonly number: number;
  readonly line: number;
  /** Those that are not empty, by column from 0, in order. */
  readonly cells: ReadonlyMap<number, Cell>;
  /** In a CSV file: how many fields the row has, empty ones too. */
  readonly fieldCount?: number;
}

export interface Sheet {
  readonly file: string;
  readonly name: string;
  /** Those that are not empty. */
  readonly rows: readonly Row[];
  /** Only for a CSV file. */
  readonly delimiter?: string;
}

/** A sheet that is read only if it is wanted. */
export interface Tab {
  readonly name: string;
  readonly isHidden?: boolean;
  read(): Sheet;
}

function columnName(column: number): string {
  return (column >= 26 ? columnName(Math.floor(column / 26) - 1) : '') + String.fromCharCode(65 + (column % 26));
}

export function whereIs(sheet: Sheet, row: Row, column?: number, title?: string): Where {
  const isAlone = sheet.delimiter !== undefined;
  const place = { file: sheet.file, line: row.line };
  if (column === undefined) return isAlone ? place : { ...place, part: `sheet ${sheet.name}` };
  const cell = `cell ${isAlone ? '' : `${sheet.name}!`}${columnName(column)}${row.number}`;
  return { ...place, part: title ? `${cell} (${title.replace(/\s+/g, ' ')})` : cell };
}

export function wordAt(row: Row, column: number | undefined): string {
  return (column === undefined ? undefined : row.cells.get(column))?.text.trim() ?? '';
}

export function wordsOf(row: Row): string[] {
  return Array.from(row.cells.values(), ({ text }) => text.trim());
}

/** Holds all the sheets of one import to the limits, as their rows are read. */
export class Tally {
  private readonly counts = { rows: 0, cells: 0, characters: 0 };

  add(row: Row, file: string): void {
    const { counts } = this;
    const where = { file, line: row.line };
    counts.rows++;
    counts.cells += row.cells.size;
    for (const { text } of row.cells.values()) counts.characters += text.length;
    if (row.cells.size > LIMITS.columns) fail(where, tooMany('columns'));
    for (const limit of ['rows', 'cells', 'characters'] as const) {
      if (counts[limit] > LIMITS[limit]) fail(where, tooMany(limit));
    }
  }
}
