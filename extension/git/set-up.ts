import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { window, workspace } from 'vscode';
import { showError, showInformation } from '../notices';

/** The repository gets a copy of `cli`, whose own path changes with each version of the extension. */
export async function setUpGit(cli: string): Promise<void> {
  // Another extension can run a command that the menus do not offer.
  if (!workspace.isTrusted) throw new Error('Trust this workspace to set up Git in it.');
  const folders = workspace.workspaceFolders ?? [];
  const folder = folders.length > 1 ? await window.showWorkspaceFolderPick() : folders.at(0);
  if (folders.length === 0) void showInformation('Open the folder of a Git repository first.');
  if (!folder) return;
  if (folder.uri.scheme !== 'file') throw new Error('Git can only be set up in a folder that is on disk.');
  const env = { ...process.env, ELECTRON_RUN_AS_NODE: '1' };
  await promisify(execFile)(process.execPath, [cli, 'git-setup', '--copy', folder.uri.fsPath], { env }).then(
    ({ stdout }) => void showInformation(stdout.trim()),
    (error: Error & { stderr?: string }) => void showError(error.stderr?.trim() || error.message),
  );
}
