/** 1 for each byte that belongs. */
export type ByteSet = Uint8Array;

function setWhere(belongs: (character: string) => boolean): ByteSet {
  return Uint8Array.from({ length: 256 }, (_, byte) => Number(belongs(String.fromCharCode(byte))));
}

function complement(set: ByteSet): ByteSet {
  return set.map((bit) => bit ^ 1);
}

/** As C's own locale has them. `%z`, the zero byte, is left over from Lua 5.1. */
const CLASS_MEMBERS: Record<string, RegExp> = {
  a: /[A-Za-z]/,
  c: /[^ -~\x80-\xff]/,
  d: /\d/,
  g: /[!-~]/,
  l: /[a-z]/,
  p: /[!-/:-@[-`{-~]/,
  s: /[ \t-\r]/,
  u: /[A-Z]/,
  w: /[A-Za-z\d]/,
  x: /[A-Fa-f\d]/,
  z: /\0/,
};

const CLASSES = new Map<string, ByteSet>();
for (const [letter, members] of Object.entries(CLASS_MEMBERS)) {
  const set = setWhere((character) => members.test(character));
  CLASSES.set(letter, set).set(letter.toUpperCase(), complement(set));
}

const SINGLES = Array.from({ length: 256 }, (_, byte) => new Uint8Array(256).fill(1, byte, byte + 1));

export const ANY_BYTE: ByteSet = setWhere(() => true);

export function literalSet(character: string): ByteSet {
  return SINGLES[character.charCodeAt(0)];
}

/** What `%` and this character stand for. */
export function escapedSet(character: string): ByteSet {
  return CLASSES.get(character) ?? literalSet(character);
}

const MEMBER = /%(.?)|(.)-(.)|./gs;

/** What stands between `[` and `]`. */
export function bracketSet(inside: string): ByteSet {
  const isNegated = inside.startsWith('^');
  const set = new Uint8Array(256);
  for (const match of inside.slice(Number(isNegated)).matchAll(MEMBER)) {
    const [member, escaped, low = member, high = member] = match as unknown as [string, ...(string | undefined)[]];
    // In `[a-%%]` the range takes the first `%`, and Lua then lets the second escape the bracket.
    if (escaped !== undefined) escapedSet(escaped || ']').forEach((bit, byte) => (set[byte] |= bit));
    else set.fill(1, low.charCodeAt(0), high.charCodeAt(0) + 1);
  }
  return isNegated ? complement(set) : set;
}
