const outside = new WeakSet<object>();

/** Keeps an object, and all that is reached only through it, out of snapshots: it never changes, or must not go back. */
export function outsideTime<T extends object>(object: T): T {
  outside.add(object);
  return object;
}

export function isOutsideTime(object: object): boolean {
  return outside.has(object);
}

/** For state that cannot be listed, such as a `WeakMap`'s. */
export const SAVE_HIDDEN = Symbol('save hidden state');

export interface HasHiddenState {
  /** Given all the objects of a snapshot, gives a function that puts the state back. */
  [SAVE_HIDDEN](objects: Iterable<object>): () => void;
}
