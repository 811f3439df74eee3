import { type DebugConfiguration, Position, Range, Uri, window } from 'vscode';
import type { Place } from '../../core/cart/problem';
import type { ClientPaths } from '../../core/debug/environment';
import { pathOf } from '../carts/editor-files';
import { documentUri, storageUri } from '../carts/uris';

/** A scheme has two letters or more; one letter is a drive. */
export function isUri(text: string): boolean {
  return /^[a-z][a-z0-9+.-]+:\//i.test(text);
}

export function parseLocation(pathOrUri: string): Uri {
  return isUri(pathOrUri) ? Uri.parse(pathOrUri) : Uri.file(pathOrUri);
}

/** Where the cart of a resolved configuration is stored. */
export function cartOf({ program }: DebugConfiguration): Uri {
  return storageUri(parseLocation(String(program)));
}

/** Paths on the file system that holds `cart`. */
export function clientPaths(cart: Uri): ClientPaths {
  return {
    opensBinaryCarts: true,
    fromClient(pathOrUri) {
      const uri = storageUri(parseLocation(pathOrUri));
      return uri.scheme === cart.scheme && uri.authority === cart.authority ? pathOf(uri) : undefined;
    },
    toClient(path) {
      const uri = documentUri(cart.with({ path }));
      return uri.scheme === 'file' ? uri.fsPath : uri.toString();
    },
  };
}

/** Puts the cursor at a place, in an editor that shows the file already or else among the other code. */
export async function revealPlace(cart: Uri, { file, line, column }: Place): Promise<void> {
  const uri = documentUri(cart.with({ path: file }));
  const editors = window.visibleTextEditors.filter(({ viewColumn }) => viewColumn !== undefined);
  const editor = editors.find(({ document }) => document.uri.toString() === uri.toString()) ?? editors.at(0);
  const position = new Position(line - 1, column - 1);
  await window.showTextDocument(uri, { viewColumn: editor?.viewColumn, selection: new Range(position, position) });
}
