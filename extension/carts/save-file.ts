import { Uri, workspace } from 'vscode';
import { type Disk, replaceOnDisk } from '../../core/workspace/replace-on-disk';

/** The second is that of an extension's own storage, on the desktop. */
const DISK_SCHEMES = ['file', 'vscode-userdata'];

let disk: Disk | undefined;

export function saveThrough(nodeDisk: Disk): void {
  disk = nodeDisk;
}

/**
 * On a disk, the old file stays until the new one is whole. `workspace.fs` cannot do that: its `writeFile` empties the
 * file first, and its `rename` deletes it first. Elsewhere, as in a browser, it is up to the file system.
 */
export async function saveFile(uri: Uri, bytes: Uint8Array): Promise<void> {
  if (!disk || !DISK_SCHEMES.includes(uri.scheme)) return workspace.fs.writeFile(uri, bytes);
  await workspace.fs.createDirectory(Uri.joinPath(uri, '..'));
  replaceOnDisk(disk, uri.fsPath, bytes);
}
