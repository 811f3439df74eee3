// The contents of one object at one moment, and the way to put them back.

const PAGE_SIZE = 2048;
// What things take in V8, in bytes, on the high side. A copy also keeps its object alive.
const COPY_BYTES = 160;
const SLOT_BYTES = 16;

/** Snapshots share a copy for as long as its object stays the same. */
export abstract class Copy {
  /** How many snapshots, or copies of buffers, hold it. */
  private holders = 0;

  abstract restore(): void;
  protected abstract get bytes(): number;

  /** Gives how many bytes this came to take. */
  hold(): number {
    return this.holders++ === 0 ? this.bytes : 0;
  }

  /** Gives how many bytes this set free. */
  release(): number {
    return --this.holders === 0 ? this.bytes : 0;
  }
}

function same(a: readonly unknown[], b: readonly unknown[]): boolean {
  if (a.length !== b.length) return false;
  for (let i = 0; i < a.length; i++) if (a[i] !== b[i]) return false;
  return true;
}

const NO_KEYS: readonly string[] = [];

type Collection = Map<unknown, unknown> | Set<unknown>;

function isCollection(object: object): object is Collection {
  return object instanceof Map || object instanceof Set;
}

function entriesOf(collection: Collection): unknown[] {
  const entries: unknown[] = [];
  collection.forEach((value: unknown, key: unknown) => entries.push(key, value));
  return entries;
}

/** Of an array, a map, a set or any object with properties. */
export class ObjectCopy extends Copy {
  private constructor(
    readonly target: object,
    private readonly keys: readonly string[],
    /** A map's keys and values alternate. */
    readonly values: readonly unknown[],
  ) {
    super();
  }

  /** `previous` may lend its keys. */
  static of(target: object, previous: ObjectCopy | undefined): ObjectCopy {
    if (Array.isArray(target)) return new ObjectCopy(target, NO_KEYS, target.slice());
    if (isCollection(target)) return new ObjectCopy(target, NO_KEYS, entriesOf(target));
    const keys = Object.keys(target);
    return new ObjectCopy(target, previous && same(previous.keys, keys) ? previous.keys : keys, Object.values(target));
  }

  /** Most objects are, most of the time, so this allocates nothing. */
  get isCurrent(): boolean {
    const { target, keys, values } = this;
    if (keys === NO_KEYS) return same(values, Array.isArray(target) ? target : entriesOf(target as Collection));
    let index = 0;
    for (const key in target) {
      if (key !== keys[index] || (target as Record<string, unknown>)[key] !== values[index]) return false;
      index++;
    }
    return index === keys.length;
  }

  protected get bytes(): number {
    return COPY_BYTES + SLOT_BYTES * this.values.length + (SLOT_BYTES / 2) * this.keys.length;
  }

  restore(): void {
    const { target, values } = this;
    if (this.isCurrent) return;
    if (Array.isArray(target)) {
      if (target.length > values.length) target.length = values.length;
      for (let i = 0; i < values.length; i++)
        if (i >= target.length || !Object.is(target[i], values[i])) target[i] = values[i];
    } else if (isCollection(target)) {
      target.clear();
      for (let i = 0; i < values.length; i += 2) {
        if (target instanceof Map) target.set(values[i], values[i + 1]);
        else target.add(values[i]);
      }
    } else this.restoreProperties(target as Record<string, unknown>);
  }

  /** The order of keys is part of the state, since `pairs` follows it. */
  private restoreProperties(target: Record<string, unknown>): void {
    const { keys, values } = this;
    const present = Object.keys(target);
    let kept = 0;
    while (kept < present.length && present[kept] === keys[kept]) kept++;
    for (let i = present.length - 1; i >= kept; i--) Reflect.deleteProperty(target, present[i]);
    for (let i = 0; i < keys.length; i++)
      if (i >= kept || !Object.is(target[keys[i]], values[i])) target[keys[i]] = values[i];
  }
}

type Words = Int32Array | Uint8Array;

class Page extends Copy {
  private readonly saved: Words;

  /** `live` is all of the buffer. */
  constructor(
    private readonly live: Words,
    private readonly start: number,
  ) {
    super();
    this.saved = live.slice(start, start + PAGE_SIZE / live.BYTES_PER_ELEMENT);
  }

  protected get bytes(): number {
    return 2 * COPY_BYTES + this.saved.byteLength;
  }

  get isCurrent(): boolean {
    const { live, start, saved } = this;
    for (let i = 0; i < saved.length; i++) if (live[start + i] !== saved[i]) return false;
    return true;
  }

  restore(): void {
    this.live.set(this.saved, this.start);
  }
}

/** In pages, of which only the changed ones are new. */
export class BufferCopy extends Copy {
  private constructor(private readonly pages: readonly Page[]) {
    super();
  }

  static of(target: ArrayBuffer, previous: BufferCopy | undefined): BufferCopy {
    const live = target.byteLength % 4 === 0 ? new Int32Array(target) : new Uint8Array(target);
    const pages = Array.from({ length: Math.ceil(target.byteLength / PAGE_SIZE) }, (_, index) => {
      const before = previous?.pages[index];
      return before?.isCurrent ? before : new Page(live, (index * PAGE_SIZE) / live.BYTES_PER_ELEMENT);
    });
    return previous && same(previous.pages, pages) ? previous : new BufferCopy(pages);
  }

  protected get bytes(): number {
    return COPY_BYTES + SLOT_BYTES * this.pages.length;
  }

  override hold(): number {
    const own = super.hold();
    return own === 0 ? 0 : this.pages.reduce((sum, page) => sum + page.hold(), own);
  }

  override release(): number {
    const own = super.release();
    return own === 0 ? 0 : this.pages.reduce((sum, page) => sum + page.release(), own);
  }

  restore(): void {
    for (const page of this.pages) page.restore();
  }
}
