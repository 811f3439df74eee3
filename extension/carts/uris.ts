import type { Uri } from 'vscode';
import { kindOf } from '../../core/consoles/registry';

/** Under this scheme a binary cart reads and writes as text. The query remembers where the file really is. */
export const CART_SCHEME = 'cart';

/** The URI under which a file is edited: `cart:` with the same path for a binary cart, else its own. */
export function documentUri(file: Uri): Uri {
  if (file.scheme === CART_SCHEME || kindOf(file.path)?.format.isText !== false) return file;
  const isPlainFile = file.scheme === 'file' && !file.query;
  return file.with({ scheme: CART_SCHEME, query: isPlainFile ? '' : `${file.scheme}:${file.query}` });
}

/** The URI under which a document's bytes are stored. */
export function storageUri(document: Uri): Uri {
  if (document.scheme !== CART_SCHEME) return document;
  const [scheme, ...query] = document.query.split(':');
  return document.with({ scheme: scheme || 'file', query: query.join(':') });
}
