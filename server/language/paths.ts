import { URI } from 'vscode-uri';

/** A file of a virtual workspace has a path like one on a network share, whose host is `scheme|authority`. */
const VIRTUAL = /^\/\/([^/|]+)\|([^/]*)(\/.*|)$/s;

/**
 * The path by which core knows a document. A binary cart's `cart:` URI has the path of its file, so its includes
 * are found beside it. A document that is stored nowhere, or is some version of a file, is known by its whole URI.
 */
export function pathOf(uri: string): string {
  const { scheme, authority, path, query } = storageOf(URI.parse(uri));
  if (scheme === 'file')
    return authority ? `//${authority}${path}` : path.replace(/^\/[A-Z]:/, (drive) => drive.toLowerCase());
  return scheme === 'untitled' || query || /^[^/]/.test(path) ? uri : `//${scheme}|${authority}${path}`;
}

/** A `cart:` URI names in its query the scheme of its file, unless that is on disk. */
function storageOf(uri: URI): URI {
  if (uri.scheme !== 'cart') return uri;
  const [scheme, ...query] = uri.query.split(':');
  return uri.with({ scheme: scheme || 'file', query: query.join(':') });
}

export function isStored(path: string): boolean {
  return path.startsWith('/');
}

/** Whether only the editor can read it. */
export function isVirtual(path: string): boolean {
  return VIRTUAL.test(path);
}

export function fileUriOf(path: string): URI {
  const [, scheme, authority, rest] = VIRTUAL.exec(path) ?? [];
  return /^[a-z][a-z\d+.-]*$/i.test(scheme ?? '') ? URI.from({ scheme, authority, path: rest }) : URI.file(path);
}
