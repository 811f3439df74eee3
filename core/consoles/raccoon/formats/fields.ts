import { entriesOf, oneLine, parseJson, quote } from './json';
import type { Block, Line } from './layout';
import { PARTS } from './parts';

export function fieldLines(fields: ReadonlyMap<string, string>): string[] {
  return Array.from(fields, ([key, value]) => `// ${quote(key)}: ${value}`);
}

/** As `Bin.fields`, without the lines that `complain` is told of. */
export function readFields({ lines }: Block, complain: (line: Line, fault: string) => void): Map<string, string> {
  const fields = new Map<string, string>();
  for (const line of lines) {
    const fault = readField(line.text, fields);
    if (fault) complain(line, fault);
  }
  return fields;
}

/** Adds the field, or else gives the reason not to. */
function readField(line: string, fields: Map<string, string>): string | undefined {
  const json = `{${/^\s*\/\/(.*)$/s.exec(line)?.[1] ?? ''}}`;
  const parsed = parseJson(json);
  const entries = 'root' in parsed ? entriesOf(parsed.root) : [];
  if (entries.length !== 1) return 'this is no field, such as // "display_name": "My game"; code goes above the data';
  const [[key, value]] = entries;
  if (fields.has(key)) return `the field ${quote(key)} is there twice`;
  if (key === 'version' || key === 'code') return `the field "${key}" is written on saving, and cannot be set here`;
  if (key === 'rom') {
    const keys = value.type === 'object' ? entriesOf(value).map(([inner]) => inner) : undefined;
    const isOurs = keys && new Set([...keys, ...PARTS.map((part) => part.key)]).size < keys.length + PARTS.length;
    if (!keys || isOurs) return 'the field "rom" must be an object of keys that Raccoon does not know, each once';
  }
  fields.set(key, oneLine(value, json));
  return undefined;
}
