import { Disposable, RelativePattern, type Uri, workspace } from 'vscode';
import { folderOf } from '../../core/cart/paths';
import type { Cause } from '../../core/debug/cart-changes';
import { clientPaths } from './locations';

/** One save comes as several events, and a checkout touches several files. */
const SETTLE_MS = 60;
const BY_WEIGHT: readonly Cause[] = ['edit', 'disk', 'save'];

/** Says when a cart's files may have changed, in an editor or on disk. */
export class CartWatcher implements Disposable {
  private paths: ReadonlySet<string> = new Set();
  private readonly folders = new Map<string, Disposable>();
  private readonly listeners: Disposable;
  private pending: { causes: Set<Cause>; timer: ReturnType<typeof setTimeout> } | undefined;
  private isDisposed = false;

  constructor(
    private readonly cart: Uri,
    private readonly touched: (cause: Cause) => void,
  ) {
    this.listeners = Disposable.from(
      workspace.onDidSaveTextDocument(({ uri }) => this.notice(uri, 'save')),
      workspace.onDidChangeTextDocument(({ document }) => this.notice(document.uri, 'edit')),
    );
  }

  watch(paths: ReadonlySet<string>): void {
    if (this.isDisposed) return;
    this.paths = paths;
    // Whole folders, because a file's name may hold characters that mean something in a pattern.
    for (const folder of Array.from(paths, folderOf)) {
      if (this.folders.has(folder)) continue;
      const watcher = workspace.createFileSystemWatcher(new RelativePattern(this.cart.with({ path: folder }), '*'));
      watcher.onDidCreate((uri) => this.notice(uri, 'disk'));
      watcher.onDidChange((uri) => this.notice(uri, 'disk'));
      this.folders.set(folder, watcher);
    }
  }

  dispose(): void {
    this.isDisposed = true;
    clearTimeout(this.pending?.timer);
    Disposable.from(this.listeners, ...this.folders.values()).dispose();
  }

  /** The wait is not renewed, so that a long brush stroke shows while it is drawn. */
  private notice(uri: Uri, cause: Cause): void {
    const path = clientPaths(this.cart).fromClient(uri.toString());
    if (path === undefined || !this.paths.has(path)) return;
    this.pending ??= { causes: new Set(), timer: setTimeout(() => this.report(), SETTLE_MS) };
    this.pending.causes.add(cause);
  }

  private report(): void {
    const cause = BY_WEIGHT.findLast((each) => this.pending?.causes.has(each));
    this.pending = undefined;
    if (cause) this.touched(cause);
  }
}
