// The table formats that make one entry of each row.
import type { Fields, Key, Table, Value } from '../data';
import { LIMITS, TOO_DEEP } from '../limits';
import { fail, quoted, type Report } from '../report';
import type { CellReader } from './cell-reader';
import { inferType } from './infer';
import { columnOf, type Layout } from './layout';
import { Paths, recordAt, setAt } from './paths';
import { type Row, whereIs, wordAt } from './sheet';
import { type CellType, requireType } from './types';

interface Column {
  readonly index: number;
  readonly title: string;
  readonly path: readonly Key[];
  readonly type: CellType;
}

export class RowTable {
  private readonly columns: readonly Column[];
  /** Without the rows that have only cells that are left out, such as remarks. */
  private readonly rows: readonly Row[];

  constructor(
    private readonly layout: Layout,
    private readonly reader: CellReader,
    report: Report,
  ) {
    const { sheet, header, types, rows } = layout;
    const paths = new Paths(reader.vet);
    const inferred = (index: number, title: string): CellType => {
      const cells = rows.flatMap((row) => {
        const cell = row.cells.get(index);
        return cell ? { cell, where: whereIs(sheet, row, index, title) } : [];
      });
      return inferType(cells, reader.numbers, report);
    };
    this.columns = [...header.cells.keys()].flatMap((index) => {
      const title = wordAt(header, index);
      const type = types
        ? requireType(wordAt(types, index), whereIs(sheet, types, index, title))
        : inferred(index, title);
      return type ? { index, title, type, path: paths.add(title, whereIs(sheet, header, index)) } : [];
    });
    this.rows = rows.filter(({ cells }) => this.columns.some(({ index }) => cells.has(index)));
  }

  /** `format` is one of `FORMATS` other than `keyvalue`. `key` may be a chain: `world:map`. */
  build(format: string, key: string | undefined): Table['value'] {
    if (format === 'array') return this.rows.map((row) => this.record(row, this.columns));
    if (format === 'arrayvalue') {
      const column = key === undefined && this.columns.length === 1 ? this.columns[0] : this.column(key ?? 'value');
      return this.rows.map((row) => this.value(row, column) ?? null);
    }
    const keys = (key ?? 'id').split(':').map((title) => this.column(title.trim()));
    if (keys.length > LIMITS.depth) fail(whereIs(this.layout.sheet, this.layout.header), TOO_DEEP);
    const kept = this.columns.filter((column) => !format.endsWith('*') || !keys.includes(column));
    const only = format === 'mappedvalue' ? this.column('value') : undefined;
    const entryOf = (row: Row): Value => (only ? (this.value(row, only) ?? null) : this.record(row, kept));

    const table: Fields = new Map();
    for (const row of this.rows) {
      const path = keys.map((column) => this.key(row, column));
      const [group, last] = [recordAt(table, path.slice(0, -1)), path[path.length - 1]];
      const present = group.get(last);
      if (format.startsWith('mapped')) {
        if (Array.isArray(present)) present.push(entryOf(row));
        else group.set(last, [entryOf(row)]);
      } else if (present) {
        const { index, title } = keys[keys.length - 1];
        fail(whereIs(this.layout.sheet, row, index, title), `an earlier row has the key ${quoted(path.join(':'))} too`);
      } else group.set(last, entryOf(row));
    }
    return table;
  }

  private column(title: string): Column {
    const { sheet, header } = this.layout;
    const index = columnOf(header, title);
    return (
      this.columns.find((column) => column.title === title) ??
      this.columns.find((column) => column.index === index) ??
      fail(
        whereIs(sheet, header),
        `the table's format needs a ${index === undefined ? '' : 'type for the '}column ${quoted(title)}`,
      )
    );
  }

  private record(row: Row, columns: readonly Column[]): Fields {
    const fields: Fields = new Map();
    for (const column of columns) setAt(fields, column.path, this.value(row, column));
    return fields;
  }

  private value(row: Row, { index, title, type }: Column): Value | undefined {
    return this.reader.read(row.cells.get(index), type, whereIs(this.layout.sheet, row, index, title));
  }

  private key(row: Row, column: Column): Key {
    const value = row.cells.has(column.index) ? this.value(row, column) : undefined;
    if (typeof value === 'string') return value.trim();
    if (typeof value === 'number') return value;
    const where = whereIs(this.layout.sheet, row, column.index, column.title);
    fail(where, value === undefined ? 'the key is empty' : 'a key must be text or a number');
  }
}
