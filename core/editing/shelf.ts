// Numbered things of one size, such as sounds or waveforms, that are copied, pasted and cleared whole.

export interface Shelf {
  /** In lower case: `sound`. */
  readonly noun: string;
  /** In each bank. */
  readonly count: number;
  /** What a cleared one holds. */
  readonly blank: Uint8Array;
  /** A view, to be read and written. */
  bytesOf(data: Uint8Array, bank: number, index: number): Uint8Array;
  /** As the console's own editor puts them on the clipboard. */
  toText(items: readonly Uint8Array[], first: number): string;
  /** Nothing if the text is not in that form at all. Throws if it is, but damaged. */
  fromText(text: string): Uint8Array[] | undefined;
}

/** `last` is included. */
export interface ShelfRange {
  readonly bank: number;
  readonly first: number;
  readonly last: number;
}

function itemsIn(shelf: Shelf, data: Uint8Array, { bank, first, last }: ShelfRange): Uint8Array[] {
  return Array.from({ length: last - first + 1 }, (_, index) => shelf.bytesOf(data, bank, first + index));
}

export function copyItems(shelf: Shelf, data: Uint8Array, range: ShelfRange): string {
  return shelf.toText(itemsIn(shelf, data, range), range.first);
}

export function clearItems(shelf: Shelf, data: Uint8Array, range: ShelfRange): void {
  for (const item of itemsIn(shelf, data, range)) item.set(shelf.blank);
}

/** Gives what it has covered. Throws, with nothing changed, if the text holds none or they do not all fit. */
export function pasteItems(shelf: Shelf, data: Uint8Array, bank: number, first: number, text: string): ShelfRange {
  const { noun, count } = shelf;
  const items = shelf.fromText(text);
  if (!items?.length) throw new Error(`The clipboard holds no ${noun} of this console.`);
  if (first + items.length > count) {
    throw new Error(
      `The clipboard holds ${items.length} ${noun}s, but from ${first} on there is room for ${count - first}.`,
    );
  }
  items.forEach((item, index) => shelf.bytesOf(data, bank, first + index).set(item));
  return { bank, first, last: first + items.length - 1 };
}
