// Finds the sections, rows and tabs of a .p8 file's text.
import type { Section } from '../../../cart/cart';
import type { Span } from '../../../cart/source';
import { lineEndOf } from '../../../cart/text';
import { SECTION_ORDER } from './data-sections';

export const HEADER = 'pico-8 cartridge // http://www.pico-8.com';
/** What we write when a cart does not say: 0.2.6, which later consoles load too. */
export const DEFAULT_VERSION = 42;

const HEADING = /^__(meta:.*|[a-z][\w-]*)__[ \t]*$/;
const TAB_BREAK = '-->8';

/** A line without its line end; the next one starts at `next`. */
export interface Line extends Span {
  readonly next: number;
}

/** A lone carriage return is a character that strings may hold, unless it is what this file ends its lines with. */
function linesOf(text: string, { start, end }: Span): Line[] {
  const terminator = lineEndOf(text) === '\r' && !text.includes('\n') ? '\r' : '\n';
  const lines: Line[] = [];
  while (start < end) {
    const found = text.indexOf(terminator, start);
    const stop = found < 0 || found >= end ? end : found;
    const next = Math.min(stop + 1, end);
    lines.push({ start, end: stop > start && text[stop - 1] === '\r' ? stop - 1 : stop, next });
    start = next;
  }
  return lines;
}

export function hasHeader(text: string): boolean {
  return /^\s*pico-8 cartridge/.test(text);
}

export function versionOf(text: string): number {
  return Number(/^\s*pico-8 cartridge(?:.*\S)?\s+version[ \t]+(\d+)/.exec(text)?.[1] ?? DEFAULT_VERSION);
}

/** The sections that have a heading, in the order of the file. */
export function headedSections(text: string): Section[] {
  const marked = linesOf(text, { start: 0, end: text.length }).filter(({ start }) => text[start] === '_');
  const headings = marked.flatMap((line) => {
    const name = HEADING.exec(text.slice(line.start, line.end))?.[1];
    return name ? [{ name, start: line.start, bodyStart: line.next }] : [];
  });
  return headings.map((heading, index) => ({
    ...heading,
    kind: heading.name === 'lua' ? 'code' : SECTION_ORDER.includes(heading.name) ? 'data' : 'other',
    end: headings.at(index + 1)?.start ?? text.length,
  }));
}

/** As `headedSections`; in a file with neither the header nor `__lua__`, whatever comes first is the code. */
export function findSections(text: string): Section[] {
  const sections = headedSections(text);
  const end = sections.at(0)?.start ?? text.length;
  if (end === 0 || hasHeader(text) || sections.some(({ kind }) => kind === 'code')) return sections;
  return [{ name: 'lua', kind: 'code', start: 0, bodyStart: 0, end }, ...sections];
}

export function bodyOf(section: Section): Span {
  return { start: section.bodyStart, end: section.end };
}

/** The rows of a data section. Blank lines are not rows. */
export function rowsOf(text: string, section: Section): Line[] {
  return linesOf(text, bodyOf(section)).filter(({ start, end }) => text.slice(start, end).trim() !== '');
}

/** The editor tabs within a stretch of code, without the lines that part them. */
export function tabsOf(text: string, code: Span): Span[] {
  const tabs: Span[] = [];
  let start = code.start;
  for (const line of linesOf(text, code)) {
    if (text.slice(line.start, line.end).trimEnd() !== TAB_BREAK) continue;
    tabs.push({ start, end: line.start });
    start = line.next;
  }
  return [...tabs, { start, end: code.end }];
}
