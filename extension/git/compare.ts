import {
  commands,
  type Disposable,
  extensions,
  type TextDocumentContentProvider,
  type Uri,
  ViewColumn,
  window,
  workspace,
} from 'vscode';
import { nameOf } from '../../core/cart/paths';
import { UnreadableFile } from '../../core/cart/problem';
import { SourceFile } from '../../core/cart/source';
import { decodeText } from '../../core/cart/text';
import { requireKind } from '../../core/consoles/registry';
import { compareCarts } from '../../core/git/comparison';
import { storageUri } from '../carts/uris';
import { comparisonPage } from './comparison-page';

/** What we use of the API of VS Code's Git extension. */
interface GitExtension {
  getAPI(version: 1): { toGitUri(uri: Uri, ref: string): Uri };
}

const SHOW_TEXT = 'cartwright.compareTextWithHead';
const HEAD_SCHEME = 'cart-head';

async function textAtHead(stored: Uri): Promise<string> {
  const git = await extensions.getExtension<GitExtension>('vscode.git')?.activate();
  if (!git) throw new UnreadableFile(stored.path, "VS Code's Git extension is not available");
  const bytes = await workspace.fs.readFile(git.getAPI(1).toGitUri(stored, 'HEAD')).then(
    (read) => new Uint8Array(read),
    () => new Uint8Array(),
  );
  if (bytes.length === 0) throw new UnreadableFile(stored.path, 'it has not been committed to a Git repository');
  try {
    return requireKind(stored.path).format.toText(bytes, stored.path);
  } catch (error) {
    // Once the repository is set up, git hands a binary cart over as text.
    if (bytes.includes(0)) throw error;
    return decodeText(bytes);
  }
}

/** Shows what has changed in a cart, saved or not. */
export async function compareWithHead(cart: Uri): Promise<void> {
  const stored = storageUri(cart);
  const { console } = requireKind(stored.path);
  const name = nameOf(stored.path);
  const [document, committed] = await Promise.all([workspace.openTextDocument(cart), textAtHead(stored)]);
  const before = console.parse(new SourceFile(stored.path, committed));
  const comparison = compareCarts(console, before, console.parse(new SourceFile(stored.path, document.getText())));

  const panel = window.createWebviewPanel('cartwright.comparison', `${name} (changes)`, ViewColumn.Beside, {
    enableCommandUris: [SHOW_TEXT],
    localResourceRoots: [],
  });
  const id = crypto.randomUUID();
  shown.set(id, { cart, committed });
  panel.onDidDispose(() => shown.delete(id));
  panel.webview.html = comparisonPage(
    name,
    comparison,
    `command:${SHOW_TEXT}?${encodeURIComponent(JSON.stringify([id]))}`,
  );
}

/** The comparisons that are open, by an id of their own. */
const shown = new Map<string, { readonly cart: Uri; readonly committed: string }>();

export function registerTextComparison(): Disposable[] {
  const provider: TextDocumentContentProvider = {
    provideTextDocumentContent: ({ query }) => shown.get(query)?.committed,
  };
  return [
    workspace.registerTextDocumentContentProvider(HEAD_SCHEME, provider),
    commands.registerCommand(SHOW_TEXT, (id: string) => {
      const cart = shown.get(id)?.cart;
      return (
        cart &&
        commands.executeCommand(
          'vscode.diff',
          cart.with({ scheme: HEAD_SCHEME, query: id }),
          cart,
          `${nameOf(cart.path)} (last commit ↔ now)`,
        )
      );
    }),
  ];
}
