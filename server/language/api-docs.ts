import type { MarkupContent } from 'vscode-languageserver';
import type { ApiEntry } from '../../core/consoles/api';
import { describeEntry } from '../../core/consoles/api-text';
import type { Console } from '../../core/consoles/console';

export interface BuiltIn {
  /** As a person writes it. */
  readonly name: string;
  readonly entry: ApiEntry;
}

const indexes = new WeakMap<Console, ReadonlyMap<string, BuiltIn>>();

/** A console's API, by names as the parser gives them: in the console's bytes. */
export function builtInsOf(console: Console): ReadonlyMap<string, BuiltIn> {
  let index = indexes.get(console);
  if (!index) {
    const entries = console.api.flatMap((group) => Object.entries(group.entries));
    index = new Map(entries.map(([name, entry]) => [console.dialect.toBytes(name), { name, entry }]));
    indexes.set(console, index);
  }
  return index;
}

export function documentation(console: Console, { name, entry }: BuiltIn, note?: string): MarkupContent {
  return { kind: 'markdown', value: describeEntry(name, entry, console.languageIds.included, note) };
}
