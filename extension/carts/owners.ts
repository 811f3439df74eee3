import type { Uri } from 'vscode';
import { hasCartName } from '../../core/consoles/registry';
import { IncludeIndex } from '../../core/workspace/include-index';
import { EditorFiles, pathOf } from './editor-files';
import { documentUri, storageUri } from './uris';

/** One index for each file system. */
const indexes = new Map<string, IncludeIndex>();

/** The document itself if it is a cart, else the carts that include it, open and nearer ones first. */
export async function cartsFor(document: Uri): Promise<Uri[]> {
  if (hasCartName(document.path)) return [documentUri(document)];
  if (document.scheme === 'untitled') return [];
  const stored = storageUri(document);
  const files = new EditorFiles(stored);
  const fileSystem = stored.with({ path: '/' }).toString();
  const index = indexes.get(fileSystem) ?? new IncludeIndex(files);
  indexes.set(fileSystem, index);
  return (await index.cartsOf(pathOf(stored))).map((path) => documentUri(files.uriOf(path)));
}
