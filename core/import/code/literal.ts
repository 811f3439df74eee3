// Tables as the language's own constructors, an entry to a line.
import { type Fields, Reference, type Value } from '../data';
import { accessTo, holderLines, pathOf, type PlacedTable } from './globals';
import type { Syntax } from './syntax';

const WIDTH = 100;

export function literalLines(tables: readonly PlacedTable[], syntax: Syntax): string[] {
  const write = (value: Value, indent: string): string => {
    if (value === null) return syntax.nil;
    if (value instanceof Reference) return accessTo(pathOf(value, tables, syntax), syntax);
    if (typeof value === 'object') return container(value, indent);
    return typeof value === 'string' ? syntax.string(value) : String(value);
  };
  const container = (value: Value[] | Fields, indent: string): string => {
    const inner = `${indent} `;
    const [open, close] = Array.isArray(value) ? syntax.list : '{}';
    const entries = Array.isArray(value)
      ? value.map((item) => write(item, inner))
      : Array.from(value, ([key, item]) => syntax.field(key, write(item, inner)));
    const inline = entries.join(',');
    const holdsTables = [...value.values()].some((item) => item instanceof Map || Array.isArray(item));
    const isTop = indent === '' && (holdsTables || value instanceof Map) && entries.length > 0;
    const isSpread = isTop || (holdsTables && (inline.length > WIDTH || inline.includes('\n')));
    return open + (isSpread ? `\n${entries.map((entry) => `${inner}${entry},\n`).join('')}${indent}` : inline) + close;
  };
  const statements = tables.map(({ path, value }) =>
    path.length > 1 ? `${accessTo(path, syntax)}=${write(value, '')}` : syntax.declare(path[0], write(value, '')),
  );
  return [...holderLines(tables, syntax), ...statements.flatMap((statement) => statement.split('\n'))];
}
