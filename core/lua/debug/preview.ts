import type { Language } from '../runtime/language';
import { Cursor, LuaTable } from '../runtime/table';
import { isNumber, LuaFunction, type Value } from '../runtime/values';

const LONGEST_STRING = 2000;
const LONGEST_TABLE = 80;
const ESCAPES: Record<string, string> = { '"': '\\"', '\\': '\\\\', '\n': '\\n', '\r': '\\r', '\t': '\\t' };
const NAME = /^[a-z_\x80-\xff][\w\x80-\xff]*$/i;

/** A value on one line, as it would be written in Lua where that is possible. */
export function preview(value: Value, language: Language, isNested = false): string {
  if (value === undefined) return 'nil';
  if (typeof value === 'boolean') return String(value);
  if (typeof value === 'string') return previewString(value, language);
  if (isNumber(value)) return language.numbers.toText(value);
  if (value instanceof LuaTable) return isNested ? '{…}' : previewTable(value, language);
  if (value instanceof LuaFunction) return isNested ? 'function' : previewFunction(value, language);
  return `coroutine (${value.status})`;
}

/** As `preview`. A 16.16 number with a fraction also shows its bits, since four decimals do not tell all of them. */
export function display(value: Value, language: Language, hex = false): string {
  const text = preview(value, language);
  const bits = isNumber(value) ? language.numbers.toHex(value) : undefined;
  if (bits === undefined) return text;
  return hex ? bits : /\.(?!0000)/.test(bits) ? `${text} (${bits})` : text;
}

/** A key as it stands in a constructor: `name` or `[2]`. */
export function previewKey(key: Value, language: Language): string {
  return typeof key === 'string' && NAME.test(key)
    ? language.dialect.fromBytes(key)
    : `[${preview(key, language, true)}]`;
}

function previewString(text: string, { dialect }: Language): string {
  const escaped = text.slice(0, LONGEST_STRING).replace(/["\\\n\r\t]/g, (char) => ESCAPES[char]);
  return `"${dialect.fromBytes(escaped)}${text.length > LONGEST_STRING ? '…' : ''}"`;
}

function previewFunction({ proto }: LuaFunction, { dialect }: Language): string {
  if (!proto) return 'built-in function';
  const parameters = [...proto.node.parameters.map(({ name }) => name), ...(proto.node.isVararg ? ['...'] : [])];
  return dialect.fromBytes(`function(${parameters.join(', ')})`);
}

function previewTable(table: LuaTable, language: Language): string {
  const parts: string[] = [];
  let length = 0;
  for (const cursor = new Cursor(table); cursor.advance();) {
    if (length > LONGEST_TABLE) return `{${parts.join(', ')}, …}`;
    const isNextItem = table.indexOf(cursor.key) === parts.length + 1;
    const part = (isNextItem ? '' : `${previewKey(cursor.key, language)}=`) + preview(cursor.value, language, true);
    parts.push(part.length > LONGEST_TABLE ? `${part.slice(0, LONGEST_TABLE)}…` : part);
    length += part.length + 2;
  }
  return `{${parts.join(', ')}}`;
}
