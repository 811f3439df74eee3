import { display, previewKey } from '../../lua/debug/preview';
import { Cursor, LuaTable } from '../../lua/runtime/table';
import { bare, isNumber, truthy, type Value } from '../../lua/runtime/values';
import type { Language } from '../../lua/runtime/language';
import type { Seen } from '../seen';

/** The arguments of one call. Tables are opened only when they are looked into. */
export function seeAll(values: readonly Value[], language: Language): Seen[] {
  const one = Number(bare(language.numbers.integer(1)));
  /** Keys that have no text are told apart by a number. */
  const objectKeys = new Map<Value, number>();

  const stepTo = (key: Value): string => {
    if (isNumber(key)) return `[${display(key, language)}]`;
    if (typeof key === 'object')
      return `[key ${objectKeys.set(key, objectKeys.get(key) ?? objectKeys.size + 1).get(key)}]`;
    return previewKey(key, language).replace(/^(?!\[)/, '.');
  };

  const entriesOf = (table: LuaTable): Map<string, Seen> => {
    const entries = new Map<string, Seen>();
    for (const cursor = new Cursor(table); cursor.advance();) entries.set(stepTo(cursor.key), see(cursor.value));
    return entries;
  };

  const plainOf = (value: Value): Seen['plain'] => {
    if (typeof value === 'string') return language.dialect.fromBytes(value);
    return isNumber(value) ? Number(bare(value)) / one : undefined;
  };

  const see = (value: Value): Seen => ({
    get text() {
      return display(value, language);
    },
    isNothing: value === undefined,
    isTrue: truthy(value),
    plain: plainOf(value),
    identity: isNumber(value) ? bare(value) : value,
    inside: value instanceof LuaTable ? { shape: 'table', entries: () => entriesOf(value) } : undefined,
  });
  return values.map(see);
}
