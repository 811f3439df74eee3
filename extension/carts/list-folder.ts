import { FileType, type Uri, workspace } from 'vscode';

/** As `Host.listFolder`, from one of VS Code's file systems. A link counts as a file. */
export async function listFolder(folder: Uri): Promise<string[]> {
  return workspace.fs.readDirectory(folder).then(
    (entries) => entries.map(([name, type]) => (type === FileType.Directory ? `${name}/` : name)),
    () => [],
  );
}
