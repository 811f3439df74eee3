// Values as the Debug Console shows them. A browser's own console is out of a page's reach.

const MAX_DEPTH = 3;
const MAX_ITEMS = 50;
const MAX_LENGTH = 10_000;

/** The line that `console.log(...values)` makes, with its `%s` and the like filled in. */
export function formatLog(values: readonly unknown[]): string {
  const plain = (value: unknown): string => (typeof value === 'string' ? value : describe(value));
  const [first, ...rest] = values;
  const fill = (mark: string): string => {
    if (mark === '%%') return '%';
    if (rest.length === 0) return mark;
    const value = rest.shift();
    if (mark === '%c') return '';
    return mark === '%d' || mark === '%i' ? String(parseInt(plain(value), 10)) : plain(value);
  };
  const head = typeof first === 'string' && rest.length > 0 ? first.replace(/%[sdifoOc%]/g, fill) : plain(first);
  const line = values.length === 0 ? '' : [head, ...rest.map(plain)].join(' ');
  return line.length > MAX_LENGTH ? `${line.slice(0, MAX_LENGTH)}…` : line;
}

/** It calls no getter, so logging does not change the game. */
export function describe(value: unknown, holders: readonly object[] = []): string {
  if (typeof value === 'string') return JSON.stringify(value);
  if (typeof value === 'function') return `function ${value.name}()`;
  if (typeof value !== 'object' || value === null) return String(value);
  if (value instanceof Error || value instanceof RegExp || value instanceof Date) return String(value);
  if (holders.includes(value)) return '[circular]';

  const name = (Object.getPrototypeOf(value) as object | null)?.constructor?.name ?? 'Object';
  const isList = Array.isArray(value) || ArrayBuffer.isView(value) || value instanceof Set || value instanceof Map;
  const label = name === 'Object' || name === 'Array' ? '' : `${name} `;
  const [open, close] = isList ? '[]' : '{}';
  if (holders.length >= MAX_DEPTH) return `${label}${open}…${close}`;

  const inner = (item: unknown): string => describe(item, [...holders, value]);
  const field = (key: string): string => {
    const property = Object.getOwnPropertyDescriptor(value, key);
    return `${key}: ${property?.get ? '[getter]' : inner(property?.value)}`;
  };
  const items =
    isList && Symbol.iterator in value ? few(value as Iterable<unknown>, inner) : few(Object.keys(value), field);
  return `${label}${open}${items.join(', ')}${close}`;
}

function few<T>(items: Iterable<T>, show: (item: T) => string): string[] {
  const shown: string[] = [];
  let length = 0;
  for (const item of items) {
    if (shown.length === MAX_ITEMS || length > MAX_LENGTH) return [...shown, '…'];
    shown.push(show(item));
    length += shown[shown.length - 1].length;
  }
  return shown;
}
