import { Disposable, languages, workspace, type TextDocument, type Uri } from 'vscode';
import { hasCartName, kindOf, LANGUAGE_IDS } from '../../core/consoles/registry';
import { isTestFile } from '../../core/testing/names';
import { javaScriptLanguageId, luaLanguageId } from '../../core/workspace/language-ids';
import { INCLUDING_FORMATS, mayInclude } from '../../core/workspace/project-files';
import { pathOf } from './editor-files';
import { cartsFor } from './owners';
import { documentUri } from './uris';

/** The languages that VS Code gives to files that a cart might include. */
const INCLUDABLE = ['lua', 'plaintext'];
/** Those that it gives to a cart in JavaScript: as text, in a binary cart, or in a picture. */
const CLAIMABLE = ['javascript', 'tic80', 'plaintext'];
const SETTLE_MS = 400;

/** The documents whose language was changed here. A document stays the same object until its editor closes. */
const claims = new WeakMap<TextDocument, { readonly before: string; readonly after: string }>();

/** Gives a console's language to the files that its carts include, and to carts that only their content shows. */
export function claimFiles(): Disposable {
  let timer: ReturnType<typeof setTimeout> | undefined;
  let ownTimer: typeof timer;
  const reviewAll = (): void => workspace.textDocuments.forEach((document) => void review(document));
  const cartChanged = (uri: Uri): void => {
    if (!mayInclude(uri.path)) return;
    clearTimeout(timer);
    timer = setTimeout(reviewAll, SETTLE_MS);
  };
  const documentChanged = (document: TextDocument): void => {
    if (mayInclude(document.uri.path)) return cartChanged(document.uri);
    if (!kindOf(document.uri.path)) return;
    // It includes nothing, so no other document is affected.
    clearTimeout(ownTimer);
    ownTimer = setTimeout(() => void review(document), SETTLE_MS);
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
    workspace.onDidChangeTextDocument(({ document }) => documentChanged(document)),
    workspace.onDidOpenTextDocument((document) => {
      cartChanged(document.uri);
      void review(document);
    }),
    new Disposable(() => [timer, ownTimer].forEach(clearTimeout)),
  );
}

async function review(document: TextDocument): Promise<void> {
  if (!isOursToSet(document)) return;
  const before = claims.get(document)?.before ?? document.languageId;
  const after = (await languageOf(document, before)) ?? before;
  if (!isOursToSet(document) || after === document.languageId) return;
  claims.set(document, { before, after });
  await languages.setTextDocumentLanguage(document, after);
}

/** `given` is the language that VS Code chose by the name. */
async function languageOf(document: TextDocument, given: string): Promise<string | undefined> {
  const { uri } = document;
  const kind = kindOf(uri.path);
  // A bin that is opened as it is stored, rather than as a cart's text.
  if (documentUri(uri) !== uri) return uri.path.endsWith('.json') && LANGUAGE_IDS.includes(given) ? 'json' : undefined;
  const own =
    kind?.console.javaScript && CLAIMABLE.includes(given) && javaScriptLanguageId(uri.path, document.getText());
  if (own) return own;
  if (given === 'javascript' && isTestFile(uri.path)) {
    const tested = (await cartsFor(uri)).at(0);
    return tested && kindOf(tested.path)?.console.javaScript?.languageId;
  }
  if (!INCLUDABLE.includes(given) || hasCartName(uri.path) || (kind?.format.language ?? 'Lua') !== 'Lua')
    return undefined;
  const cart = (await cartsFor(uri)).at(0);
  return cart && luaLanguageId(pathOf(uri), pathOf(cart));
}

/** A language that the user picked afterwards is left alone. */
function isOursToSet(document: TextDocument): boolean {
  const { uri, languageId, isClosed } = document;
  if (isClosed || !workspace.fs.isWritableFileSystem(uri.scheme)) return false;
  return (claims.get(document)?.after ?? languageId) === languageId;
}
