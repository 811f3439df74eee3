import type { Cart, Section } from '../cart/cart';
import { insertLines, type TextEdit } from '../cart/edits';
import type { LuaConsole } from '../consoles/console';
import { lex } from '../lua/syntax/lexer';
import { BEGIN_MARK } from './parts';

/** Puts lines before all of a cart's code, which may use them as it loads, but after the comments that name the cart. */
export function insertAtTop(
  console: LuaConsole,
  { file: { text }, sections }: Cart,
  lines: readonly string[],
): TextEdit {
  const code = sections.find(({ kind }) => kind === 'code');
  if (!code) {
    const heading = [console.library?.codeHeading ?? []].flat();
    return insertLines(text, sections.at(0)?.start ?? text.length, [...heading, ...lines]);
  }
  const titleEnd = endOfTitle(console, text, code);
  const [gap] = /^(?:[ \t]*(?:\r\n?|\n))*/.exec(text.slice(titleEnd, code.end)) ?? [''];
  const at = titleEnd + gap.length;
  const [next] = text.slice(at, code.end).split(/[\r\n]/, 1);
  const touchesTitle = titleEnd > code.bodyStart && gap === '';
  const joinsIncludes = lines.length === 1 && console.includeMark.test(next);
  return insertLines(text, at, [...(touchesTitle ? [''] : []), ...lines, ...(next && !joinsIncludes ? [''] : [])]);
}

/** The start of the line after the first run of comment lines. */
function endOfTitle({ dialect, tabsOf }: LuaConsole, text: string, code: Section): number {
  const body = { start: code.bodyStart, end: code.end };
  const { start, end } = tabsOf?.(text, body).at(0) ?? body;
  const first = text.slice(start, end);
  let length = 0;
  for (const comment of lex(first, dialect).comments) {
    const before = first.slice(length, comment.start);
    const rest = /^[ \t]*(?:\r\n?|\n|$)/.exec(first.slice(comment.end));
    const follows = length === 0 ? before.trim() === '' : /^[ \t]*$/.test(before);
    if (!follows || !rest || comment.value.startsWith(BEGIN_MARK)) break;
    length = comment.end + rest[0].length;
  }
  return start + length;
}
