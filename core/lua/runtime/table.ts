import { LuaFunction, type Result, type Value } from './values';

export type FieldStore = Record<string, Value>;

/** An ordinary object, so that V8's inline caches apply, but with nothing to inherit: `__proto__` is just a key. */
export const Fields = function () {} as unknown as new () => FieldStore;
Fields.prototype = Object.create(null) as FieldStore;

/** Shared by all tables without a dense part. Only non-nil items are ever overwritten in place, so it stays empty. */
const NO_ITEMS: Value[] = [undefined];

/** Keys this far past the dense part still join it; grids and lists filled backwards are common in games. */
const MAX_GAP = 64;
/** From here on there may be no gap, or a few million keys with holes between them would take gigabytes. */
const LAST_GAP = 2 ** 22;

/** Where a traversal stands. It visits items from 1, then item 0, then string keys and other keys as first stored. */
export class Cursor {
  key: Value = undefined;
  value: Value = undefined;
  /** The last dense index visited, until `rest` is made; then a count of the keys in `rest` visited. */
  position = 0;
  rest: Value[] | undefined = undefined;

  constructor(readonly table: LuaTable) {}

  /** Moves to the next entry; false at the end. */
  advance(): boolean {
    const { table } = this;
    if (this.rest === undefined) {
      while (++this.position < table.items.length) {
        this.value = table.items[this.position];
        if (this.value === undefined) continue;
        this.key = table.keyAt(this.position);
        return true;
      }
      this.rest = table.looseKeys();
      this.position = 0;
    }
    while (this.position < this.rest.length) {
      this.key = this.rest[this.position++];
      this.value = table.get(this.key);
      if (this.value !== undefined) return true;
    }
    return false;
  }
}

/** Raw table storage. Compiled code reads `fields`, `items`, `border` and `meta` directly. */
export abstract class LuaTable {
  /** The entries with string keys; a removed one is `undefined`. */
  readonly fields: FieldStore;
  /** The dense part: `items[n]` belongs to the key n, from 0. It may have holes. */
  items: Value[];
  /** What `#` gives. */
  border = 0;
  /** `null` rather than missing, so that `value?.meta === null` means "a table without a metatable". */
  meta: LuaTable | null = null;
  others: Map<Value, Value> | undefined = undefined;
  /** In a debug build, the how-manieth constructor made it. Negative while a census has it marked. */
  serial = 0;
  /** Spares `next` a search for the key that it gave last. */
  private cursor: Cursor | undefined = undefined;

  /** `items[0]` is not part of the list: `[undefined, 'a', 'b']` has length 2. */
  constructor(fields: FieldStore = new Fields(), items: Value[] = NO_ITEMS) {
    this.fields = fields;
    this.items = items;
    let border = items.length - 1;
    while (border > 0 && items[border] === undefined) border--;
    this.border = border;
  }

  /** Compiled code calls any value as `value.call(...)`, and takes a `TypeError` to mean that it cannot be called. */
  call(...args: Value[]): Result {
    const handler = this.meta?.fields.__call;
    if (handler instanceof LuaFunction) return handler.call(this, ...args);
    throw new TypeError('not callable');
  }

  /** The dense index that a key would have, or -1. */
  abstract indexOf(key: Value): number;
  abstract keyAt(index: number): Value;
  /** The one form of a key that has several, such as 1 and 1.0. */
  protected abstract canonical(key: Value): Value;

  get(key: Value): Value {
    if (typeof key === 'string') return this.fields[key];
    const index = this.indexOf(key);
    return index >= 0 && index < this.items.length ? this.items[index] : this.others?.get(this.canonical(key));
  }

  /** The key must not be nil or NaN. */
  set(key: Value, value: Value): void {
    if (typeof key === 'string') {
      if (value !== undefined || key in this.fields) this.fields[key] = value;
      return;
    }
    const index = this.indexOf(key);
    if (index >= 0) this.setItem(index, value);
    else this.setOther(this.canonical(key), value);
  }

  /** The value at a plain integer index. */
  item(index: number): Value {
    return index >= 0 && index < this.items.length ? this.items[index] : this.others?.get(this.keyAt(index));
  }

