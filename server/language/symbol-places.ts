import type { Location, Range } from 'vscode-languageserver';
import type { Span } from '../../core/cart/source';
import { type CodeSymbol, meaningOf } from '../../core/lua/analysis/meaning';
import type { Unit } from '../../core/lua/analysis/unit';
import type { Analysis, Cursor } from './analysis';
import type { Workspace } from './workspace';

interface InUnit {
  readonly unit: Unit;
  readonly span: Span;
}

export function symbolUnder({ analysis, offset, path, position }: Cursor): CodeSymbol | undefined {
  const symbol = meaningOf(analysis.code).symbolAt(analysis.unit, offset);
  // The start of an include line has the same offset as the first name that it brings in.
  const place = symbol && analysis.locate(symbol.at.span);
  return place?.path === path && place.range.start.line === position.line ? symbol : undefined;
}

/** Where things lie in their files, once each: a file that is included twice has its names twice. */
export function placed<Item extends InUnit>(
  analysis: Analysis,
  items: readonly Item[],
): { item: Item; path: string; range: Range }[] {
  const places = items.map((item) => ({ item, ...analysis.locate(item.span, item.unit) }));
  return [
    ...new Map(places.map((it) => [`${it.range.start.line}:${it.range.start.character}:${it.path}`, it])).values(),
  ];
}

export function locationsOf(workspace: Workspace, analysis: Analysis, items: readonly InUnit[]): Location[] {
  return placed(analysis, items).map(({ path, range }) => ({ uri: workspace.uriOf(path), range }));
}
