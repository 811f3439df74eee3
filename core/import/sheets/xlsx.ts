// The parts and attributes are those of ECMA-376 (Office Open XML), part 1.
import { resolveBeside } from '../../cart/paths';
import { decodeText } from '../../cart/text';
import { unzip } from '../files/unpack';
import { attributeOf, childOf, childrenOf, readXml, type XmlElement } from '../files/xml';
import { LIMITS, tooMany } from '../limits';
import { fail } from '../report';
import type { Cell, Row, Sheet, Tab, Tally } from './sheet';
import { dateStyles, dateText } from './xlsx-dates';

const WORKBOOK = 'xl/workbook.xml';
const PARTS = /^xl[\\/](workbook|styles|sharedStrings|worksheets[\\/][^\\/]+|_rels[\\/]workbook)\.xml(\.rels)?$/i;
/** A spreadsheet shows no more; the digits beyond are noise from binary fractions. */
const PRECISION = 15;

/** What the cells of all sheets refer to. */
interface Shared {
  readonly strings: readonly string[];
  readonly dateStyles: ReadonlySet<number>;
  readonly countsFrom1904: boolean;
}

export function readXlsx(bytes: Uint8Array, file: string, tally: Tally): Tab[] {
  const parts = unzip(bytes, file, PARTS);
  const open = (path: string): XmlElement | undefined => {
    const part = parts.get(path.toLowerCase());
    if (!part) return undefined;
    const text = decodeText(part);
    // Before the tree is built, which is the slow step.
    if (hasMoreThan(LIMITS.cells, /<(?:\w+:)?(?:v|is|si)>/g, text)) fail({ file }, tooMany('cells'));
    return readXml(text, { file, part: path });
  };
  const workbook = open(WORKBOOK) ?? fail({ file }, 'not an Excel workbook; save it as .xlsx');
  const links = childrenOf(open('xl/_rels/workbook.xml.rels')).map(({ attributes }) => attributes);
  const shared = {
    strings: childrenOf(open('xl/sharedStrings.xml'), 'si').map(richText),
    dateStyles: dateStyles(open('xl/styles.xml')),
    countsFrom1904: /^(1|true)$/.test(childOf(workbook, 'workbookPr')?.attributes.date1904 ?? ''),
  };

  return childrenOf(childOf(workbook, 'sheets'), 'sheet').flatMap((element, index) => {
    const { name = '', state = 'visible' } = element.attributes;
    const link = links.find(({ Id }) => Id === attributeOf(element, 'id'));
    if (/(chart|dialog|macro)sheet$/i.test(link?.Type ?? '')) return [];
    const path = resolveBeside(`/${WORKBOOK}`, link?.Target ?? `worksheets/sheet${index + 1}.xml`).slice(1);
    const read = (): Sheet => {
      const root =
        open(path) ?? fail({ file, part: `sheet ${name}` }, 'the workbook is damaged: this sheet is missing');
      const rows = rowsOf(root, shared);
      for (const row of rows) tally.add(row, file);
      return { file, name, rows };
    };
    return { name, isHidden: state !== 'visible', read };
  });
}

function hasMoreThan(limit: number, pattern: RegExp, text: string): boolean {
  let count = 0;
  while (count <= limit && pattern.test(text)) count++;
  return count > limit;
}

/** A row or cell that does not give its place follows the one before. */
function rowsOf(root: XmlElement, shared: Shared): Row[] {
  let number = 0;
  return childrenOf(childOf(root, 'sheetData'), 'row').flatMap((row) => {
    number = Number(row.attributes.r) || number + 1;
    const cells = new Map<number, Cell>();
    let column = -1;
    for (const element of childrenOf(row, 'c')) {
      const letters = /^[A-Z]{1,3}/.exec(element.attributes.r ?? '')?.[0];
      column = letters ? [...letters].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0) - 1 : column + 1;
      const cell = cellOf(element, shared);
      if (cell.text.trim() !== '') cells.set(column, cell);
    }
    return cells.size > 0 ? { number, line: number, cells } : [];
  });
}

function cellOf(element: XmlElement, shared: Shared): Cell {
  const { t: type = 'n', s: style = '0' } = element.attributes;
  if (type === 'inlineStr') return { text: richText(childOf(element, 'is')) };
  const stored = childOf(element, 'v')?.text ?? '';
  if (stored === '') {
    const lacksResult = type !== 'str' && childOf(element, 'f');
    const text = 'its formula has no saved result; open the workbook in a spreadsheet and save it';
    return lacksResult ? { kind: 'fault', text } : { text: '' };
  }
  const damaged: Cell = { kind: 'fault', text: 'the workbook is damaged here' };
  switch (type) {
    case 's':
      return Number(stored) in shared.strings ? { text: shared.strings[Number(stored)] } : damaged;
    case 'str':
      return { text: unescaped(stored) };
    case 'b':
      return { text: /^(1|true)$/.test(stored) ? 'TRUE' : 'FALSE' };
    case 'e':
      return { kind: 'fault', text: `its formula gives ${stored}` };
    case 'd':
      return { kind: 'date', text: stored };
  }
  const value = Number(stored);
  if (!Number.isFinite(value)) return damaged;
  const date = shared.dateStyles.has(Number(style)) && dateText(value, shared.countsFrom1904);
  if (date) return { kind: 'date', text: date };
  return { kind: 'number', text: String(Number.isInteger(value) ? value : Number(value.toPrecision(PRECISION))) };
}

/** The runs of a text without its phonetic guides. */
function richText(element: XmlElement | undefined): string {
  const runs = [element, ...childrenOf(element, 'r')].flatMap((run) => childrenOf(run, 't'));
  return unescaped(runs.map(({ text }) => text).join(''));
}

/** Characters that XML cannot hold are written as `_x000D_`. */
function unescaped(text: string): string {
  return text
    .replace(/_x([\da-f]{4})_/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)))
    .replace(/\r\n?/g, '\n');
}
