/** Finds the names that a misspelt one may stand for. */
export class Speller {
  private readonly words: { name: string; lower: string; letters: number }[];

  constructor(names: Iterable<string>) {
    this.words = Array.from(names, (name) => ({ name, lower: name.toLowerCase(), letters: lettersOf(name) }));
  }

  /** Short names are all alike, so the shorter one is, the less may differ. */
  nearest(name: string): string | undefined {
    const [lower, letters] = [name.toLowerCase(), lettersOf(name)];
    let allowed = name.length < 3 ? 0 : name.length < 8 ? 1 : 2;
    let best: string | undefined;
    for (const word of this.words) {
      if (Math.abs(word.lower.length - lower.length) > allowed || word.name === name) continue;
      // An edit adds one letter and drops one at most. This rules out nearly all words at once.
      if (countBits(word.letters ^ letters) > 2 * allowed) continue;
      for (; allowed >= 0 && isWithin(lower, word.lower, allowed); allowed--) best = word.name;
    }
    return best;
  }
}

/** A bit for each letter that a name has, in either case. */
function lettersOf(name: string): number {
  let letters = 0;
  for (let i = 0; i < name.length; i++) letters |= 1 << (name.charCodeAt(i) & 31);
  return letters;
}

function countBits(bits: number): number {
  let count = 0;
  for (; bits !== 0; bits &= bits - 1) count++;
  return count;
}

/** An edit adds, drops or changes a letter, or swaps two. */
function isWithin(a: string, b: string, edits: number, i = 0, j = 0): boolean {
  for (; i < a.length && a[i] === b[j]; i++) j++;
  if (i >= a.length || j >= b.length) return Math.max(a.length - i, b.length - j) <= edits;
  if (edits === 0) return false;
  const rest = (inA: number, inB: number): boolean => isWithin(a, b, edits - 1, i + inA, j + inB);
  return rest(1, 1) || rest(1, 0) || rest(0, 1) || (a[i] === b[j + 1] && a[i + 1] === b[j] && rest(2, 2));
}
