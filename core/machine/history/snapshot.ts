import { BufferCopy, type Copy, ObjectCopy } from './copies';
import { type HasHiddenState, isOutsideTime, SAVE_HIDDEN } from './outside-time';

const POINTER_BYTES = 8;

/**
 * The state of all the plain data that can be reached from one object. It is restored in place, into the very objects
 * that it was taken from, so whatever refers to them, compiled code included, stays right.
 */
export class Snapshot {
  constructor(
    private readonly copies: readonly Copy[],
    private readonly hidden: readonly (() => void)[],
  ) {}

  get objectCount(): number {
    return this.copies.length;
  }

  restore(): void {
    for (const copy of this.copies) copy.restore();
    for (const restore of this.hidden) restore();
  }

  /** Gives the bytes that keeping it adds to those of the other snapshots that are held. */
  hold(): number {
    return this.copies.reduce((sum, copy) => sum + copy.hold() + POINTER_BYTES, 0);
  }

  release(): number {
    return this.copies.reduce((sum, copy) => sum + copy.release() + POINTER_BYTES, 0);
  }
}

/** Takes snapshots of one thing, each sharing what it can with the one before. */
export class Camera {
  private previous = new Map<object, Copy | undefined>();

  constructor(private readonly root: object) {}

  take(): Snapshot {
    const found = survey(this.root, this.previous);
    this.previous = found;
    const copies: Copy[] = [];
    const hidden: (() => void)[] = [];
    found.forEach((copy, object) => {
      if (copy) copies.push(copy);
      if (copy && SAVE_HIDDEN in object) hidden.push((object as HasHiddenState)[SAVE_HIDDEN](found.keys()));
    });
    return new Snapshot(copies, hidden);
  }
}

/** The objects of one class that a snapshot of `root` would hold. */
export function reachable<T>(root: object, type: abstract new (...args: never[]) => T): T[] {
  return [...survey(root, new Map()).keys()].filter((object) => object instanceof type) as T[];
}

function survey(root: object, previous: ReadonlyMap<object, Copy | undefined>): Map<object, Copy | undefined> {
  // A map's iteration goes on into the entries that are added on the way.
  const found = new Map<object, Copy | undefined>([[root, undefined]]);
  for (const object of found.keys()) {
    if (isOutsideTime(object)) continue;
    if (object instanceof ArrayBuffer) {
      found.set(object, BufferCopy.of(object, previous.get(object) as BufferCopy | undefined));
      continue;
    }
    const copy = ObjectCopy.of(object, previous.get(object) as ObjectCopy | undefined);
    found.set(object, copy);
    for (const value of copy.values) {
      if (typeof value !== 'object' || value === null) continue;
      const child = ArrayBuffer.isView(value) ? value.buffer : value;
      if (!found.has(child)) found.set(child, undefined);
    }
  }
  return found;
}
