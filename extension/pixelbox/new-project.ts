import { Uri, window, workspace } from 'vscode';
import { nameOf } from '../../core/cart/paths';
import { messageOf } from '../../core/machine/session/channel';
import { MAIN_FILE } from '../../core/pixelbox/project';
import { starterProject } from '../../core/pixelbox/starter';
import { showError } from '../notices';

/** Asks for a name, makes a folder of that name in `parent` with a starting game, and opens its code. */
export async function newPixelboxProject(parent: Uri): Promise<void> {
  const objectionTo = async (name: string): Promise<string | undefined> => {
    if (name === '' || name.startsWith('.')) return 'Give the project a name.';
    if (/[\\/:*?"<>|]/.test(name)) return 'A name cannot hold any of \\ / : * ? " < > |';
    const found = await workspace.fs.stat(Uri.joinPath(parent, name)).then(undefined, () => undefined);
    return found && `${name} already exists.`;
  };
  const answer = await window.showInputBox({
    title: 'New Pixelbox Project',
    prompt: `A name for the project's folder, in ${nameOf(parent.path)}`,
    value: 'game',
    validateInput: (typed) => objectionTo(typed.trim()),
  });
  if (answer === undefined) return;
  const name = answer.trim();
  const root = Uri.joinPath(parent, name);
  try {
    const objection = await objectionTo(name);
    if (objection) throw new Error(objection);
    await workspace.fs.createDirectory(Uri.joinPath(root, 'audio'));
    for (const [path, bytes] of starterProject(name, crypto.randomUUID().replaceAll('-', '').slice(-16))) {
      await workspace.fs.writeFile(Uri.joinPath(root, path), bytes);
    }
  } catch (error) {
    return void showError(`Could not create ${name}: ${messageOf(error)}`);
  }
  await window.showTextDocument(Uri.joinPath(root, MAIN_FILE), { preview: false });
}
