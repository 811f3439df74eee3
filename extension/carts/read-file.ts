import { FileSystemError, type Uri, workspace } from 'vscode';

/** Only a missing file gives nothing: one that cannot be read must not be taken for empty, and then overwritten. */
export async function readIfThere(uri: Uri): Promise<Uint8Array | undefined> {
  try {
    return await workspace.fs.readFile(uri);
  } catch (error) {
    if (error instanceof FileSystemError && ['FileNotFound', 'FileNotADirectory'].includes(error.code))
      return undefined;
    throw error;
  }
}
