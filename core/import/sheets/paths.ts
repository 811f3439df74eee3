// Dotted names: `stats.atk` is the field `atk` of the field `stats`.
import { type Fields, type Key, keyOf, type Value, type Vet } from '../data';
import { LIMITS, TOO_DEEP } from '../limits';
import { fail, quoted, type Where } from '../report';

/** The dotted names of one record, none of which may take another's place. */
export class Paths {
  private readonly values = new Set<string>();
  private readonly groups = new Set<string>();

  constructor(private readonly vet: Vet) {}

  add(name: string, where: Where): Key[] {
    const parts = name.split('.');
    // The dots of `No.` and `approx. cost` are punctuation.
    const path = parts.every((part) => part !== '' && part === part.trim()) ? parts : [name];
    if (path.length > LIMITS.depth) fail(where, TOO_DEEP);
    const groups = path.slice(1).map((_, index) => path.slice(0, index + 1).join('.'));
    if (this.values.has(name)) fail(where, `the name ${quoted(name)} is used twice`);
    const both = this.groups.has(name) ? name : groups.find((group) => this.values.has(group));
    if (both) fail(where, `${quoted(both)} cannot be both a value and a group of values`);
    this.values.add(name);
    for (const group of groups) this.groups.add(group);
    this.vet(name, where);
    return path.map(keyOf);
  }
}

/** The record that `path` leads to, which is made if it is not there. */
export function recordAt(fields: Fields, path: readonly Key[]): Fields {
  return path.reduce((outer, key) => {
    const found = outer.get(key);
    const inner = found instanceof Map ? found : new Map<Key, Value>();
    outer.set(key, inner);
    return inner;
  }, fields);
}

export function setAt(fields: Fields, path: readonly Key[], value: Value | undefined): void {
  if (value !== undefined) recordAt(fields, path.slice(0, -1)).set(path[path.length - 1], value);
}