  setItem(index: number, value: Value): void {
    const isAppended = index === this.items.length && index === this.border + 1 && this.others === undefined;
    if (isAppended && value !== undefined && this.items !== NO_ITEMS) {
      this.items.push(value);
      this.border = index;
      return;
    }
    if (index >= 0 && index < this.items.length && this.items !== NO_ITEMS) this.items[index] = value;
    else if (value !== undefined && this.fitsDense(index)) this.extend(index, value);
    else this.setOther(this.keyAt(index), value);

    if (value === undefined) {
      if (index === this.border) while (this.border > 0 && this.item(this.border) === undefined) this.border--;
    } else if (index === this.border + 1) {
      do this.border++;
      while (this.item(this.border + 1) !== undefined);
    }
  }

  /** Puts a value into the list, from 1 to just past its end, moving later items up. */
  insert(index: number, value: Value): void {
    for (let i = this.border; i >= index; i--) this.setItem(i + 1, this.item(i));
    this.setItem(index, value);
  }

  /** Takes a value out of the list, moving later items down. */
  remove(index: number): Value {
    const { border, items } = this;
    const value = this.item(index);
    if (border < items.length) for (let i = index; i < border; i++) items[i] = items[i + 1];
    else for (let i = index; i < border; i++) this.setItem(i, this.item(i + 1));
    this.setItem(border, undefined);
    return value;
  }

  /** Whether a traversal can go on from this key, which may have been removed since it was visited. */
  knows(key: Value): boolean {
    if (typeof key === 'string') return key in this.fields || this.cursor?.key === key;
    const index = this.indexOf(key);
    return (index >= 0 && index < this.items.length) || this.cursor?.key === key || this.get(key) !== undefined;
  }

  /** Lua's `next`: a key and its value, or nil at the end. */
  next(key: Value): Result {
    const known = this.cursor !== undefined && key !== undefined && this.cursor.key === key;
    const cursor = known && this.cursor ? this.cursor : this.cursorAfter(key);
    if (cursor === undefined) return false;
    this.cursor = cursor.advance() ? cursor : undefined;
    return this.cursor && [cursor.key, cursor.value];
  }

  /** A removed string key keeps its slot, for speed and for traversals. This gives all such slots up. */
  dropRemovedFields(): void {
    const { fields } = this;
    for (const key in fields) if (fields[key] === undefined) Reflect.deleteProperty(fields, key);
  }

  /** The keys that a traversal visits after the list. */
  looseKeys(): Value[] {
    const keys: Value[] = Object.keys(this.fields);
    if (this.items[0] !== undefined) keys.unshift(this.keyAt(0));
    if (this.others) for (const key of this.others.keys()) keys.push(key);
    return keys;
  }

  private cursorAfter(key: Value): Cursor | undefined {
    const cursor = new Cursor(this);
    if (key === undefined) return cursor;
    const index = this.indexOf(key);
    if (index > 0 && index < this.items.length) cursor.position = index;
    else {
      cursor.rest = this.looseKeys();
      cursor.position = cursor.rest.indexOf(this.canonical(key)) + 1;
    }
    return cursor;
  }

  /** A key that is already among `others` stays there, or assigning to it would upset a traversal. */
  private fitsDense(index: number): boolean {
    if (index < 0 || index >= this.items.length + (index < LAST_GAP ? MAX_GAP : 1)) return false;
    return this.others === undefined || !this.others.has(this.keyAt(index));
  }

  private extend(index: number, value: Value): void {
    if (this.items === NO_ITEMS) this.items = [undefined];
    const { items, others } = this;
    if (others === undefined) while (items.length < index) items.push(undefined);
    else while (items.length < index) items.push(this.takeOther(others, items.length));
    items[index] = value;
    while (others?.has(this.keyAt(items.length))) items.push(this.takeOther(others, items.length));
  }

  private takeOther(others: Map<Value, Value>, index: number): Value {
    const key = this.keyAt(index);
    const value = others.get(key);
    others.delete(key);
    return value;
  }

  private setOther(key: Value, value: Value): void {
    if (value === undefined) this.others?.delete(key);
    else (this.others ??= new Map()).set(key, value);
  }
}
