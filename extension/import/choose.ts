// What to import, and into which cart.
import { ProgressLocation, Uri, window, workspace } from 'vscode';
import { nameOf } from '../../core/cart/paths';
import { UnreadableFile } from '../../core/cart/problem';
import { CONSOLES, hasCartName } from '../../core/consoles/registry';
import { downloadSheet, isLink } from '../../core/import/files/download';
import { EXTENSIONS, type ImportSource } from '../../core/import/files/source';
import { LIMITS, TOO_LARGE } from '../../core/import/limits';
import { likelihoodIn } from '../../core/workspace/project-files';
import { EditorFiles, pathOf } from '../carts/editor-files';
import { cartsFor } from '../carts/owners';
import { documentUri, storageUri } from '../carts/uris';
import { showInformation } from '../notices';
import { fileOfTab } from '../tabs';

export const TITLE = 'Import into Cart';

/** The URI of the cart's document. */
export async function chooseCart(source: Uri | undefined): Promise<Uri | undefined> {
  const active = fileOfTab(window.tabGroups.activeTabGroup.activeTab);
  const isSource = (uri: Uri): boolean => uri.path === source?.path;
  const ofActive = active && !isSource(active) ? await cartsFor(active) : [];
  const carts = ofActive.length > 0 ? ofActive : (await cartsInWorkspace()).filter((cart) => !isSource(cart));
  if (carts.length === 0) return void showInformation('Open the cart to import into first.');
  if (carts.length === 1) return carts[0];
  const choices = carts.map((cart) => ({ label: workspace.asRelativePath(storageUri(cart)), cart }));
  return (await window.showQuickPick(choices, { title: TITLE, placeHolder: 'Into which cart?' }))?.cart;
}

/** Without pictures and scripts that might be carts, unless they are text and say so. */
async function cartsInWorkspace(): Promise<Uri[]> {
  const formats = CONSOLES.flatMap(({ formats }) => formats).filter(({ isText, recognize }) => isText || !recognize);
  const found = await workspace.findFiles(
    `**/*{${formats.map(({ extension }) => extension).join(',')}}`,
    '**/node_modules/**',
  );
  const carts: Uri[] = [];
  for (const file of found) {
    if (hasCartName(file.path) || (await likelihoodIn(new EditorFiles(file), pathOf(file))) === 'cart')
      carts.push(file);
  }
  return carts.sort((a, b) => a.path.localeCompare(b.path)).map(documentUri);
}

export async function chooseSource(cart: Uri): Promise<ImportSource | undefined> {
  const file = { label: '$(file) File...', detail: 'A CSV or Excel sheet, a Tiled map, or a PNG of sprites' };
  const link = { label: '$(link) Google Sheet...', detail: 'One that anyone with the link can view' };
  const choice = await window.showQuickPick([file, link], {
    title: TITLE,
    placeHolder: `What goes into ${nameOf(cart.path)}?`,
  });
  if (choice === link) return askForSheet();
  if (!choice) return undefined;
  const filters = { 'Sheets, maps and pictures': Object.values(EXTENSIONS).flat() };
  const [picked] =
    (await window.showOpenDialog({ title: TITLE, defaultUri: Uri.joinPath(storageUri(cart), '..'), filters })) ?? [];
  return picked && readSource(picked);
}

export async function readSource(file: Uri): Promise<ImportSource> {
  const path = pathOf(file);
  // The editor's copy of a file that is not UTF-8 has lost characters, so it counts only if it was edited.
  const edited = workspace.textDocuments.find(({ uri, isDirty }) => isDirty && uri.toString() === file.toString());
  if (edited) return { path, bytes: new TextEncoder().encode(edited.getText()) };
  if ((await workspace.fs.stat(file)).size > LIMITS.fileBytes) throw new UnreadableFile(path, TOO_LARGE);
  return { path, bytes: new Uint8Array(await workspace.fs.readFile(file)) };
}

async function askForSheet(): Promise<ImportSource | undefined> {
  const link = await window.showInputBox({
    title: TITLE,
    prompt: "The sheet's link",
    ignoreFocusOut: true,
    validateInput: (typed) => (isLink(typed.trim()) ? undefined : 'A link starts with https://'),
  });
  if (link === undefined) return undefined;
  const progress = { location: ProgressLocation.Notification, title: 'Downloading the sheet', cancellable: true };
  return window.withProgress(progress, async (_, token) => {
    const download = new AbortController();
    token.onCancellationRequested(() => download.abort());
    try {
      return await downloadSheet(link.trim(), fetch, download.signal);
    } catch (error) {
      if (token.isCancellationRequested) return undefined;
      throw error instanceof UnreadableFile ? new UnreadableFile('Google Sheet', error.reason) : error;
    }
  });
}
