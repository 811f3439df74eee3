import { type CustomDocumentBackup, env, UIKind, Uri, workspace } from 'vscode';
import { decodeText, encodeText } from '../../../core/cart/text';
import { saveFile } from '../../carts/save-file';
import { digestOf } from '../digest';

const read = async (file: Uri): Promise<Uint8Array | undefined> =>
  workspace.fs.readFile(file).then(undefined, () => undefined);
const remove = async (file: Uri): Promise<void> => workspace.fs.delete(file).then(undefined, () => {});

/**
 * The unsaved work on tilesheets, for hot exit. VS Code notes a backup's id in the window's layout, which a browser
 * stores only every few seconds. After a reload it may so name an earlier backup, by then deleted, or none at all.
 * That is why we keep a note of our own of each tilesheet's latest.
 */
export class SheetBackups {
  constructor(private readonly storage: Uri) {}

  async store(sheet: Uri, destination: Uri, bytes: Uint8Array): Promise<CustomDocumentBackup> {
    const id = destination.toString();
    await saveFile(destination, bytes);
    await saveFile(await this.noteOf(sheet), encodeText(id));
    return { id, delete: () => void remove(destination) };
  }

  async load(sheet: Uri, givenId: string | undefined): Promise<Uint8Array | undefined> {
    // The desktop stores its layout as it closes, and does not tell us of a "Don't Save" there.
    if (givenId === undefined && env.uiKind !== UIKind.Web) return undefined;
    const note = await read(await this.noteOf(sheet));
    const latest = note && (await read(Uri.parse(decodeText(note))));
    return latest ?? (givenId === undefined ? undefined : read(Uri.parse(givenId)));
  }

  /** For a tilesheet with nothing unsaved. */
  async forget(sheet: Uri): Promise<void> {
    await remove(await this.noteOf(sheet));
  }

  /** Another window may have the same file open. */
  private async noteOf(sheet: Uri): Promise<Uri> {
    return Uri.joinPath(this.storage, 'tilesheet-backups', await digestOf(`${workspace.name} ${sheet.toString()}`));
  }
}
