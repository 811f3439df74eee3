// What sheets and object layers are read into, and code is written from.
import { LIMITS, TOO_DEEP } from './limits';
import { fail, type Where } from './report';

export type Key = string | number;
export type Scalar = string | number | boolean;
export type Fields = Map<Key, Value>;
/** `null` is found only in lists. */
export type Value = Scalar | null | Value[] | Fields | Reference;

/** Stands for a list or record of an earlier table, so that both hold the same one. */
export class Reference {
  constructor(
    readonly table: string,
    readonly steps: readonly Step[],
  ) {}
}

/** Into a record, or into a list by a position from 0. */
export type Step = { readonly key: Key } | { readonly position: number };

export interface Table {
  /** As the source has it. */
  readonly name: string;
  readonly value: Value[] | Fields;
}

/** Throws, or warns, if the cart cannot hold a value as it is. */
export type Vet = (value: Scalar, where: Where) => void;

export function isScalar(value: Value | undefined): value is Scalar {
  return value !== undefined && typeof value !== 'object';
}

/** A small whole number is the same key as a number, so that Lua finds it as JavaScript does. */
export function keyOf(text: string): Key {
  return /^(0|[1-9]\d{0,3})$/.test(text) ? Number(text) : text;
}

export function fromJson(json: unknown, where: Where, vet: Vet, depth = 0): Value {
  if (depth > LIMITS.depth) fail(where, TOO_DEEP);
  if (typeof json === 'string' || typeof json === 'number' || typeof json === 'boolean') {
    vet(json, where);
    return json;
  }
  if (typeof json !== 'object' || json === null) return null;
  if (Array.isArray(json)) return json.map((item) => fromJson(item, where, vet, depth + 1));
  const fields: Fields = new Map();
  for (const [key, item] of Object.entries(json)) {
    vet(key, where);
    if (item !== null) fields.set(keyOf(key), fromJson(item, where, vet, depth + 1));
  }
  return fields;
}
