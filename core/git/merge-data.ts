import { sameBytes } from '../cart/bytes';
import type { Editing } from '../editing/editing';
import { readBlock, writeBlock } from '../editing/grid';
import { changedThings, isAlsoMap } from './inventory';

export interface Sides<T> {
  readonly base: T;
  readonly ours: T;
  readonly theirs: T;
}

interface DataConflict {
  readonly name: string;
  /** Puts their version of it into some data. */
  takeTheirs(data: Uint8Array): void;
}

/** Both hold all that merges. They differ only in which side they take in a conflict. */
interface MergedData {
  readonly ours: Uint8Array;
  readonly theirs: Uint8Array;
  readonly conflicts: readonly DataConflict[];
}

/** A sprite or a sound that both sides changed is a conflict even if no byte is: half of each is what neither made. */
export function mergeData(editing: Editing, { base, ours, theirs }: Sides<Uint8Array>): MergedData {
  const merged = {
    ours: ours.map((byte, at) => (byte === base[at] ? theirs[at] : byte)),
    theirs: theirs.map((byte, at) => (byte === base[at] ? ours[at] : byte)),
  };
  const namesChanged = (side: Uint8Array): Set<string> =>
    new Set(changedThings(editing, base, side).map(({ name }) => name));
  const [byUs, byThem] = [namesChanged(ours), namesChanged(theirs)];
  const conflicts = changedThings(editing, ours, theirs)
    .filter((thing) => byUs.has(thing.name) && byThem.has(thing.name) && !isAlsoMap(editing, thing))
    .map(({ collection, box, name }): DataConflict => {
      const copy = (from: Uint8Array, to: Uint8Array): void =>
        writeBlock(collection.gridOf(to), readBlock(collection.gridOf(from), box), box);
      copy(ours, merged.ours);
      copy(theirs, merged.theirs);
      return { name, takeTheirs: (data) => copy(theirs, data) };
    });

  const explained = merged.ours.slice();
  for (const conflict of conflicts) conflict.takeTheirs(explained);
  if (!sameBytes(explained, merged.theirs)) {
    const takeTheirs = (data: Uint8Array): void =>
      merged.theirs.forEach((byte, at) => byte !== explained[at] && (data[at] = byte));
    conflicts.push({ name: 'a setting of the music, or other data', takeTheirs });
  }
  return { ...merged, conflicts };
}
