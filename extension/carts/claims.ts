import { Disposable, languages, workspace, type TextDocument, type Uri } from 'vscode';
import { hasCartName, kindOf, requireKind } from '../../core/consoles/registry';
import { INCLUDING_FORMATS, mayInclude } from '../../core/workspace/project-files';
import { pathOf } from './editor-files';
import { cartsFor } from './owners';

/** The languages that VS Code gives to files that a cart might include. */
const CLAIMABLE = ['lua', 'plaintext'];
const SETTLE_MS = 400;

/** The documents whose language was changed here. A document stays the same object until its editor closes. */
const claims = new WeakMap<TextDocument, { readonly before: string; readonly after: string }>();

/** Gives a console's language to the files that its carts include, and to carts that only their content shows. */
export function claimFiles(): Disposable {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const reviewAll = (): void => workspace.textDocuments.forEach((document) => void review(document));
  const cartChanged = (uri: Uri): void => {
    if (!mayInclude(uri.path)) return;
    clearTimeout(timer);
    timer = setTimeout(reviewAll, SETTLE_MS);
  };
  const watcher = workspace.createFileSystemWatcher(
    `**/*{${INCLUDING_FORMATS.map(({ extension }) => extension).join(',')}}`,
  );
  reviewAll();
  return Disposable.from(
    watcher,
    watcher.onDidCreate(cartChanged),
    watcher.onDidChange(cartChanged),
    watcher.onDidDelete(cartChanged),
    workspace.onDidChangeTextDocument(({ document }) => cartChanged(document.uri)),
    workspace.onDidOpenTextDocument((document) => {
      cartChanged(document.uri);
      void review(document);
    }),
    new Disposable(() => clearTimeout(timer)),
  );
}

async function review(document: TextDocument): Promise<void> {
  if (!isOursToSet(document)) return;
  const cart = (await cartsFor(document.uri)).at(0);
  if (!isOursToSet(document)) return;
  const before = claims.get(document)?.before ?? document.languageId;
  const after = cart ? languageOf(document.uri, cart) : before;
  if (after === document.languageId) return;
  claims.set(document, { before, after });
  await languages.setTextDocumentLanguage(document, after);
}

function languageOf(file: Uri, cart: Uri): string {
  const { languageIds } = requireKind(cart.path).console;
  return pathOf(file) === pathOf(cart) ? languageIds.cart : languageIds.included;
}

/** A language that the user picked afterwards is left alone. */
function isOursToSet(document: TextDocument): boolean {
  const { uri, languageId, isClosed } = document;
  if (isClosed || !workspace.fs.isWritableFileSystem(uri.scheme)) return false;
  if (hasCartName(uri.path) || (kindOf(uri.path)?.format.language ?? 'Lua') !== 'Lua') return false;
  const claim = claims.get(document);
  return claim ? claim.after === languageId : CLAIMABLE.includes(languageId);
}
