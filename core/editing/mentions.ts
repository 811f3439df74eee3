import type { Place } from '../cart/problem';
import type { Span } from '../cart/source';
import type { Chunk, Code } from '../code/code';
import type { Role } from '../consoles/api';

const ITEM_ROLES = ['sprite', 'sfx', 'music'] as const satisfies Role[];

/** A sprite, a sound or a piece of music, by the number that carts use. */
export interface Item {
  readonly role: (typeof ITEM_ROLES)[number];
  readonly item: number;
}

/** A line of the cart's code. */
export interface Mention {
  readonly place: Place;
  readonly text: string;
}

interface PlacedItem extends Item {
  readonly span: Span;
  /** Whether it is written as a number, rather than as a name or a sum. */
  readonly isNumeral: boolean;
}

/** The items that a chunk hands to the console as numbers that are known before it runs. */
export function itemsIn(chunk: Chunk): PlacedItem[] {
  return chunk.givenValues().flatMap(({ node, value, parameter, isLiteral }) => {
    const role = ITEM_ROLES.find((role) => role === parameter.role);
    return role && value >= 0 ? [{ role, item: Math.floor(value), span: node, isNumeral: isLiteral }] : [];
  });
}

export function mentionsOf(code: Code, wanted: Item): Mention[] {
  return code.chunks.flatMap((chunk) =>
    itemsIn(chunk)
      .filter(({ role, item }) => role === wanted.role && item === wanted.item)
      .map(({ span }) => {
        const { file, start } = chunk.source.origin(span);
        const place = file.placeAt(start);
        return { place, text: file.text.slice(file.offsetAt(place.line), file.offsetAt(place.line, Infinity)).trim() };
      }),
  );
}
