import { URI } from 'vscode-uri';

/**
 * The path by which core knows a document. A binary cart's `cart:` URI has the path of its file, so its includes
 * are found beside it. A document that is stored nowhere is known by its whole URI.
 */
export function pathOf(uri: string): string {
  const { scheme, authority, path } = URI.parse(uri);
  if (scheme !== 'file' && scheme !== 'cart') return uri;
  return authority ? `//${authority}${path}` : path.replace(/^\/[A-Z]:/, (drive) => drive.toLowerCase());
}

export function isStored(path: string): boolean {
  return path.startsWith('/');
}

export function fileUriOf(path: string): URI {
  return URI.file(path);
}
