import type { Console } from '../consoles/console';
import type { Cart } from './cart';
import type { Span } from './source';

/** A tab or a section of a cart's text, from the line that heads it to its last character that is not blank. */
export interface Part extends Span {
  readonly kind: 'tab' | 'section';
  readonly name: string;
  /** Where the heading's line ends. */
  readonly headingEnd: number;
}

/** The tabs of the code, where it has more than one, and the other sections, in the order of the file. */
export function partsOf(console: Console, { file, sections }: Cart): Part[] {
  const part = (kind: Part['kind'], name: string, start: number, end: number): Part => {
    const text = file.text.slice(start, end).trimEnd();
    return { kind, name, start, end: start + text.length, headingEnd: start + text.search(/[\r\n]|$/) };
  };
  return sections.flatMap(({ kind, name, start, bodyStart, end }) => {
    if (kind !== 'code') return part('section', name, start, end);
    const tabs = console.tabsOf?.(file.text, { start: bodyStart, end }) ?? [];
    if (tabs.length < 2) return [];
    return tabs.map((tab, index) => {
      const title = /^\s*--(?!\[=*\[)[- \t]*([^-\s].*)/.exec(file.text.slice(tab.start, tab.end))?.[1].trim();
      return part('tab', `Tab ${index}${title ? `: ${title}` : ''}`, index > 0 ? tabs[index - 1].end : start, tab.end);
    });
  });
}
