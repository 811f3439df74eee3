import type { Cart, CartFormat } from '../cart/cart';
import type { Problem } from '../cart/problem';

/** A warning for each section that storing the cart in `format` would lose. */
export function sectionsLeftOut(format: CartFormat, { file, sections }: Cart): Problem[] {
  return sections
    .filter((section) => format.cannotHold?.(section))
    .map(({ name, start, bodyStart }) => {
      const heading = { start, end: start + file.text.slice(start, bodyStart).trimEnd().length };
      const message = `a ${format.extension} file has no place for the section "${name}", so it is left out`;
      return file.problem(heading, 'warning', 'section-left-out', message);
    });
}
