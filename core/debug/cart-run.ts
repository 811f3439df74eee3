import type { DebugProtocol as Dap } from '@vscode/debugprotocol';
import type { StepKind } from '../machine/debuggee';
import type { ReloadOptions, ReloadReport } from '../machine/internals';
import { Channel } from '../machine/session/channel';
import type { MachineLink } from '../machine/session/link';
import type { AdapterSide, Failure, MachineSide, Status } from '../machine/session/protocol';
import { type Breakpoints, RAM_BREAKPOINT_ID } from './breakpoints';
import type { CartFiles } from './cart-files';
import type { Client } from './client';
import type { Environment } from './environment';
import type { MachineChannel } from './inspection';
import { type Launch, LaunchFailed } from './launch';

/** A cart has one thread: its coroutines show in one stack. */
export const THREAD_ID = 1;

/** How long a machine gets to hand over its last writes. */
const CLOSE_MS = 1000;
const SEEDS = 0x8000;

export interface RunContext {
  readonly environment: Environment;
  readonly client: Client;
  readonly files: CartFiles;
  readonly breakpoints: Breakpoints;
  /** Settles when the client has sent its breakpoints. */
  readonly configured: Promise<void>;
}

/** A cart from `launch` to `terminated`, through any restarts: drives its machine and tells the client what happens. */
export class CartRun {
  readonly machine: MachineChannel;
  /** The error at which the cart stopped. */
  crash: Failure | undefined;

  private readonly link: MachineLink;
  private loading: Promise<boolean> = Promise.resolve(false);
  private ending: Promise<void> | undefined;
  private clientSeesStop = false;
  private clientWantsPause = false;

  constructor(
    private launch: Launch,
    private readonly context: RunContext,
  ) {
    const { client, files, environment } = context;
    // A failure shows in the player and the debug console.
    const restart = (): void => void this.load().catch(() => {});
    this.machine = new Channel<AdapterSide, MachineSide>((message) => this.link.send(message), {
      statusChanged: (status) => this.statusChanged(status),
      changed: () => this.clientSeesStop && client.invalidate(),
      output: (batch) => batch.forEach((output) => client.print(output)),
      restartWanted: restart,
      readFile: (path) => files.read(path),
      listFolder: (folder) => files.list(folder),
      writeFile: (write) => files.write(this.launch.path, write),
      readSave: (slot) => files.readSave(slot),
      writeSave: ({ bytes, ...slot }) => files.writeSave(slot, bytes),
    });
    this.link = environment.openMachine(launch.path, {
      receive: (message) => this.machine.receive(message),
      replaced: (breakdown) => {
        if (breakdown) client.printError(breakdown);
        this.machine.abandon(breakdown ?? 'The player was reloaded.');
        restart();
      },
      closed: (breakdown) => {
        if (breakdown) client.printError(breakdown);
        this.machine.close(breakdown ?? 'The player was closed.');
        void this.end();
      },
    });
  }

  /** Loads the cart afresh. It starts once the client is configured. Throws `LaunchFailed`. */
  async load(launch = this.launch): Promise<void> {
    const loaded = this.loading.then(() => this.loadNow(launch));
    const loading = (this.loading = loaded.then(
      () => true,
      () => false,
    ));
    await loaded;
    void (launch.debug ? this.context.configured : Promise.resolve()).then(() => {
      if (loading === this.loading) this.machine.notify('start', { stopOnEntry: launch.stopOnEntry });
    });
  }

  /** The machine, once it has loaded, if it takes breakpoints. */
  async debuggee(): Promise<MachineChannel | undefined> {
    return (await this.loading) && this.launch.debug ? this.machine : undefined;
  }

  resume(step?: StepKind): void {
    this.clientSeesStop = this.clientWantsPause = false;
    if (this.crash) void this.end(1);
    else if (step) this.machine.notify('step', step);
    else this.machine.notify('resume');
  }

  goBack(how: 'stepBack' | 'reverseContinue'): void {
    this.clientSeesStop = this.clientWantsPause = false;
    this.machine.notify(how);
  }

