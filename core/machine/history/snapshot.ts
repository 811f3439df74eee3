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

/** An object as the camera last saw it. */
class Sighting {
  copy: Copy | undefined = undefined;
  /** What it referred to then. */
  children: readonly Sighting[] = [];
  /** The last snapshot that it was found in. */
  round = 0;
  readonly hasHiddenState: boolean;

  constructor(readonly object: object) {
    this.hasHiddenState = SAVE_HIDDEN in object;
  }
}

/**
 * Takes snapshots of one thing, each sharing what it can with the one before. It remembers how the objects were
 * linked, so that one which has not changed costs a comparison and no look-up.
 */
export class Camera {
  private readonly sightings = new Map<object, Sighting>();
  private found: readonly Sighting[] = [];
  private round = 0;

  constructor(private readonly root: object) {}

  take(): Snapshot {
    const round = ++this.round;
    const found = [this.sightingOf(this.root)];
    const copies: Copy[] = [];
    found[0].round = round;
    // The loop goes on into what is added on the way.
    for (const sighting of found) {
      copies.push(this.refresh(sighting));
      for (const child of sighting.children) {
        if (child.round !== round) found.push(child);
        child.round = round;
      }
    }
    for (const old of this.found) if (old.round !== round) this.sightings.delete(old.object);
    this.found = found;

    const objects = { [Symbol.iterator]: () => this.sightings.keys() };
    const hidden = found.filter(({ hasHiddenState }) => hasHiddenState);
    return new Snapshot(
      copies,
      hidden.map(({ object }) => (object as HasHiddenState)[SAVE_HIDDEN](objects)),
    );
  }

  private refresh(sighting: Sighting): Copy {
    const { object, copy: before } = sighting;
    if (before instanceof ObjectCopy && before.isCurrent) return before;
    if (object instanceof ArrayBuffer) return (sighting.copy = BufferCopy.of(object, before as BufferCopy | undefined));
    const copy = ObjectCopy.of(object, before as ObjectCopy | undefined);
    sighting.children = objectsAmong(copy.values).map((child) => this.sightingOf(child));
    return (sighting.copy = copy);
  }

  private sightingOf(object: object): Sighting {
    const known = this.sightings.get(object);
    if (known) return known;
    const sighting = new Sighting(object);
    this.sightings.set(object, sighting);
    return sighting;
  }
}

/** The objects of one class that a snapshot of `root` would hold. */
export function reachable<T>(root: object, type: abstract new (...args: never[]) => T): T[] {
  const found = new Set([root]);
  for (const object of found)
    for (const child of objectsAmong(ObjectCopy.of(object, undefined).values)) found.add(child);
  return [...found].filter((object) => object instanceof type) as T[];
}

/** A typed array stands for its buffer, which other views may share. */
function objectsAmong(values: readonly unknown[]): object[] {
  const objects: object[] = [];
  for (const value of values) {
    if (typeof value !== 'object' || value === null) continue;
    const object = ArrayBuffer.isView(value) ? value.buffer : value;
    if (!isOutsideTime(object)) objects.push(object);
  }
  return objects;
}
