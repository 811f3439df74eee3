import type { ApiEntry } from '../../consoles/api';
import type { LuaConsole } from '../../consoles/console';

export interface BuiltIn {
  /** As a person writes it. */
  readonly name: string;
  readonly entry: ApiEntry;
}

const indexes = new WeakMap<LuaConsole['api'], ReadonlyMap<string, BuiltIn>>();

/** A console's API, by names as the parser gives them: in the console's bytes. */
export function builtInsOf({ api, dialect }: LuaConsole): ReadonlyMap<string, BuiltIn> {
  let index = indexes.get(api);
  if (!index) {
    const entries = api.flatMap((group) => Object.entries(group.entries));
    index = new Map(entries.map(([name, entry]) => [dialect.toBytes(name), { name, entry }]));
    indexes.set(api, index);
  }
  return index;
}
