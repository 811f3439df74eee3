import { isScalar, Reference, type Step, type Table, type Value } from '../data';
import { fail, quoted, type Where } from '../report';

/** A value of a table, and the way to it. */
interface Found {
  readonly value: Value;
  readonly table: string;
  readonly steps: readonly Step[];
}

/** Finds what the cells of type `ref` point to, in the tables that have been read so far. */
export class References {
  constructor(private readonly tables: readonly Table[]) {}

  /** `target` is the sheet, perhaps with a path. Without one, the cell names it: `zone:3`. */
  resolve(target: string | undefined, key: string, where: Where): Value {
    if (target === undefined) {
      const [, sheet, rest] = /^([^:]+):(.+)$/.exec(key) ?? fail(where, `${quoted(key)} is not of the form SHEET:KEY`);
      return this.resolve(sheet, rest, where);
    }
    const table =
      this.tables.find(({ name }) => name === target) ??
      this.tables.find(({ name }) => target.startsWith(`${name}.`)) ??
      fail(where, `it refers to ${quoted(target)}, but no such sheet is imported before this one`);
    const root = { value: table.value, table: table.name, steps: [] };
    const path = target.slice(table.name.length + 1);
    // The path leads to the part of the sheet that has the key, or else to an attribute of the key's entry.
    const found = this.follow(this.follow(root, path), key) ?? this.follow(this.follow(root, key), path);
    if (!found) fail(where, `there is no ${quoted(key)} in ${target}`);
    const { value, steps } = found;
    return isScalar(value) || value === null || value instanceof Reference ? value : new Reference(found.table, steps);
  }

  private follow(from: Found | undefined, path: string): Found | undefined {
    if (path === '') return from;
    // A key may have dots of its own.
    return this.step(from, path) ?? path.split('.').reduce((found, name) => this.step(found, name), from);
  }

  private step(from: Found | undefined, name: string): Found | undefined {
    if (!from) return undefined;
    const { value, table, steps } = from.value instanceof Reference ? this.targetOf(from.value) : from;
    if (Array.isArray(value)) {
      const position = /^\d+$/.test(name) ? Number(name) : Infinity;
      return position < value.length ? { value: value[position], table, steps: [...steps, { position }] } : undefined;
    }
    if (!(value instanceof Map)) return undefined;
    const key = value.has(name) || name.trim() === '' ? name : Number(name);
    const inner = value.get(key);
    return inner === undefined ? undefined : { value: inner, table, steps: [...steps, { key }] };
  }

  private targetOf({ table, steps }: Reference): Found {
    let value: Value | undefined = this.tables.find(({ name }) => name === table)?.value;
    for (const step of steps) {
      if ('key' in step) value = value instanceof Map ? value.get(step.key) : undefined;
      else value = Array.isArray(value) ? value[step.position] : undefined;
    }
    return { value: value ?? null, table, steps };
  }
}
