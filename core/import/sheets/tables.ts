// Chooses the sheets of a source, and makes a table of each.
import type { FileReader } from '../../cart/files';
import { resolveBeside } from '../../cart/paths';
import { bytesToString } from '../../cart/text';
import type { Table, Vet } from '../data';
import { type ImportSource, stemOf } from '../files/source';
import { sourceText } from '../files/text';
import { LIMITS, TOO_LARGE } from '../limits';
import type { ImportOptions } from '../options';
import { fail, quoted, type Report } from '../report';
import { CellReader } from './cell-reader';
import { readCsv } from './csv';
import { holdsKeyValues, keyValues } from './key-values';
import { layOut } from './layout';
import { type Listing, readMeta, type Recipe, requireFormat } from './meta';
import { NumberReader } from './numbers';
import { References } from './references';
import { RowTable } from './row-table';
import { type Sheet, type Tab, Tally } from './sheet';
import { readXlsx } from './xlsx';

const NOTES = /^(notes?|read ?me|about|cover|info|instructions)$/i;
const ZIP = 'PK';
/** The container of an `.xls` file, and of a workbook that has a password. */
const OLD_OFFICE = '\xd0\xcf\x11\xe0';

interface SheetTables {
  readonly tables: readonly Table[];
  /** One sheet, which no meta sheet names, so that it takes the import's name. */
  readonly isSingle: boolean;
}

export class SheetImporter {
  private readonly tally = new Tally();
  private readonly tables: Table[] = [];

  constructor(
    private readonly source: ImportSource,
    private readonly options: ImportOptions,
    private readonly read: FileReader,
    private readonly vet: Vet,
    private readonly report: Report,
  ) {}

  readTables(): SheetTables {
    const { source, options, tables } = this;
    const where = { file: source.path };
    const tabs = this.tabs();
    const require = (name: string): Tab => tabNamed(tabs, name) ?? fail(where, noSuchSheet(tabs, name));
    const meta = options.meta === undefined ? tabNamed(tabs, 'meta') : require(options.meta);
    const listings = meta && readMeta(meta.read());
    // A lone CSV file may just happen to have that name.
    if (meta && !listings && (tabs.length > 1 || options.meta !== undefined)) {
      fail({ ...where, part: `sheet ${meta.name}` }, 'a meta sheet needs the columns "name" and "format"');
    }

    const format = options.format === undefined ? undefined : requireFormat(options.format, where);
    const given = { format, key: options.key, header: options.header };
    if (options.sheet !== undefined) {
      const tab = require(options.sheet);
      const listed = listings?.find(({ name }) => tabNamed(tabs, name) === tab);
      this.add(tab.name, tab.read(), {
        format: format ?? listed?.format,
        key: given.key ?? listed?.key,
        header: given.header ?? listed?.header,
      });
    } else if (listings) {
      for (const listing of listings) this.add(listing.name, this.listedSheet(tabs, listing), listing);
    } else {
      for (const sheet of this.dataSheets(tabs)) this.add(sheet.name, sheet, given);
    }
    if (tables.length === 0)
      fail(where, listings ? 'the meta sheet lists no sheets' : 'there is nothing in it to import');
    return { tables, isSingle: tables.length === 1 && (!listings || options.sheet !== undefined) };
  }

  /** Beside sheets of data, one that holds a single row, or only prose under a name that says so, is for people. */
  private dataSheets(tabs: readonly Tab[]): Sheet[] {
    const filled = tabs.flatMap((tab) => (tab.isHidden ? [] : tab.read())).filter(({ rows }) => rows.length > 0);
    const isForPeople = ({ name, rows }: Sheet): boolean =>
      rows.length === 1 || (NOTES.test(name) && rows.every(({ cells }) => cells.size === 1));
    if (filled.every(isForPeople)) return filled;
    for (const { file, name } of filled.filter(isForPeople)) {
      this.report.warn(
        { file, part: `sheet ${name}` },
        'left out, since it seems to hold no table; --sheet takes it anyway',
      );
    }
    return filled.filter((sheet) => !isForPeople(sheet));
  }

  private tabs(): Tab[] {
    const { path, bytes } = this.source;
    const start = bytesToString(bytes.subarray(0, 4));
    if (start.startsWith(ZIP) && start.charCodeAt(2) < 8) return readXlsx(bytes, path, this.tally);
    if (start === OLD_OFFICE) fail({ file: path }, 'it has a password, or is an old .xls file; save it as plain .xlsx');
    if (/\.xls[xm]$/i.test(path)) fail({ file: path }, bytes.length ? 'not an Excel workbook' : 'the file is empty');
    const sheet = this.csv(bytes, path);
    return [{ name: stemOf(path), read: () => sheet }];
  }

  private csv(bytes: Uint8Array, path: string): Sheet {
    if (bytes.length > LIMITS.fileBytes) fail({ file: path }, TOO_LARGE);
    return readCsv(sourceText(bytes, path, this.options.encoding, this.report), path, this.tally);
  }

  /** The sheets of a meta sheet that is a CSV file are the files beside it. */
  private listedSheet(tabs: readonly Tab[], { name, where }: Listing): Sheet {
    const extension = /\.(csv|tsv|txt)$/i.exec(this.source.path)?.[0];
    if (!extension || this.source.isDownloaded)
      return tabNamed(tabs, name)?.read() ?? fail(where, noSuchSheet(tabs, name));
    const path = resolveBeside(this.source.path, name + extension);
    const bytes = /[\\/]/.test(name) ? undefined : this.read(path);
    return bytes ? this.csv(bytes, path) : fail(where, `there is no file ${quoted(name + extension)} beside this one`);
  }

  private add(name: string, sheet: Sheet, { format, key, header }: Recipe): void {
    if (sheet.rows.length === 0) fail({ file: sheet.file }, `the sheet ${quoted(name)} is empty`);
    const layout = layOut(sheet, header, this.report);
    const numbers = new NumberReader({ ...sheet, rows: layout.rows }, this.options.decimal);
    const reader = new CellReader(numbers, new References(this.tables), this.vet);
    const chosen = format ?? (holdsKeyValues(layout) ? 'keyvalue' : key ? 'dictionary' : 'array');
    const value =
      chosen === 'keyvalue'
        ? keyValues(layout, key, reader)
        : new RowTable(layout, reader, this.report).build(chosen, key);
    this.tables.push({ name, value });
  }
}

function tabNamed(tabs: readonly Tab[], name: string): Tab | undefined {
  return (
    tabs.find((tab) => tab.name === name) ?? tabs.find((tab) => tab.name.trim().toLowerCase() === name.toLowerCase())
  );
}

function noSuchSheet(tabs: readonly Tab[], name: string): string {
  return `there is no sheet ${quoted(name)}, only ${tabs.map((tab) => quoted(tab.name)).join(', ')}`;
}
