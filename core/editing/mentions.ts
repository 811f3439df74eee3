import type { Place } from '../cart/problem';
import type { Span } from '../cart/source';
import type { Role } from '../consoles/api';
import { argumentsOf } from '../explain/lua/arguments';
import type { CartCode } from '../lua/analysis/cart-code';
import type { Unit } from '../lua/analysis/unit';
import { walk } from '../lua/syntax/walk';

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

export interface PlacedItem extends Item {
  readonly span: Span;
  /** Whether it is written as a number, rather than as a name or a sum. */
  readonly isNumeral: boolean;
}

/** The items that a chunk hands to the console as numbers that are known before it runs. */
export function itemsIn(code: CartCode, unit: Unit): PlacedItem[] {
  const items: PlacedItem[] = [];
  walk(unit.syntax.chunk, (call) => {
    if (call.kind !== 'call') return;
    for (const { node, value, parameter } of argumentsOf(code, unit, call)) {
      const role = ITEM_ROLES.find((role) => role === parameter.role);
      if (role && value >= 0)
        items.push({ role, item: Math.floor(value), span: node, isNumeral: node.kind === 'number' });
    }
  });
  return items;
}

export function mentionsOf(code: CartCode, wanted: Item): Mention[] {
  return code.units.flatMap((unit) =>
    itemsIn(code, unit)
      .filter(({ role, item }) => role === wanted.role && item === wanted.item)
      .map(({ span }) => {
        const { file, start } = unit.source.origin(span);
        const place = file.placeAt(start);
        return { place, text: file.text.slice(file.offsetAt(place.line), file.offsetAt(place.line, Infinity)).trim() };
      }),
  );
}
