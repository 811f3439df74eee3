import { Range, type TextDocument, Uri, workspace, WorkspaceEdit } from 'vscode';
import { joinBytes } from '../../core/cart/bytes';
import type { Workspace } from '../../core/debug/environment';
import type { SaveSlot } from '../../core/machine/session/protocol';
import { pathOf } from '../carts/editor-files';
import { listFolder } from '../carts/list-folder';
import { readIfThere } from '../carts/read-file';
import { saveFile } from '../carts/save-file';
import { documentUri } from '../carts/uris';

/** The files around `cart` as VS Code has them. Saved game data goes under `storage`, and is shared by all workspaces. */
export function editorWorkspace(cart: Uri, storage: Uri): Workspace {
  const saveUri = ({ consoleId, slot }: SaveSlot): Uri => Uri.joinPath(storage, 'saves', consoleId, `${slot}.bin`);
  return {
    read: (path) => readIfThere(cart.with({ path })),
    list: (folder) => listFolder(cart.with({ path: folder })),
    async write(path, bytes, mode) {
      const uri = cart.with({ path });
      // VS Code's file systems cannot append.
      const head = mode === 'append' ? await readIfThere(uri) : undefined;
      await saveFile(uri, head ? joinBytes([head, bytes]) : bytes);
    },
    unsaved(path) {
      const { scheme, authority } = documentUri(cart.with({ path }));
      const document = workspace.textDocuments.find(
        ({ uri, isDirty }) => isDirty && uri.scheme === scheme && uri.authority === authority && pathOf(uri) === path,
      );
      return document && { text: document.getText(), replace: (text) => replaceText(document, text) };
    },
    readSave: (slot) => readIfThere(saveUri(slot)),
    writeSave: async (slot, bytes) => saveFile(saveUri(slot), bytes),
  };
}

/** Replaces only the stretch that differs, which leaves the cursor and breakpoints where they are. */
async function replaceText(document: TextDocument, text: string): Promise<void> {
  const old = document.getText();
  const shared = Math.min(old.length, text.length);
  let [head, tail] = [0, 0];
  while (head < shared && old[head] === text[head]) head++;
  while (tail < shared - head && old.at(-1 - tail) === text.at(-1 - tail)) tail++;
  const edit = new WorkspaceEdit();
  const range = new Range(document.positionAt(head), document.positionAt(old.length - tail));
  edit.replace(document.uri, range, text.slice(head, text.length - tail));
  if (!(await workspace.applyEdit(edit))) throw new Error('its editor refused the change');
}
