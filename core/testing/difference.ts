import type { Seen } from './seen';

const MOST_LISTED = 10;

/** How two values differ, for a person to read. Nothing if they are equal. */
export function describeDifference(actual: Seen, expected: Seen): string | undefined {
  const found = differences(actual, expected);
  if (found.length === 0) return undefined;
  if (found[0].path === '') return found[0].text;
  const lines = found.slice(0, MOST_LISTED).map(({ path, text }) => `${path}: ${text}`);
  if (lines.length === 1) return `at ${lines[0]}`;
  if (found.length > MOST_LISTED) lines.push(`and ${found.length - MOST_LISTED} more`);
  return [`${found.length} differences:`, ...lines].join('\n  ');
}

/** Shallow ones first. Each pair is opened once, so tables may refer to themselves. */
function differences(first: Seen, second: Seen): { path: string; text: string }[] {
  const found: { path: string; text: string }[] = [];
  const opened = new Map<unknown, Set<unknown>>();
  const pairs = [{ path: '', actual: first, expected: second }];
  // The list grows as it is gone through.
  for (const { path, actual, expected } of pairs) {
    if (actual.identity === expected.identity || Object.is(actual.identity, expected.identity)) continue;
    if (!actual.inside || actual.inside.shape !== expected.inside?.shape) {
      const note = actual.text === expected.text ? ', which is another one' : '';
      found.push({ path, text: `expected ${expected.text}, got ${actual.text}${note}` });
      continue;
    }
    const partners = opened.get(actual.identity) ?? new Set();
    if (partners.has(expected.identity)) continue;
    opened.set(actual.identity, partners.add(expected.identity));

    const [has, wants] = [actual.inside.entries(), expected.inside.entries()];
    for (const [key, wanted] of wants) {
      const given = has.get(key);
      if (given) pairs.push({ path: path + key, actual: given, expected: wanted });
      else found.push({ path: path + key, text: `expected ${wanted.text}, which is missing` });
    }
    for (const [key, { text }] of has) {
      if (!wants.has(key)) found.push({ path: path + key, text: `got ${text}, which is not expected` });
    }
  }
  return found;
}
