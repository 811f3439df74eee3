import { Uri, workspace } from 'vscode';
import { encodeText } from '../../../core/cart/text';
import { digestOf } from '../digest';

/**
 * Keeps a project's generated declarations in the extension's storage, and removes its earlier ones.
 * The name goes by the text, so the TypeScript server need not watch the file to see a change.
 */
export async function storeDeclarations(storage: Uri, root: Uri, text: string): Promise<Uri> {
  const folder = Uri.joinPath(storage, 'pixelbox', await digestOf(root.toString()));
  const name = `project-${await digestOf(text)}.d.ts`;
  await workspace.fs.createDirectory(folder);
  const present = (await workspace.fs.readDirectory(folder)).map(([entry]) => entry);
  if (!present.includes(name)) await workspace.fs.writeFile(Uri.joinPath(folder, name), encodeText(text));
  for (const old of present.filter((entry) => entry !== name)) {
    // Another window may have been quicker.
    await workspace.fs.delete(Uri.joinPath(folder, old)).then(undefined, () => {});
  }
  return Uri.joinPath(folder, name);
}
