import { type DebugSession, type Disposable, StatusBarAlignment, ThemeColor, window, workspace } from 'vscode';
import { folderOf } from '../../core/cart/paths';
import { CartChanges, type Cause } from '../../core/debug/cart-changes';
import type { Workspace } from '../../core/debug/environment';
import { NO_DRAW_CALLBACK } from '../../core/machine/debugger/workbench';
import type { ReloadOptions } from '../../core/machine/internals';
import { messageOf } from '../../core/machine/session/channel';
import type { Status } from '../../core/machine/session/protocol';
import { pathOf } from '../carts/editor-files';
import { withoutIcons } from '../notices';
import { CartWatcher } from './cart-watcher';
import { cartOf } from './locations';
import { request } from './requests';

type OnSave = 'reload' | 'restart' | 'nothing';

const LONGEST_STATUS = 70;
const NOTICE_MS = 3000;

/** Carries edits over to the cart of one session, as the settings ask. */
export class HotReload implements Disposable {
  private static readonly all = new Map<string, HotReload>();

  readonly changes: CartChanges;
  private readonly path: string;
  private readonly watcher: CartWatcher;
  /** A notification would pile up with auto save, and outlast the mistake. */
  private readonly failure = window.createStatusBarItem('cartwright.reload', StatusBarAlignment.Left);
  private notice: Disposable | undefined;
  private state: Status['state'] = 'loading';
  private queue: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly session: DebugSession,
    private readonly files: Workspace,
  ) {
    const cart = cartOf(session.configuration);
    this.path = pathOf(cart);
    this.changes = new CartChanges(this.path, files);
    this.watcher = new CartWatcher(cart, (cause) => void this.inTurn(() => this.respond(cause)));
    this.failure.name = 'Cartwright Hot Reload';
    this.failure.backgroundColor = new ThemeColor('statusBarItem.errorBackground');
    this.failure.command = 'workbench.debug.action.focusRepl';
    HotReload.all.set(session.id, this);
  }

  static of({ id }: DebugSession): HotReload | undefined {
    return HotReload.all.get(id);
  }

  statusChanged({ state }: Status): void {
    this.state = state;
    // The past has the code of its time.
    if (state === 'travelling') this.changes.doubtCode();
    if (state !== 'loading') return;
    this.failure.hide();
    void this.changes.reset().then(() => this.watcher.watch(this.changes.paths));
  }

  /** Code and data, saved or not, whatever the settings say. */
  reloadNow(): Promise<void> {
    return this.inTurn(async () => {
      await this.changes.take('save');
      await (this.isOver ? this.restart() : this.reload({ code: true, data: true }));
    });
  }

  dispose(): void {
    HotReload.all.delete(this.session.id);
    this.watcher.dispose();
    this.failure.dispose();
  }

  /** No new code would ever run. A crash under the debugger does not count: someone may be looking into it. */
  private get isOver(): boolean {
    const { state, session } = this;
    return state === 'unloadable' || state === 'ended' || (state === 'crashed' && !!session.configuration.noDebug);
  }

  private async respond(cause: Cause): Promise<void> {
    const settings = workspace.getConfiguration('cartwright', cartOf(this.session.configuration));
    const onSave = settings.get<OnSave>('onSave', 'reload');
    const { code, data } = await this.changes.take(cause);
    const wasSaved = code || cause === 'save' || (data && !this.files.unsaved(this.path));
    if (wasSaved && (onSave === 'restart' || (onSave === 'reload' && this.isOver))) return this.restart();
    if (this.state === 'unloadable') return;
    // Apart, so that a mistake in the code does not hold back the art.
    if (data && settings.get('reloadData', true)) await this.reload({ code: false, data: true });
    if (code && onSave === 'reload') await this.reload({ code: true, data: false });
  }

  private async restart(): Promise<void> {
    // The adapter shows why a cart does not start.
    await this.session.customRequest('restart', {}).then(undefined, () => {});
  }

  private async reload(options: ReloadOptions): Promise<void> {
    try {
      await request(this.session, 'cartwright/reload', options);
    } catch (error) {
      return this.showFailure('Not reloaded', error);
    }
    if (options.code) {
      this.failure.hide();
      this.notice?.dispose();
      this.notice = window.setStatusBarMessage('$(check) Reloaded', NOTICE_MS);
    }
    if (this.state !== 'stopped') return;
    await request(this.session, 'cartwright/redraw').catch((error) => {
      if (messageOf(error) !== NO_DRAW_CALLBACK) this.showFailure('Not redrawn', error);
    });
  }

  private showFailure(what: string, error: unknown): void {
    // So that the next save tries again and clears this, even if it only takes the mistake back.
    this.changes.doubtCode();
    const text = `${what}: ${messageOf(error).replace(folderOf(this.path), '')}`;
    this.failure.text = `$(error) ${withoutIcons(text.length > LONGEST_STATUS ? `${text.slice(0, LONGEST_STATUS)}…` : text)}`;
    this.failure.tooltip = text;
    this.notice?.dispose();
    this.failure.show();
  }

  private inTurn(job: () => Promise<void>): Promise<void> {
    const done = this.queue.then(job).finally(() => this.watcher.watch(this.changes.paths));
    this.queue = done.catch(() => {});
    return done;
  }
}
