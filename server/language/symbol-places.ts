import type { Location, Range } from 'vscode-languageserver';
import type { NamedSymbol, Stretch } from '../../core/code/code';
import type { Analysis, Cursor } from './analysis';
import type { Workspace } from './workspace';

export function symbolUnder({ analysis, offset, path, position }: Cursor): NamedSymbol | undefined {
  const symbol = analysis.chunk.symbolAt(offset);
  // The start of an include line has the same offset as the first name that it brings in.
  const place = symbol && analysis.locate(symbol.span);
  return place?.path === path && place.range.start.line === position.line ? symbol : undefined;
}

/** Where things lie in their files, once each: a file that is included twice has its names twice. */
export function placed<Item extends Stretch>(
  analysis: Analysis,
  items: readonly Item[],
): { item: Item; path: string; range: Range }[] {
  const places = items.map((item) => ({ item, ...analysis.locate(item.span, item.source) }));
  return [
    ...new Map(places.map((it) => [`${it.range.start.line}:${it.range.start.character}:${it.path}`, it])).values(),
  ];
}

export function locationsOf(workspace: Workspace, analysis: Analysis, items: readonly Stretch[]): Location[] {
  return placed(analysis, items).map(({ path, range }) => ({ uri: workspace.uriOf(path), range }));
}
