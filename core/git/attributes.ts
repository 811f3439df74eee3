import { CONSOLES, kindOf } from '../consoles/registry';

export const DRIVER = 'cartwright';

const attributesFor = (isText: boolean): string =>
  isText ? `merge=${DRIVER}` : `merge=${DRIVER} diff=${DRIVER} -text`;

/** A pattern for just this file: wildcards are escaped, and spaces need quotes as in C. */
function patternFor(path: string): string {
  const pattern = `/${path.replace(/[*?[\\]/g, '\\$&')}`;
  return /[\s"]/.test(pattern) ? JSON.stringify(pattern) : pattern;
}

/**
 * The lines that a `.gitattributes` lacks. `named` are the carts, by their paths in the repository, whose extensions
 * ordinary files have too.
 */
export function missingAttributes(existing: string, named: readonly string[]): string[] {
  const wanted = [
    ...CONSOLES.flatMap(({ formats }) => formats)
      .filter(({ recognize }) => !recognize)
      .map(({ extension, isText }) => `*${extension} ${attributesFor(isText)}`),
    ...named.map((path) => `${patternFor(path)} ${attributesFor(kindOf(path)?.format.isText === true)}`),
  ];
  const present = new Set(existing.split(/\r\n?|\n/).map((line) => line.trim()));
  return wanted.filter((line) => !present.has(line));
}
