import { Uri, window, workspace, WorkspaceEdit } from 'vscode';
import { nameOf } from '../../core/cart/paths';
import { encodeText } from '../../core/cart/text';
import type { Console } from '../../core/consoles/console';
import { CONSOLES, kindOf, requireKind } from '../../core/consoles/registry';
import { storeCart } from '../../core/workspace/store-cart';
import { EditorFiles, pathOf } from './editor-files';
import { documentUri } from './uris';

/** Asks for a name, writes a starting cart and opens it. `clicked` is the folder chosen in the Explorer. */
export async function newCart(clicked?: unknown): Promise<void> {
  const console = await pickConsole();
  const folder = console && (clicked instanceof Uri ? clicked : await pickFolder());
  const file = folder && (await askForFile(console, folder));
  if (!file) return;

  const edit = new WorkspaceEdit();
  edit.createFile(file, { overwrite: false, contents: await startingCart(file) });
  if (await workspace.applyEdit(edit)) await window.showTextDocument(documentUri(file), { preview: false });
  else void window.showErrorMessage(`Could not create ${nameOf(file.path)}: it exists, or its folder is read-only.`);
}

async function pickConsole(): Promise<Console | undefined> {
  if (CONSOLES.length === 1) return CONSOLES[0];
  const choices = CONSOLES.map((console) => ({ label: console.name, console }));
  return (await window.showQuickPick(choices, { title: 'New Cart', placeHolder: 'For which console?' }))?.console;
}

async function pickFolder(): Promise<Uri | undefined> {
  const folders = workspace.workspaceFolders ?? [];
  if (folders.length === 1) return folders[0].uri;
  if (folders.length > 1) return (await window.showWorkspaceFolderPick())?.uri;
  const options = { canSelectFolders: true, canSelectFiles: false, title: 'Folder for the new cart' };
  return (await window.showOpenDialog(options))?.[0];
}

async function askForFile(console: Console, folder: Uri): Promise<Uri | undefined> {
  const { extension } = console.formats[0];
  const fileFor = (name: string): Uri => {
    const kind = kindOf(name);
    return Uri.joinPath(
      folder,
      kind?.console === console && (kind.format.language ?? 'Lua') === 'Lua' ? name : name + extension,
    );
  };
  const answer = await window.showInputBox({
    title: `New ${console.name} Cart`,
    prompt: `A name for the cart, in ${nameOf(folder.path)}`,
    value: `game${extension}`,
    valueSelection: [0, 'game'.length],
    async validateInput(typed) {
      const name = typed.trim();
      if (name === '' || name.startsWith('.')) return 'Give the cart a name.';
      if (/[\\/:*?"<>|]/.test(name)) return 'A name cannot hold any of \\ / : * ? " < > |';
      const file = fileFor(name);
      const exists = (await new EditorFiles(file).stamp(file.path)) !== undefined;
      return exists ? `${nameOf(file.path)} already exists.` : undefined;
    },
  });
  return answer === undefined ? undefined : fileFor(answer.trim());
}

async function startingCart(file: Uri): Promise<Uint8Array> {
  const { console, format } = requireKind(file.path);
  const text = console.newCart(nameOf(file.path).slice(0, -format.extension.length));
  return format.isText ? encodeText(text) : storeCart(new EditorFiles(file), pathOf(file), text);
}
