// Which Pixelbox project a file, or the window, is about.
import { type Uri, workspace } from 'vscode';
import { findProject } from '../../core/pixelbox/project';
import { filesOnScreen } from '../tabs';
import { workspaceDisk } from './workspace-disk';

export async function rootOf(file: Uri): Promise<Uri | undefined> {
  if (!workspace.fs.isWritableFileSystem(file.scheme)) return undefined;
  const path = await findProject(file.path, workspaceDisk(file));
  return path === undefined ? undefined : file.with({ path });
}

/** The project of the active editor, or of any that shows, or that is itself open as a folder. */
export async function rootOnScreen(): Promise<Uri | undefined> {
  const folders = (workspace.workspaceFolders ?? []).map(({ uri }) => uri);
  for (const uri of [...filesOnScreen(), ...folders]) {
    const root = await rootOf(uri);
    if (root) return root;
  }
  return undefined;
}
