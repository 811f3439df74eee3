import { fail, quoted, type Where } from '../report';
import { columnOf } from './layout';
import { type Sheet, whereIs, wordAt } from './sheet';

const FORMATS = [
  'array',
  'dictionary',
  'dictionary*',
  'mappedlist',
  'mappedlist*',
  'keyvalue',
  'arrayvalue',
  'mappedvalue',
];

/** How one sheet becomes a table. */
export interface Recipe {
  readonly format?: string;
  readonly key?: string;
  readonly header?: number;
}

export interface Listing extends Recipe {
  readonly name: string;
  readonly where: Where;
}

export function requireFormat(written: string, where: Where): string {
  const format = written.toLowerCase();
  if (FORMATS.includes(format)) return format;
  fail(where, `${quoted(written)} is not a table format; there are ${FORMATS.join(', ')}`);
}

/** The sheets that a meta sheet lists, or nothing if it has not the columns of one. */
export function readMeta(sheet: Sheet): Listing[] | undefined {
  const index = sheet.rows.findIndex((row) => ['name', 'format'].every((title) => columnOf(row, title) !== undefined));
  if (index < 0) return undefined;
  const [header, ...rows] = sheet.rows.slice(index);
  const [name, format, key, line] = ['name', 'format', 'key', 'headerLine'].map((title) => columnOf(header, title));
  const seen = new Set<string>();
  return rows
    .filter((row) => wordAt(row, name) !== '')
    .map((row) => {
      const [title, where, headerLine] = [wordAt(row, name), whereIs(sheet, row, name), wordAt(row, line)];
      if (seen.has(title)) fail(where, `the sheet ${quoted(title)} is listed twice`);
      seen.add(title);
      if (!/^([1-9]\d*)?$/.test(headerLine))
        fail(whereIs(sheet, row, line), `${quoted(headerLine)} is not a row's number`);
      return {
        name: title,
        where,
        format: requireFormat(wordAt(row, format), whereIs(sheet, row, format)),
        key: wordAt(row, key) || undefined,
        header: Number(headerLine) || undefined,
      };
    });
}
