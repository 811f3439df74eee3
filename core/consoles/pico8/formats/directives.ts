import type { Span } from '../../../cart/source';
import type { Line } from './sections';

/** An `#include` line. */
export interface Directive {
  readonly line: Line;
  /** Where the file's name stands, with its tab number. */
  readonly argument: Span;
  readonly name: string;
  readonly tab: number | undefined;
}

const LONG_STRING_OR_COMMENT = /(?:--)?\[(?<level>=*)\[[^]*?(?:\]\k<level>\]|(?![^]))/;
const LINE_COMMENT = /(?:--|\/\/).*/;
const QUOTED_STRING = /(?<quote>["'])(?:\\(?:z\s*(?!\s)|\r\n|[^z])|[^\\\n])*?(?:\k<quote>|(?=\n)|\\?(?![^]))/;
const DIRECTIVE = /^(?<lead>[ \t]*#include[ \t]+)(?<rest>\S.*)(?<lineEnd>\r\n?|\n)?/;
/** Strings and comments are matched only to be skipped, since the console leaves an `#include` in them alone. */
const SCANNER = new RegExp(
  [LONG_STRING_OR_COMMENT, LINE_COMMENT, QUOTED_STRING, DIRECTIVE].map(({ source }) => source).join('|'),
  'gim',
);

export function findDirectives(text: string, span: Span): Directive[] {
  const code = text.slice(span.start, span.end);
  if (!/#include/i.test(code)) return [];
  const directives: Directive[] = [];
  for (const match of code.matchAll(SCANNER)) {
    const { lead, rest }: Partial<Record<string, string>> = match.groups ?? {};
    if (lead === undefined || rest === undefined) continue;
    const written = rest.split(/\s--/)[0].trimEnd();
    const tab = /:(1[0-5]|[0-9a-f])$/i.exec(written)?.[1];
    const start = span.start + match.index;
    directives.push({
      line: { start, end: start + lead.length + rest.length, next: start + match[0].length },
      argument: { start: start + lead.length, end: start + lead.length + written.length },
      name: tab === undefined ? written : written.slice(0, -tab.length - 1),
      tab: tab === undefined ? undefined : parseInt(tab, tab.length === 1 ? 16 : 10),
    });
  }
  return directives;
}
