import type { Cart } from '../cart/cart';

interface Merge {
  readonly text: string;
  /** Sections that both sides changed. They stay as the person has them. */
  readonly conflicts: readonly string[];
}

/** Carries the sections that a running cart changed (from `base` to `written`) over to the text as it is now. */
export function mergeSections(base: Cart | undefined, written: Cart, current: Cart): Merge {
  const [before, after, now] = [base, written, current].map(sectionTexts);
  const lineEnd = current.file.text.includes('\r\n') ? '\r\n' : '\n';
  const changed = [...new Set([...before.keys(), ...after.keys()])].filter(
    (name) => after.get(name) !== before.get(name) && after.get(name) !== now.get(name),
  );
  const conflicts = changed.filter((name) => now.get(name) !== before.get(name));
  const taken = changed.filter((name) => !conflicts.includes(name));
  const newText = (name: string): string => (after.has(name) ? `${after.get(name)}\n`.replaceAll('\n', lineEnd) : '');

  let { text } = current.file;
  for (const { name, start, end } of current.sections.toReversed()) {
    if (taken.includes(name)) text = text.slice(0, start) + newText(name) + text.slice(end);
  }
  for (const name of taken.filter((name) => !now.has(name))) {
    text += (text.endsWith('\n') ? '' : lineEnd) + newText(name);
  }
  return { text, conflicts };
}

/** Each section with its heading, whatever its line ends. */
function sectionTexts(cart: Cart | undefined): Map<string, string> {
  return new Map(
    cart?.sections.map(({ name, start, end }) => [
      name,
      cart.file.text.slice(start, end).replaceAll('\r\n', '\n').trimEnd(),
    ]),
  );
}
