import { Uri, window, workspace, WorkspaceEdit } from 'vscode';
import { nameOf } from '../../core/cart/paths';
import { encodeText } from '../../core/cart/text';
import { type Console, hasLua } from '../../core/consoles/console';
import { CONSOLES, kindOf, requireKind } from '../../core/consoles/registry';
import { storeCart } from '../../core/workspace/store-cart';
import { newPixelboxProject } from '../pixelbox/new-project';
import { showError } from '../notices';
import { EditorFiles, pathOf } from './editor-files';
import { documentUri } from './uris';

interface Choice {
  readonly label: string;
  readonly console: Console;
  readonly language: string;
}

const CHOICES = CONSOLES.flatMap((console): Choice[] => {
  const languages = [...(hasLua(console) ? ['Lua'] : []), ...(console.javaScript ? ['JavaScript'] : [])];
  return languages.map((language, index) => ({
    console,
    language,
    label: index > 0 ? `${console.name} ${language}` : console.name,
  }));
});

const PIXELBOX = { label: 'Pixelbox', description: 'a folder of JavaScript and assets' };

/** Asks for a name, writes a starting cart and opens it. `clicked` is the folder chosen in the Explorer. */
export async function newCart(clicked?: unknown): Promise<void> {
  const choice = await window.showQuickPick([...CHOICES, PIXELBOX], {
    title: 'New Cart',
    placeHolder: 'For which console?',
  });
  const folder = choice && (clicked instanceof Uri ? clicked : await pickFolder());
  if (!folder) return;
  if (!('console' in choice)) return newPixelboxProject(folder);
  const file = await askForFile(choice, folder);
  if (!file) return;

  const edit = new WorkspaceEdit();
  edit.createFile(file, { overwrite: false, contents: await startingCart(file, choice.language) });
  if (await workspace.applyEdit(edit)) await window.showTextDocument(documentUri(file), { preview: false });
  else void showError(`Could not create ${nameOf(file.path)}: it exists, or its folder is read-only.`);
}

async function pickFolder(): Promise<Uri | undefined> {
  const folders = workspace.workspaceFolders ?? [];
  if (folders.length === 1) return folders[0].uri;
  if (folders.length > 1) return (await window.showWorkspaceFolderPick())?.uri;
  const options = { canSelectFolders: true, canSelectFiles: false, title: 'Folder for the new cart' };
  return (await window.showOpenDialog(options))?.[0];
}

async function askForFile({ console, language, label }: Choice, folder: Uri): Promise<Uri | undefined> {
  const { extension } = console.formats.find((format) => format.language === language) ?? console.formats[0];
  const fileFor = (name: string): Uri => {
    const kind = kindOf(name);
    const isFit = kind?.console === console && (kind.format.language ?? language) === language;
    return Uri.joinPath(folder, isFit ? name : name + extension);
  };
  const answer = await window.showInputBox({
    title: `New ${label} Cart`,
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

async function startingCart(file: Uri, language: string): Promise<Uint8Array> {
  const { console, format } = requireKind(file.path);
  const text = console.newCart(nameOf(file.path).slice(0, -format.extension.length), language);
  return format.isText ? encodeText(text) : storeCart(new EditorFiles(file), pathOf(file), text);
}
