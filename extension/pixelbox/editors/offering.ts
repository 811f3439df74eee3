import { commands, Disposable, type Tab, TabInputCustom, TabInputText, type Uri, window, workspace } from 'vscode';
import { findProject, PROJECT_FILE } from '../../../core/pixelbox/project';
import { workspaceDisk } from '../workspace-disk';

/** The paths of the open files that are in a project, for the `when` of the title buttons. */
const CONTEXT_KEY = 'cartwright.pixelboxFiles';

function urisOf(tabs: readonly (Tab | undefined)[]): Uri[] {
  const inputs = tabs.map((tab) => tab?.input);
  return inputs.flatMap((input) => (input instanceof TabInputText || input instanceof TabInputCustom ? input.uri : []));
}

export async function rootOf(file: Uri): Promise<Uri | undefined> {
  if (!workspace.fs.isWritableFileSystem(file.scheme)) return undefined;
  const path = await findProject(file.path, workspaceDisk(file));
  return path === undefined ? undefined : file.with({ path });
}

/** The project of the active editor, or of any that shows, or that is itself open as a folder. */
export async function rootOnScreen(): Promise<Uri | undefined> {
  const { activeTabGroup, all } = window.tabGroups;
  const folders = (workspace.workspaceFolders ?? []).map(({ uri }) => uri);
  for (const uri of [...urisOf([activeTabGroup, ...all].map(({ activeTab }) => activeTab)), ...folders]) {
    const root = await rootOf(uri);
    if (root) return root;
  }
  return undefined;
}

/** Keeps the buttons for the editors to the files of projects. */
export function offerWithinProjects(): Disposable {
  const known = new Map<string, Promise<Uri | undefined>>();
  let turn = 0;
  const review = async (): Promise<void> => {
    const [own, uris] = [++turn, urisOf(window.tabGroups.all.map(({ activeTab }) => activeTab))];
    const paths: string[] = [];
    for (const uri of uris) {
      if (!known.has(uri.toString())) known.set(uri.toString(), rootOf(uri));
      // A window spells the path in its own way when the files are remote.
      if (await known.get(uri.toString())) paths.push(uri.fsPath, uri.path);
    }
    if (own === turn) await commands.executeCommand('setContext', CONTEXT_KEY, paths);
  };
  const forget = (): Promise<void> => {
    known.clear();
    return review();
  };
  const watcher = workspace.createFileSystemWatcher(`**/${PROJECT_FILE}`, false, true);
  void review();
  return Disposable.from(
    watcher,
    watcher.onDidCreate(forget),
    watcher.onDidDelete(forget),
    window.tabGroups.onDidChangeTabs(review),
    window.tabGroups.onDidChangeTabGroups(review),
  );
}
