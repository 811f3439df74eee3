// The `keyvalue` format: each row gives a field, with its type, and a value for each `value:NAME` column.
import type { Fields } from '../data';
import { fail, quoted } from '../report';
import { type CellReader, parseJson } from './cell-reader';
import { columnOf, type Layout } from './layout';
import { Paths, setAt } from './paths';
import { type Cell, type Row, whereIs, wordAt } from './sheet';
import { areTypes, type CellType, requireType } from './types';

const VALUE_TITLE = /^value(?::(.+))?$/i;
const ANY: CellType = { base: 'any', count: 'one', isOptional: true };

function valueColumns(header: Row): { index: number; name?: string }[] {
  return [...header.cells.keys()].flatMap((index) => {
    const match = VALUE_TITLE.exec(wordAt(header, index));
    return match ? { index, name: match.at(1)?.trim() } : [];
  });
}

/** For a sheet that no meta sheet lists. */
export function holdsKeyValues({ header, rows }: Layout): boolean {
  const type = columnOf(header, 'type');
  const words = rows.map((row) => wordAt(row, type)).filter((word) => word !== '');
  return columnOf(header, 'key') !== undefined && valueColumns(header).length > 0 && areTypes(words);
}

/** `only` picks one of several value columns. */
export function keyValues(layout: Layout, only: string | undefined, reader: CellReader): Fields {
  const { sheet, header } = layout;
  const missing = (title: string): never =>
    fail(whereIs(sheet, header), `a keyvalue table needs a column ${quoted(title)}`);
  const [keyColumn, typeColumn] = [columnOf(header, 'key') ?? missing('key'), columnOf(header, 'type')];
  const paths = new Paths(reader.vet);
  // What looks like a row of types is the first entry here.
  const entries = [...(layout.types ? [layout.types] : []), ...layout.rows].flatMap((row) => {
    const type = typeColumn === undefined ? ANY : requireType(wordAt(row, typeColumn), whereIs(sheet, row, typeColumn));
    if (!type) return [];
    const [key, where] = [wordAt(row, keyColumn), whereIs(sheet, row, keyColumn)];
    return { row, type, key, path: key ? paths.add(key, where) : fail(where, 'the key is empty') };
  });
  const fieldsOf = (column: number): Fields => {
    const fields: Fields = new Map();
    for (const { row, type, key, path } of entries) {
      setAt(fields, path, reader.read(unquoted(row.cells.get(column), type), type, whereIs(sheet, row, column, key)));
    }
    return fields;
  };

  const columns = valueColumns(header);
  const named = columns.filter(({ name }) => name !== undefined);
  if (named.length === 0) return fieldsOf(columns.at(0)?.index ?? missing('value'));
  if (only) return fieldsOf(named.find(({ name }) => name === only)?.index ?? missing(`value:${only}`));
  const all: Fields = new Map();
  const names = new Paths(reader.vet);
  for (const { index, name = '' } of named) setAt(all, names.add(name, whereIs(sheet, header, index)), fieldsOf(index));
  return all;
}

/** In this format a string may be written as JSON, like the arrays beside it. */
function unquoted(cell: Cell | undefined, { base, count }: CellType): Cell | undefined {
  const json = cell && base === 'string' && count === 'one' ? parseJson(cell.text) : undefined;
  return typeof json === 'string' ? { text: json } : cell;
}
