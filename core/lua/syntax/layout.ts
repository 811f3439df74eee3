// Indentation means nothing to Lua, but in broken code it is the best sign of what was meant.
import type { Token } from './token';

/** A statement that needs an `end`, as the parser read it. */
export interface Pairing {
  readonly opener: Token;
  readonly parent: Pairing | undefined;
  closer?: Token;
}

/** How far the line that holds an offset is indented. A tab counts as one, like a space. */
export function indentAt(text: string, offset: number): number {
  let start = offset;
  while (start > 0 && text[start - 1] !== '\n' && text[start - 1] !== '\r') start--;
  let end = start;
  while (text[end] === ' ' || text[end] === '\t') end++;
  return end - start;
}

/**
 * The openers among which an `end` is missing: those that found none, and those inside them that took one which is
 * indented for an outer block. `pairings` are in source order.
 */
export function suspectOpeners(text: string, pairings: readonly Pairing[]): Set<Token> {
  const suspects = new Set<Token>();
  for (const { opener, parent, closer } of pairings) {
    if (!closer) suspects.add(opener);
    else if (parent && suspects.has(parent.opener) && closer.startsLine) {
      if (indentAt(text, closer.start) < indentAt(text, opener.start)) suspects.add(opener);
    }
  }
  return suspects;
}
