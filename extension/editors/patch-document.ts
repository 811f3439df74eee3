import { Range, type TextDocument, workspace, WorkspaceEdit } from 'vscode';
import type { Cart } from '../../core/cart/cart';
import type { TextEdit } from '../../core/cart/edits';
import { nameOf } from '../../core/cart/paths';
import { SourceFile } from '../../core/cart/source';
import { requireKind } from '../../core/consoles/registry';
import type { Patch } from '../../core/editing/patch';
import { textEditsFor } from '../../core/editing/text-edits';
import { pathOf } from '../carts/editor-files';
import { storageUri } from '../carts/uris';

/** An edit is turned down when the document changes under it, and is then worked out anew. */
const ATTEMPTS = 10;

/** All patches go one at a time, so that each is worked out from the text that the one before left. */
let queue: Promise<unknown> = Promise.resolve();

export function parseDocument(document: TextDocument): Cart {
  const path = pathOf(storageUri(document.uri));
  return requireKind(path).console.parse(new SourceFile(path, document.getText()));
}

/** Changes a cart's data, as one step of undo. */
export function patchDocument(document: TextDocument, patch: Patch): Promise<void> {
  const { editing } = requireKind(document.uri.path).console;
  return editDocument(document, () => textEditsFor(editing, parseDocument(document), patch));
}

/** Makes the edits that `work` finds for the text as it is by then, as one step of undo. */
export function editDocument(document: TextDocument, work: () => readonly TextEdit[]): Promise<void> {
  const done = queue.then(() => apply(document, work));
  queue = done.catch(() => {});
  return done;
}

async function apply(document: TextDocument, work: () => readonly TextEdit[]): Promise<void> {
  for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
    const edit = new WorkspaceEdit();
    for (const { start, end, text } of work()) {
      edit.replace(document.uri, new Range(document.positionAt(start), document.positionAt(end)), text);
    }
    if (edit.size === 0 || (await workspace.applyEdit(edit))) return;
  }
  throw new Error(`${nameOf(document.uri.path)} could not be changed. It may be read-only.`);
}
