import { commands, debug, type DebugSession, Disposable, EventEmitter, type Uri } from 'vscode';
import { cartOf } from './locations';
import { DEBUG_TYPE, HAS_RUN } from './names';

/** The debug sessions of carts. */
export class Sessions implements Disposable {
  private readonly changes = new EventEmitter<void>();
  readonly onDidChange = this.changes.event;
  /** The one that was active last comes last. */
  private all: DebugSession[] = [];
  private readonly listeners = Disposable.from(
    this.changes,
    debug.onDidStartDebugSession((session) => session.type === DEBUG_TYPE && this.set([...this.but(session), session])),
    debug.onDidChangeActiveDebugSession((session) => {
      if (session && this.all.some(({ id }) => id === session.id)) this.set([...this.but(session), session]);
    }),
    debug.onDidTerminateDebugSession((session) => this.set(this.but(session))),
  );

  get current(): DebugSession | undefined {
    return this.all.at(-1);
  }

  async stop(cart: Uri): Promise<void> {
    const running = this.all.filter(({ configuration }) => cartOf(configuration).toString() === cart.toString());
    await Promise.all(running.map((session) => debug.stopDebugging(session)));
  }

  dispose(): void {
    this.listeners.dispose();
  }

  private but({ id }: DebugSession): DebugSession[] {
    return this.all.filter((session) => session.id !== id);
  }

  private set(sessions: DebugSession[]): void {
    this.all = sessions;
    if (sessions.length > 0) void commands.executeCommand('setContext', HAS_RUN, true);
    this.changes.fire();
  }
}
