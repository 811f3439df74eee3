import type { Span } from '../../cart/source';

/** A local variable that may have any name. */
export interface Renamable {
  /** Where it hides every other variable of its name. */
  readonly scope: Span;
  /** The offsets of its declarations and uses. */
  readonly mentions: readonly number[];
}

/** A mention of a variable that keeps its name. */
export interface FixedMention {
  readonly start: number;
  readonly name: string;
}

/** No capitals: PICO-8 draws them in another font, and its editor may fold them. */
const LETTERS = 'abcdefghijklmnopqrstuvwxyz';

/**
 * The new name at each mention. A variable takes the first name that nothing mentioned in its scope has, so every
 * function begins again at `a`, which compresses well. Outer `variables` must come before those that can hide them.
 */
export function shortNames(
  variables: readonly Renamable[],
  fixed: readonly FixedMention[],
  reserved: ReadonlySet<string>,
): Map<number, string> {
  const offsets = Int32Array.from([
    ...fixed.map(({ start }) => start),
    ...variables.flatMap(({ mentions }) => mentions),
  ]).sort();
  const names = new Array<string>(offsets.length).fill('');
  for (const { start, name } of fixed) names[firstFrom(offsets, start)] = name;

  const renamed = new Map<number, string>();
  for (const { scope, mentions } of variables) {
    const taken = new Set(names.slice(firstFrom(offsets, scope.start), firstFrom(offsets, scope.end)));
    let index = 0;
    while (taken.has(nameAt(index)) || reserved.has(nameAt(index))) index++;
    for (const mention of mentions) renamed.set(mention, (names[firstFrom(offsets, mention)] = nameAt(index)));
  }
  return renamed;
}

/** `a` to `z`, then `aa`, `ab` and so on. */
function nameAt(index: number): string {
  const before = Math.floor(index / LETTERS.length) - 1;
  return (before < 0 ? '' : nameAt(before)) + LETTERS[index % LETTERS.length];
}

/** The index of the first of the sorted `offsets` that is at least `offset`. */
function firstFrom(offsets: Int32Array, offset: number): number {
  let [low, high] = [0, offsets.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (offsets[middle] < offset) low = middle + 1;
    else high = middle;
  }
  return low;
}
