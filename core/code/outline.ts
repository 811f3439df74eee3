import { wholeOrigin } from '../cart/file-spans';
import type { Span } from '../cart/source';
import type { Chunk } from './code';
import { distinct } from './distinct';

/** Something named that a person would jump to. */
export interface OutlineItem extends Span {
  /** As it is written: `player.move`. */
  readonly name: string;
  readonly kind: 'function' | 'method' | 'class' | 'table' | 'variable' | 'tab' | 'section';
  /** A function's parameters. */
  readonly detail?: string;
  readonly nameSpan: Span;
  readonly children: readonly OutlineItem[];
}

/** The items that one file declares, with offsets into that file. */
export function outlineIn(chunk: Chunk, path: string, items = chunk.outline()): OutlineItem[] {
  const placed = items.flatMap((item): OutlineItem[] => {
    const children = outlineIn(chunk, path, item.children);
    const name = chunk.source.origin(item.nameSpan);
    if (name.file.path !== path) return children;
    const whole = wholeOrigin(chunk.source, item);
    const { start, end } =
      whole.file.path === path && whole.start <= name.start && name.end <= whole.end ? whole : name;
    return [{ ...item, start, end, nameSpan: { start: name.start, end: name.end }, children }];
  });
  // A file may be included twice.
  return distinct(placed, (item) => item.nameSpan.start);
}

export function isFunction({ kind }: OutlineItem): boolean {
  return kind === 'function' || kind === 'method';
}

/** Every item, outer ones first. */
export function flatten(items: readonly OutlineItem[]): OutlineItem[] {
  return items.flatMap((item) => [item, ...flatten(item.children)]);
}
