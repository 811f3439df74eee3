import { quote } from '../compile/operand';
import { Fields, type FieldStore } from './table';
import type { Value } from './values';

/**
 * Stores `values` in `fields`, and gives each of the `reserved` names a slot. An object that gains its properties by
 * name, and before any of them changes, keeps a fixed shape in V8 however many they are; by computed key it does not.
 */
export function fieldsFrom(
  fields: FieldStore,
  values: Readonly<Record<string, Value>>,
  reserved: Iterable<string> = [],
): FieldStore {
  const stores = Array.from(new Set([...Object.keys(values), ...reserved]), quote).map(
    (key) => `to[${key}]=from[${key}];`,
  );
  const store = new Function('to', 'from', stores.join('')) as (to: object, from: object) => void;
  store(fields, Object.assign(new Fields(), values));
  return fields;
}
