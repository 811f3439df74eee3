import { Uri, workspace } from 'vscode';
import { folderOf, nameOf } from '../../core/cart/paths';
import type { ProjectFiles } from '../../core/workspace/project-files';
import INDEX from '../../library/index.json';

/** By their paths within the folder `library`. On the web that is a URL, which can be read from but not listed. */
export function libraryFiles(library: Uri): Pick<ProjectFiles, 'list' | 'read'> {
  return {
    list: async (folder) => INDEX.filter((path) => folderOf(path) === folder).map(nameOf),
    read: async (path) => workspace.fs.readFile(Uri.joinPath(library, path)),
  };
}
