// Tables as strings that PICO-8's `split` takes apart. A string is one token however long it is, so the cost in tokens
// does not grow with the number of rows.
import { type Fields, Reference, type Value } from '../data';
import { accessTo, holderLines, pathOf, type PlacedTable } from './globals';
import type { Syntax } from './syntax';

/** The readable ones first. None is a part of a number, or one of the tags below. */
const SEPARATORS = [...',;|~^`=&%$*<>', ...Array.from({ length: 8 }, (_, code) => String.fromCharCode(code + 1))];
const TAG = { record: '{', list: '[', reference: '@', end: '}', text: "'", true: 't', false: 'f' };
/** `split` may take such a text for a number. */
const MAY_CONVERT = /^\s*[-+.\d]|^\s+$/;
/** Past this the general reader is cheaper, and one assignment nears what Lua's parser takes. */
const MOST_FIELDS = 32;

/** The ways to pack these tables. There is none if their texts hold every possible separator. */
export function packedForms(tables: readonly PlacedTable[], syntax: Syntax): string[][] {
  const asRows = tables.map((table) => rowLines(table, syntax));
  const rest = tables.filter((_, index) => !asRows[index]);
  const [all, others] = [tables, rest].map((some) => treeLines(some, tables, syntax));
  // Tables of rows refer to nothing, so they can go first.
  const mixed = others && [...asRows.flatMap((lines) => lines ?? []), ...others];
  return [mixed, all].flatMap((lines) => (lines ? [[...holderLines(tables, syntax), ...lines]] : []));
}

function freeSeparators(pieces: readonly string[], syntax: Syntax): string[] {
  const stored = syntax.stored(pieces.join(''));
  return SEPARATORS.filter((separator) => !stored.includes(separator));
}

function splitCall(text: string, separator: string, syntax: Syntax): string {
  return separator === ','
    ? `split${syntax.string(text)}`
    : `split(${syntax.string(text)},${syntax.string(separator)})`;
}

function survivesSplit(value: Value | undefined): value is string | number {
  return typeof value === 'number' || (typeof value === 'string' && !MAY_CONVERT.test(value));
}

/** For a list of numbers and texts, or of records that all have the same such fields. */
function rowLines({ path, value }: PlacedTable, syntax: Syntax): string[] | undefined {
  if (!Array.isArray(value) || value.length === 0) return undefined;
  const target = accessTo(path, syntax);
  if (value.every(survivesSplit)) {
    const separator = freeSeparators(value.map(String), syntax).at(0);
    const text = value.join(separator);
    return separator && text ? [`${target}=${splitCall(text, separator, syntax)}`] : undefined;
  }
  const keys = value[0] instanceof Map ? [...value[0].keys()] : [];
  const rows = value.map((item) =>
    item instanceof Map && item.size === keys.length ? keys.map((key) => item.get(key)) : [],
  );
  if (keys.length > MOST_FIELDS) return undefined;
  if (!rows.every((row) => row.length > 0 && row.every(survivesSplit) && row.join('') !== '')) return undefined;
  const [inRow, betweenRows] = freeSeparators(rows.flat().map(String), syntax);
  if (!betweenRows) return undefined;
  const text = syntax.string(rows.map((row) => row.join(inRow)).join(betweenRows));
  const fields = keys.map((key) => accessTo(['_item', key], syntax));
  return [
    `${target}={}`,
    `for _row in all(split(${text},${syntax.string(betweenRows)},false)) do`,
    ' local _item={}',
    ` ${fields.join(',')}=unpack(split(_row${inRow === ',' ? '' : `,${syntax.string(inRow)}`}))`,
    ` add(${target},_item)`,
    'end',
  ];
}

/** For any tables: each value is a tagged piece, or pieces up to an end tag. */
function treeLines(some: readonly PlacedTable[], all: readonly PlacedTable[], syntax: Syntax): string[] | undefined {
  if (some.length === 0) return [];
  const pieces: string[] = [];
  const group = (tag: string, values: Iterable<Value>): void => {
    pieces.push(tag);
    for (const value of values) put(value);
    pieces.push(TAG.end);
  };
  const record = (entries: Iterable<readonly [Value, Value]>): void =>
    group(
      TAG.record,
      [...entries].filter(([, value]) => value !== null).flatMap(([key, value]) => [key, value]),
    );
  const container = (value: Value[] | Fields): void => {
    if (!Array.isArray(value)) record(value);
    // The reader takes nil for the end of a list.
    else if (value.includes(null)) record(value.map((item, index) => [index + syntax.firstIndex, item]));
    else group(TAG.list, value);
  };
  const put = (value: Value): void => {
    if (value instanceof Reference) group(TAG.reference, pathOf(value, all, syntax));
    else if (typeof value === 'string') pieces.push(TAG.text + value);
    else if (typeof value === 'boolean') pieces.push(value ? TAG.true : TAG.false);
    else if (typeof value === 'number') pieces.push(String(value));
    else if (value) container(value);
  };
  for (const { value } of some) put(value);

  const separator = freeSeparators(pieces, syntax).at(0);
  if (!separator) return undefined;
  const branch = (tag: string, lines: string[]): string[] =>
    pieces.includes(tag) ? [`  elseif _tag=="${tag}" then`, ...lines] : [];
  const truth = pieces.includes(TAG.true) ? ` or _tag=="${TAG.true}"` : '';
  const unlessFalse = pieces.includes(TAG.false) ? `_tag!="${TAG.false}" and ` : '';
  return [
    'do',
    ` local _next=all(${splitCall(pieces.join(separator), separator, syntax)})`,
    ' local function _read()',
    '  local _tag,_table=_next(),{}',
    `  if _tag=="${TAG.end}" then`,
    '   return',
    ...branch(TAG.record, ['   for _key in _read do _table[_key]=_read() end']),
    ...branch(TAG.list, ['   for _value in _read do add(_table,_value) end']),
    ...branch(TAG.reference, ['   _table=_ENV', '   for _key in _read do _table=_table[_key] end']),
    '  else',
    `   return tonum(_tag)${truth} or ${unlessFalse}sub(_tag,2)`,
    '  end',
    '  return _table',
    ' end',
    ...some.map(({ path }) => ` ${accessTo(path, syntax)}=_read()`),
    'end',
  ];
}
