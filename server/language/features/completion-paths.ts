import { type CompletionItem, CompletionItemKind, type Position } from 'vscode-languageserver';
import { folderOf, resolveBeside } from '../../../core/cart/paths';
import type { Document } from '../analysis';

/** The files and folders that an include or a `require` can name, if the cursor is in one. */
export function pathCompletion(
  { analysis, path }: Document,
  position: Position,
  list: (folder: string) => Promise<string[]>,
): Promise<CompletionItem[]> | undefined {
  const { includes } = analysis.chunk;
  if (!includes) return undefined;
  const { before, separators, file: filePattern } = includes.paths;
  const file = analysis.source.fileNamed(path);
  const line = position.line + 1;
  const typed =
    file && before.exec(file.text.slice(file.offsetAt(line), file.offsetAt(line, position.character + 1)))?.[1];
  if (typed === undefined) return undefined;
  const offset = analysis.offsetAt(path, position);
  if (offset !== undefined && includes.isComment(offset)) return undefined;

  const parts = separators.reduce((text, separator) => text.replaceAll(separator, '/'), typed);
  const cart = analysis.program?.cart.file.path ?? path;
  const folder = folderOf(resolveBeside(cart, `${folderOf(parts)}any`));
  const start = { ...position, character: position.character - (parts.length - folderOf(parts).length) };

  async function itemFor(name: string): Promise<CompletionItem[]> {
    if (name.startsWith('.') || folder + name === path || folder + name === cart) return [];
    const written = filePattern.exec(name)?.[1];
    const isFolder = !written && !name.includes('.') && (await list(`${folder}${name}/`)).length > 0;
    const label = isFolder ? name + separators[0] : written;
    if (!label) return [];
    const kind = isFolder ? CompletionItemKind.Folder : CompletionItemKind.File;
    return [{ label, kind, textEdit: { range: { start, end: position }, newText: label } }];
  }
  return list(folder).then(async (names) => (await Promise.all(names.map(itemFor))).flat());
}
