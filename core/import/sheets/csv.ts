import Papa from 'papaparse';
import { stemOf } from '../files/source';
import { lineAt } from '../files/text';
import { LIMITS, tooMany } from '../limits';
import { fail } from '../report';
import { looksNumeric } from './numbers';
import type { Cell, Row, Sheet, Tally } from './sheet';

/** Where two fit as well, the earlier is less likely to be a part of the text. */
const DELIMITERS = ['\t', ';', ',', '|'];
const SAMPLE = { rows: 100, characters: 100_000 };
/** Excel's way for a file to name its delimiter. */
const DECLARATION = /^"?sep=(.)"?[,;\t]*\n/i;

/** `text` has line feeds for its line ends. */
export function readCsv(text: string, file: string, tally: Tally): Sheet {
  const declared = DECLARATION.exec(text);
  // Old Windows programs end a file with Ctrl+Z.
  const body = text.slice(declared?.[0].length, text.endsWith('\x1a') ? -1 : undefined);
  const delimiter = declared?.[1] ?? delimiterOf(body);
  const input = withoutPadding(body, delimiter);
  const rows: Row[] = [];
  let [number, line, start] = [0, declared ? 2 : 1, 0];
  Papa.parse<string[]>(input, {
    delimiter,
    newline: '\n',
    // The fast mode splits all the lines first, however early a limit is reached.
    fastMode: false,
    step({ data, errors, meta }) {
      if (errors.length > 0) fail({ file, line }, 'a quote is not closed, or one inside a quoted cell is not doubled');
      const written = input.slice(start, meta.cursor);
      const row = { number: ++number, line, cells: cellsOf(data, written, file, line), fieldCount: data.length };
      if (row.cells.size > 0) {
        tally.add(row, file);
        rows.push(row);
      }
      line += lineAt(written, written.length) - 1;
      start = meta.cursor;
    },
  });
  return { file, name: stemOf(file), rows, delimiter };
}

/** Spaces around a cell's text count only within quotes. */
function cellsOf(fields: readonly string[], written: string, file: string, line: number): Map<number, Cell> {
  const cells = new Map<number, Cell>();
  fields.forEach((field, column) => {
    const trimmed = field.trim();
    if (trimmed === '') return;
    if (cells.size === LIMITS.columns) fail({ file, line }, tooMany('columns'));
    const isKept = trimmed !== field && written.includes(`"${field.replaceAll('"', '""')}"`);
    cells.set(column, { text: isKept ? field : trimmed });
  });
  return cells;
}

/** People who type a file put spaces around its quoted cells, which the standard would take for unquoted ones. */
function withoutPadding(text: string, delimiter: string): string {
  if (!/ "|" /.test(text)) return text;
  const mark = `\\u${delimiter.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return text.replace(new RegExp(`(?<=^|${mark}) *((?:"[^"]*"){1,10000}) *(?=${mark}|$)`, 'gm'), '$1');
}

/** The one that splits the most rows, and most evenly. */
function delimiterOf(text: string): string {
  const sample = text.slice(0, SAMPLE.characters);
  const fits = DELIMITERS.map((delimiter) => {
    const options = { delimiter, newline: '\n', skipEmptyLines: true, preview: SAMPLE.rows } as const;
    const { data } = Papa.parse<string[]>(withoutPadding(sample, delimiter), options);
    const split = data.filter((row) => row.length > 1);
    // Numbers with decimal commas split evenly too, but leave no header.
    const hasWords = split.some((row) => row.some((field) => !looksNumeric(field)));
    const evenness = 1 / new Set(split.map(({ length }) => length)).size;
    const isLikely = hasWords && (split.length * 2 >= data.length || split[0] === data[0]);
    return { delimiter, score: isLikely ? split.length + evenness / 2 : 0, isNumeric: split.length > 0 && !hasWords };
  });
  const best = fits.reduce((a, b) => (b.score > a.score ? b : a));
  if (best.score > 0) return best.delimiter;
  // One column. Commas that stand unquoted in its numbers are decimal ones.
  const hasDecimalCommas = fits.some(({ delimiter, isNumeric }) => delimiter === ',' && isNumeric);
  return hasDecimalCommas && !/^.*,/.test(sample) ? ';' : ',';
}
