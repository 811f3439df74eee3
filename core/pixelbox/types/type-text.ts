// Types as TypeScript's text. Whatever a user named gets there only as a string literal.
import { isObject } from '../json-file';

/** Past these a JSON file is data to look through, not members to complete. */
const MOST = { depth: 8, members: 500, itemsSampled: 50, shapes: 4 };

function literal(text: string): string {
  return JSON.stringify(text).replace(/[^ -~]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

export function unionOf(names: Iterable<string>): string {
  return [...new Set(names)].map(literal).join(' | ') || 'never';
}

/** From keys, and types that are text already. */
export function objectOf(members: Iterable<readonly [string, string]>): string {
  const lines = [...new Map(members)].map(([key, type]) => `  ${literal(key)}: ${type.replaceAll('\n', '\n  ')};\n`);
  return lines.length > 0 ? `{\n${lines.join('')}}` : '{}';
}

/** The shape of a JSON value, without its values. */
export function typeOfJson(value: unknown, depth = 0): string {
  if (value === null || depth > MOST.depth) return 'unknown';
  if (Array.isArray(value)) {
    const shapes = new Set(value.slice(0, MOST.itemsSampled).map((item) => typeOfJson(item, depth + 1)));
    return `Array<${[...shapes].slice(0, MOST.shapes).join(' | ') || 'unknown'}>`;
  }
  if (!isObject(value)) return typeof value;
  const entries = Object.entries(value);
  if (entries.length > MOST.members) return `Record<string, ${typeOfJson(entries[0][1], depth + 1)}>`;
  return objectOf(entries.map(([key, member]) => [key, typeOfJson(member, depth + 1)]));
}
