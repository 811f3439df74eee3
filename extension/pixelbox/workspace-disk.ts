import { FileType, workspace, type Uri } from 'vscode';
import type { Disk } from '../../core/pixelbox/disk';

/** The saved files of the file system that holds `anchor`, by the paths of their URIs. */
export function workspaceDisk(anchor: Uri): Disk {
  return {
    read: async (path) => workspace.fs.readFile(anchor.with({ path })).then(undefined, () => undefined),
    list: async (path) =>
      workspace.fs.readDirectory(anchor.with({ path })).then(
        (entries) => entries.map(([name, type]) => ({ name, isFolder: (type & FileType.Directory) !== 0 })),
        () => [],
      ),
  };
}
