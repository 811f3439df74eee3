export const TAB = '\t';
export const MAX_SPACES = 8;

/** What a file indents by, going by the margins of its lines that are one level deep. A tab costs one character. */
export function usualIndent(margins: readonly string[]): string {
  const votes = new Map<string, number>([[TAB, 0]]);
  for (const margin of margins) {
    const indent = margin.includes(TAB) ? TAB : margin;
    if (indent === TAB || (/^ +$/.test(indent) && indent.length <= MAX_SPACES)) {
      votes.set(indent, (votes.get(indent) ?? 0) + 1);
    }
  }
  return [...votes].reduce((best, other) => (other[1] > best[1] ? other : best))[0];
}
