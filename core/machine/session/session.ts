import { withFiles } from '../../cart/files';
import { type Place, UnreadableFile } from '../../cart/problem';
import { SourceFile } from '../../cart/source';
import { openCart, type OpenCart, openCartText } from '../../consoles/registry';
import type { Scope, StackFrame, StepKind, Variable } from '../debuggee';
import { Debugger } from '../debugger/debugger';
import type { Machine } from '../machine';
import { Channel, type Message, messageOf } from './channel';
import type { Clock } from './clock';
import { failureOf } from './failure';
import type { Frontend } from './frontend';
import type { AdapterSide, Failure, LoadOptions, MachineSide, Status } from './protocol';
import { RemoteHost } from './remote-host';
import { Runner } from './runner';

/** Owns a machine and serves a debug adapter, in the player's worker or headless. */
export class MachineSession implements MachineSide {
  private readonly adapter: Channel<MachineSide, AdapterSide>;
  private host: RemoteHost | undefined;
  private runner: Runner | undefined;
  /** Tells a load that has been overtaken from the latest. */
  private loads = 0;

  constructor(
    send: (message: Message) => void,
    private readonly clock: Clock,
    private readonly frontend: Frontend,
  ) {
    this.adapter = new Channel<MachineSide, AdapterSide>(send, this);
  }

  receive(message: Message): void {
    this.adapter.receive(message);
  }

  async load(options: LoadOptions): Promise<Failure | undefined> {
    this.close();
    const load = this.loads;
    this.report({ state: 'loading' });
    try {
      const cart = await this.open(options);
      if (load === this.loads) this.boot(cart, options);
      return undefined;
    } catch (error) {
      const failure = failureOf(error, options.path);
      if (load === this.loads) this.report({ state: 'unloadable', failure });
      return failure;
    }
  }

  start({ stopOnEntry }: { stopOnEntry: boolean }): void {
    this.runner?.start(stopOnEntry);
  }

  resume(): void {
    this.runner?.resume();
  }

  step(kind: StepKind): void {
    this.runner?.step(kind);
  }

  stepFrame(): void {
    this.runner?.stepFrame();
  }

  pause(): void {
    this.runner?.pause();
  }

  restart(): void {
    this.adapter.notify('restartWanted');
  }

  close(): void {
    this.loads++;
    this.runner?.dispose();
    this.host?.flush();
    this.runner = this.host = undefined;
  }

  setBreakpoints({ file, lines }: { file: string; lines: readonly number[] }): (Place | null)[] {
    return (
      this.runner?.debug.breakpoints
        .setInFile(
          file,
          lines.map((line) => ({ line })),
        )
        .map(({ place }) => place ?? null) ?? []
    );
  }

  stack({ start, count = Infinity }: { start: number; count?: number }): { frames: StackFrame[]; total: number } {
    const frames = this.machine.debuggee.stack();
    return { frames: frames.slice(start, start + count), total: frames.length };
  }

  scopes(frameId: number): Scope[] {
    return this.machine.debuggee.scopes(frameId);
  }

  variables(reference: number): Variable[] {
    return this.machine.debuggee.variables(reference);
  }

  readMemory({ start, count }: { start: number; count: number }): Uint8Array {
    return this.machine.ram.slice(start, start + count);
  }

  private get machine(): Machine {
    if (!this.runner) throw new Error('No cart is running.');
    return this.runner.debug.machine;
  }

  private open({ path, text }: LoadOptions): Promise<OpenCart> {
    const fetchFile = (file: string): Promise<Uint8Array | undefined> =>
      this.adapter.call('readFile', file).catch((error) => {
        throw new UnreadableFile(file, messageOf(error).replace(`${file}: `, ''));
      });
    return withFiles(fetchFile, (read) =>
      text === undefined ? openCart(path, read) : openCartText(new SourceFile(path, text), read),
    );
  }

  private boot({ console: target, program }: OpenCart, options: LoadOptions): void {
    const host = new RemoteHost(this.adapter, this.clock, target.id);
    const debug = new Debugger((own) => target.createMachine(program, { ...options, host: own }), { host });
    this.host = host;
    this.runner = new Runner(debug, {
      clock: this.clock,
      frontend: this.frontend,
      options,
      fetched: () => host.fetched,
      statusChanged: (status) => this.report(status),
    });
    this.frontend.loaded(target, debug.machine);
    this.report({ state: 'ready' });
  }

  private report(status: Status): void {
    // What the cart printed before it stopped must arrive before the stop does.
    this.host?.flush();
    this.frontend.statusChanged(status);
    this.adapter.notify('statusChanged', status);
  }
}
