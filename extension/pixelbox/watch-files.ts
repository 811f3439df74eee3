import { Disposable, RelativePattern, type Uri, workspace } from 'vscode';

/** A save or a checkout comes as several events. */
const SETTLE_MS = 150;

/** Calls back once the files of a folder that match `glob` have been made, changed or removed. */
export function watchFiles(folder: Uri, glob: string, onChange: () => void): Disposable {
  const watcher = workspace.createFileSystemWatcher(new RelativePattern(folder, glob));
  let timer: ReturnType<typeof setTimeout> | undefined;
  const changed = (): void => {
    clearTimeout(timer);
    timer = setTimeout(onChange, SETTLE_MS);
  };
  return Disposable.from(
    watcher,
    watcher.onDidCreate(changed),
    watcher.onDidChange(changed),
    watcher.onDidDelete(changed),
    new Disposable(() => clearTimeout(timer)),
  );
}
