import type { Location, Range, TextEdit, WorkspaceEdit } from 'vscode-languageserver';
import type { NamedSymbol, Stretch } from '../../core/code/code';
import { distinct } from '../../core/code/distinct';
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
  return distinct(places, ({ path, range }) => `${JSON.stringify(range)}${path}`);
}

export function locationsOf(workspace: Workspace, analysis: Analysis, items: readonly Stretch[]): Location[] {
  return placed(analysis, items).map(({ path, range }) => ({ uri: workspace.uriOf(path), range }));
}

/** Each change goes to the file that holds its place, which need not be the one that was asked about. */
export function workspaceEdit(
  workspace: Workspace,
  analysis: Analysis,
  edits: readonly (Stretch & { readonly text: string })[],
): WorkspaceEdit {
  const changes: Record<string, TextEdit[]> = {};
  for (const { path, range, item } of placed(analysis, edits))
    (changes[workspace.uriOf(path)] ??= []).push({ range, newText: item.text });
  return { changes };
}
