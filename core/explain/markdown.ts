import type { Console } from '../consoles/console';

/** Fenced so that no backticks in the code can end it. */
export function codeBlock(console: Console, code: string): string {
  const longest = (code.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 2);
  const fence = '`'.repeat(longest + 1);
  return `${fence}${console.languageIds.included}\n${code}\n${fence}`;
}

/** A person's words as Markdown that shows just those words, line by line. */
export function plainText(text: string): string {
  return text
    .replace(/[!-/:-@[-`{-~]/g, '\\$&')
    .replace(/^[ \t]+/gm, '')
    .replace(/\r\n?|\n/g, '  \n');
}
