/** Fenced so that no backticks in the code can end it. */
export function codeBlock(languageId: string, code: string): string {
  const longest = (code.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 2);
  const fence = '`'.repeat(longest + 1);
  return `${fence}${languageId}\n${code}\n${fence}`;
}

/** A person's words as Markdown that shows just those words, line by line. */
export function plainText(text: string): string {
  return text
    .replace(/[!-/:-@[-`{-~]/g, '\\$&')
    .replace(/^[ \t]+/gm, '')
    .replace(/\r\n?|\n/g, '  \n');
}

const LONGEST_VALUE = 60;
const MOST_DEFINITIONS = 3;

/** The start of a value's first line. */
export function abridged(written: string): string {
  const shown = Array.from(written.slice(0, 2 * LONGEST_VALUE).split(/[\r\n]/)[0])
    .slice(0, LONGEST_VALUE)
    .join('');
  return shown === written ? shown : `${shown} ...`;
}

/** The first few of a name's definitions, and how many more there are. */
export function listDefinitions<Each>(definitions: readonly Each[], describe: (each: Each) => string): string {
  const texts = new Set(definitions.slice(0, MOST_DEFINITIONS).map(describe));
  const more = definitions.length - MOST_DEFINITIONS;
  if (more > 0) texts.add(`*And ${more} more ${more === 1 ? 'definition' : 'definitions'}.*`);
  return [...texts].join('\n\n');
}
