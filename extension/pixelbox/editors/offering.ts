import { commands, Disposable, type Uri, window, workspace } from 'vscode';
import { PROJECT_FILE } from '../../../core/pixelbox/project';
import { filesOnScreen } from '../../tabs';
import { rootOf } from '../roots';

/** The paths of the open files that are in a project, for the `when` of the title buttons. */
const CONTEXT_KEY = 'cartwright.pixelboxFiles';

/** Keeps the buttons for the editors to the files of projects. */
export function offerWithinProjects(): Disposable {
  const known = new Map<string, Promise<Uri | undefined>>();
  let turn = 0;
  const review = async (): Promise<void> => {
    const [own, uris] = [++turn, filesOnScreen()];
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
