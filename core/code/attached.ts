/**
 * Like a `WeakMap`, for what is worked out on every edit, but the value is kept on the key itself. V8's quick
 * collections keep whatever a `WeakMap` holds, so each version's tree would live on until a full, slow one.
 */
export class Attached<Key extends object, Value> {
  private readonly slot = Symbol('attached');

  get(key: Key): Value | undefined {
    return (key as Record<symbol, Value | undefined>)[this.slot];
  }

  /** The key's value, which `make` gives on first use. */
  of(key: Key, make: () => Value): Value {
    let value = this.get(key);
    if (value === undefined) this.set(key, (value = make()));
    return value;
  }

  /** A copy of the key made by spreading does not take the value along. */
  set(key: Key, value: Value): void {
    Object.defineProperty(key, this.slot, { value, writable: true });
  }
}