  /** Throws, and says so in the debug console, if the old code has to run on. */
  async reload(options: ReloadOptions): Promise<ReloadReport> {
    const { client, environment, breakpoints } = this.context;
    const { path, debug } = this.launch;
    const outcome = await this.machine.call('reload', {
      ...options,
      path,
      text: environment.workspace.unsaved(path)?.text,
    });
    if ('failure' in outcome) {
      client.printError(`Not reloaded: ${outcome.failure.message}`, outcome.failure.place);
      throw new Error(outcome.failure.message);
    }
    const { changed, stale } = outcome.report;
    const lines = [
      ...(changed.length > 0 ? [`Reloaded ${changed.join(', ')}.`] : []),
      ...(stale.length > 0 ? [`Still the old code until made anew, for want of a variable: ${stale.join(', ')}.`] : []),
    ];
    client.print({ kind: 'warning', lines });
    if (debug && options.code) await breakpoints.refresh(this.machine);
    return outcome.report;
  }

  pause(): void {
    this.clientWantsPause = true;
    this.machine.notify('pause');
  }

  end(exitCode?: number): Promise<void> {
    return (this.ending ??= this.endNow(exitCode));
  }

  private async loadNow(launch: Launch): Promise<void> {
    const { client, environment, breakpoints } = this.context;
    const {
      path,
      debug,
      recording,
      historyBytes,
      test,
      seed = Math.floor(Math.random() * SEEDS),
    } = (this.launch = launch);
    const failure = await this.machine.call('load', {
      path,
      debug,
      seed,
      recording,
      historyBytes,
      test,
      text: environment.workspace.unsaved(path)?.text,
    });
    if (failure) {
      client.printError(failure.message, failure.place);
      throw new LaunchFailed(failure);
    }
    if (debug) await breakpoints.restore(this.machine);
  }

  private async endNow(exitCode: number | undefined): Promise<void> {
    const { client, environment, files } = this.context;
    const cancel = environment.clock.after(CLOSE_MS, () => this.machine.close('The cart has stopped.'));
    await this.machine.call('close').catch(() => {});
    cancel();
    this.machine.close('The cart has stopped.');
    this.link.dispose();
    await files.settled();
    if (exitCode !== undefined) client.event<Dap.ExitedEvent>('exited', { exitCode });
    client.event('terminated');
  }

  private statusChanged(status: Status): void {
    const { client, environment } = this.context;
    switch (status.state) {
      case 'loading':
      case 'running':
      case 'travelling':
        this.crash = undefined;
        if (this.clientSeesStop)
          client.event<Dap.ContinuedEvent>('continued', { threadId: THREAD_ID, allThreadsContinued: true });
        this.clientSeesStop = false;
        break;
      case 'stopped':
        if (this.launch.debug || this.clientWantsPause) this.stopped(describeStop(status));
        break;
      case 'crashed':
        client.printError(status.failure.message, status.failure.place);
        if (this.launch.debug) {
          this.crash = status.failure;
          this.stopped({ reason: 'exception', description: 'Paused on runtime error', text: status.failure.reason });
        } else if (!environment.hasPlayer || this.launch.test) void this.end(1);
        break;
      case 'ended':
        if (this.launch.test) client.print({ kind: 'warning', lines: [`${this.launch.test.name} passed.`] });
        if (!environment.hasPlayer || this.launch.test) void this.end(0);
    }
  }

  private stopped(body: Dap.StoppedEvent['body']): void {
    this.clientSeesStop = true;
    this.clientWantsPause = false;
    this.context.client.event<Dap.StoppedEvent>('stopped', { ...body, threadId: THREAD_ID, allThreadsStopped: true });
  }
}

function describeStop({ reason, label, breakpointIds }: Status & { state: 'stopped' }): Dap.StoppedEvent['body'] {
  if (reason === 'frame') return { reason: 'step', description: 'Paused after one frame' };
  if (reason === 'seek') return { reason: 'goto', description: 'Paused on the timeline' };
  const known = breakpointIds?.filter((id) => id !== RAM_BREAKPOINT_ID);
  const hitBreakpointIds = known?.length ? known : undefined;
  return { reason, hitBreakpointIds, description: label && `Paused: ${label} changed` };
}
