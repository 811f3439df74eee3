import type { Key, Reference, Table } from '../data';
import { fail, quoted, type Report, type Where } from '../report';
import type { Syntax } from './syntax';

/** A table, and where the cart's code finds it: in a global, or in a field of one. */
export interface PlacedTable extends Table {
  readonly path: readonly [global: string] | readonly [global: string, field: string];
}

/** A name that any language takes. It never starts with `_`, as callbacks and our own locals do. */
export function identifierOf(title: string): string {
  const name = title
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .replace(/[^A-Za-z\d]+/g, '_')
    .replace(/^_|_$/g, '');
  return /^[A-Za-z]/.test(name) ? name : `data${name && '_'}${name}`;
}

/** The global for a file or sheet of this title. */
export function globalFor(title: string, syntax: Syntax, where: Where, report: Report): string {
  const name = identifierOf(title);
  if (!syntax.taken.has(name)) return name;
  report.warn(where, `the name ${name} is built in, so the table is named ${name}_data`);
  return `${name}_data`;
}

/** Each table in a global of its own, or all of them in the global `holder`. */
export function placeTables(
  tables: readonly Table[],
  holder: string | undefined,
  syntax: Syntax,
  where: Where,
  report: Report,
): PlacedTable[] {
  if (holder) return tables.map((table) => ({ ...table, path: [holder, table.name] }));
  const owners = new Map<string, string>();
  return tables.map((table) => {
    const global = globalFor(table.name, syntax, where, report);
    const owner = owners.get(global);
    if (owner !== undefined) {
      fail(where, `the sheets ${quoted(owner)} and ${quoted(table.name)} would both be named ${global}; give --name`);
    }
    owners.set(global, table.name);
    return { ...table, path: [global] };
  });
}

/** The keys that lead from the globals to what a reference stands for. */
export function pathOf({ table, steps }: Reference, tables: readonly PlacedTable[], syntax: Syntax): Key[] {
  const home = tables.find(({ name }) => name === table)?.path ?? [];
  return [...home, ...steps.map((step) => ('key' in step ? step.key : step.position + syntax.firstIndex))];
}

/** `zones[2].name`. */
export function accessTo([head, ...keys]: readonly Key[], syntax: Syntax): string {
  return head + keys.map((key) => indexWith(key, syntax)).join('');
}

function indexWith(key: Key, syntax: Syntax): string {
  return typeof key === 'number' ? `[${key}]` : syntax.isName(key) ? `.${key}` : `[${syntax.string(key)}]`;
}

/** The line that makes the global that holds all the tables, if one does. */
export function holderLines(tables: readonly PlacedTable[], syntax: Syntax): string[] {
  const [{ path }] = tables;
  return path.length > 1 ? [syntax.declare(path[0], '{}')] : [];
}
