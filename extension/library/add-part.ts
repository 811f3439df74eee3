import { Range, type Uri, window, workspace, WorkspaceEdit } from 'vscode';
import { nameOf } from '../../core/cart/paths';
import { UnreadableFile } from '../../core/cart/problem';
import { encodeText } from '../../core/cart/text';
import { requireKind } from '../../core/consoles/registry';
import { type Catalog, catalogFor, type Plan } from '../../core/library/offers';
import { type Part, readParts } from '../../core/library/parts';
import { EditorFiles, pathOf } from '../carts/editor-files';
import { cartOnScreen } from '../carts/on-screen';
import { storageUri } from '../carts/uris';
import { showError, showInformation } from '../notices';
import { libraryFiles } from './library-files';
import { describeOffer, describeOutcome } from './offer-text';

/** Asks which of the parts in the folder `library` to add to the cart on screen. */
export async function addLibraryPart(library: Uri): Promise<void> {
  const cart = await cartOnScreen();
  if (!cart) return void showError('Open a cart that has been saved, to add a part to it.');
  const [files, path] = [new EditorFiles(storageUri(cart)), pathOf(cart)];
  try {
    const parts = await readParts(libraryFiles(library), '', requireKind(path).console);
    const part = await pickPart(nameOf(path), await catalogFor(files, path, parts));
    if (!part) return;

    // The cart may have changed while the list was open.
    const document = await workspace.openTextDocument(cart);
    const catalog = await catalogFor(files, path, [part]);
    const [offer] = catalog.offers;
    const outcome = describeOutcome(offer, catalog);
    const { plan } = offer;
    if (plan.kind === 'blocked') return void showError(outcome);
    if (plan.kind === 'present') return void showInformation(outcome);

    const edit = fileEdit(plan, files);
    const at = document.positionAt(plan.edit.start);
    if (plan.edit.text) edit.replace(cart, new Range(at, document.positionAt(plan.edit.end)), plan.edit.text);
    if (await workspace.applyEdit(edit)) void showInformation(outcome);
    else void showError(`Could not add ${part.name}: the cart or its folder cannot be written.`);
  } catch (error) {
    if (!(error instanceof UnreadableFile)) throw error;
    void showError(error.message);
  }
}

async function pickPart(cartName: string, catalog: Catalog): Promise<Part | undefined> {
  const { budget, left, offers } = catalog;
  const items = offers.map((offer) => ({
    label: offer.part.name,
    description: describeOffer(offer, catalog),
    detail: offer.part.summary,
    part: offer.part,
  }));
  const placeHolder = `${cartName} has ${Math.max(left, 0)} ${budget.label} left`;
  return (await window.showQuickPick(items, { title: 'Add Library Part', placeHolder, matchOnDetail: true }))?.part;
}

/** The new file and the cart's new line are one edit, so that one undo takes back both. */
function fileEdit(plan: Plan, files: EditorFiles): WorkspaceEdit {
  const edit = new WorkspaceEdit();
  const file = plan.kind === 'add' && plan.file;
  if (file) edit.createFile(files.uriOf(file.path), { overwrite: false, contents: encodeText(file.text) });
  return edit;
}
