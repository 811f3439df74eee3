import { withFiles } from '../../cart/files';
import { type Place, UnreadableFile } from '../../cart/problem';
import type { Console } from '../../consoles/console';
import { createMachine } from '../../consoles/machines';
import { type OpenCart, openEditedCart } from '../../consoles/registry';
import { type CartTest, findTest } from '../../testing/suite';
import { TestMachine } from '../../testing/test-machine';
import { EvaluationError, type Scope, type StepKind, type Variable } from '../debuggee';
import type { BreakpointState, DataBreakpoint, FunctionBreakpoint } from '../debugger/breakpoint';
import { Debugger } from '../debugger/debugger';
import { pixelHistory } from '../debugger/pixel-history';
import { profile, startOfLastSecond } from '../debugger/profiler';
import type { Journey, Timeline } from '../history/timeline';
import type { Host } from '../host';
import { readRecording, type Recording } from '../recording';
import { capture } from './capture';
import { type Answer, Channel, type Message, messageOf, type Params } from './channel';
import type { Clock } from './clock';
import { failureOf } from './failure';
import type { Frontend } from './frontend';
import type {
  AdapterSide,
  CartSource,
  Failure,
  FrameRange,
  LoadOptions,
  MachineSide,
  SavedRecording,
  Seek,
  Status,
} from './protocol';
import { PausedDrawing } from './paused-drawing';
import { inputsOf, recordingOf, withSavesOf } from './recorded-run';
import { RemoteHost } from './remote-host';
import { Runner } from './runner';

type Request<Name extends keyof MachineSide> = Params<MachineSide[Name]>[0];
type Reply<Name extends keyof MachineSide> = Promise<Answer<MachineSide[Name]>>;

interface Loaded {
  readonly target: Console;
  readonly seed: number;
  readonly host: RemoteHost;
  readonly runner: Runner;
  readonly drawing: PausedDrawing;
}

/** Owns a machine and serves a debug adapter, in the player's worker or headless. */
export class MachineSession implements MachineSide {
  private readonly adapter: Channel<MachineSide, AdapterSide>;
  private loaded: Loaded | undefined;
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
      const recording =
        options.recording === undefined ? undefined : await this.openRecording(options.recording, cart.console);
      const { test: name } = options;
      const test =
        name &&
        (await withFiles(
          (file) => this.fetchFile(file),
          (read) => findTest(cart, name, read),
        ));
      if (load === this.loads) this.boot(cart, options, recording, test);
      return undefined;
    } catch (error) {
      const failure = failureOf(error, options.path);
      if (load === this.loads) this.report({ state: 'unloadable', failure });
      return failure;
    }
  }

  restart(): void {
    this.adapter.notify('restartWanted');
  }

  close(): void {
    this.loads++;
    this.loaded?.runner.dispose();
    this.loaded?.drawing.stop();
    this.loaded?.host.flush();
    this.loaded = undefined;
  }

  // Moving

  start({ stopOnEntry }: Request<'start'>): void {
    this.loaded?.runner.start(stopOnEntry);
  }

  resume(): void {
    this.loaded?.runner.resume();
  }

  step(kind: StepKind): void {
    this.loaded?.runner.step(kind);
  }

  stepFrame(): void {
    this.loaded?.runner.stepFrame();
  }

  pause(): void {
    this.loaded?.runner.pause();
  }

  stepBack(): void {
    this.loaded?.runner.stepBack();
  }

  reverseContinue(): void {
    this.loaded?.runner.reverseContinue();
  }

  seek(seek: Seek): void {
    this.loaded?.runner.seek(seek);
  }

  /** Settles when no journey is under way. */
  async arrived(): Promise<void> {
    await this.loaded?.runner.arrived();
  }

  // Breakpoints

  setBreakpoints({ file, breakpoints }: Request<'setBreakpoints'>): BreakpointState[] {
    return this.debug.breakpoints.setInFile(file, breakpoints);
  }

  setFunctionBreakpoints(breakpoints: readonly FunctionBreakpoint[]): BreakpointState[] {
    return this.debug.breakpoints.setOnFunctions(breakpoints);
  }

  setDataBreakpoints(breakpoints: readonly DataBreakpoint[]): BreakpointState[] {
    return this.debug.dataBreakpoints.set(breakpoints);
  }

  breakpointStates(): BreakpointState[] {
    return this.debug.breakpoints.states;
  }

  breakpointPlaces({ file, first, last }: Request<'breakpointPlaces'>): Place[] {
    return this.debug.breakpoints.placesIn(file, first, last);
  }

  watchable({ name, reference, frameId }: Request<'watchable'>): Reply<'watchable'> {
    return this.look(({ machine, dataBreakpoints }) => {
      const variable = machine.debuggee.watch(name, reference, frameId);
      return variable && { dataId: dataBreakpoints.idOf(variable), label: variable.label };
    });
  }

  // Looking and changing

  stack({ start, count = Infinity }: Request<'stack'>): Reply<'stack'> {
    return this.look(({ machine }) => {
      const frames = machine.debuggee.stack();
      return { frames: frames.slice(start, start + count), total: frames.length };
    });
  }

  scopes(frameId: number): Promise<Scope[]> {
    return this.look(({ workbench }) => workbench.scopes(frameId));
  }

  variables({ reference, ...query }: Request<'variables'>): Promise<Variable[]> {
    return this.look(({ workbench }) => workbench.variables(reference, query));
  }

  evaluate({ text, frameId, hex, isCommand }: Request<'evaluate'>): Promise<Variable> {
    return this.change(({ workbench }) =>
      isCommand ? workbench.execute(text, frameId, hex) : workbench.inspect(text, frameId, hex),
    );
  }

  setVariable({ reference, name, expression }: Request<'setVariable'>): Promise<Variable> {
    return this.change(({ workbench }) => workbench.setVariable(reference, name, expression));
  }

  readMemory({ start, count }: Request<'readMemory'>): Promise<Uint8Array> {
    return this.glance(({ machine }) => machine.ram.slice(start, start + count));
  }

  sampleMemory({ ranges, seenStop }: Request<'sampleMemory'>): Reply<'sampleMemory'> {
    return this.glance(({ machine: { ram }, timeline }) => {
      const stop = this.current.runner.isRunning ? undefined : JSON.stringify([this.loads, timeline.now]);
      const wanted = stop === undefined ? ranges : stop === seenStop ? [] : [{ start: 0, size: ram.length }];
      return { stop, parts: wanted.map(({ start, size }) => ({ start, bytes: ram.slice(start, start + size) })) };
    });
  }

  writeMemory({ start, bytes }: Request<'writeMemory'>): Promise<number> {
    return this.change(({ workbench }) => workbench.writeMemory(start, bytes));
  }

  async reload(request: Request<'reload'>): Reply<'reload'> {
    try {
      const { program } = await this.open(request);
      const report = await this.change(({ workbench }) => workbench.reload(program, request));
      return { report };
    } catch (error) {
      return {
        failure:
          error instanceof EvaluationError
            ? { message: error.message, reason: error.message }
            : failureOf(error, request.path),
      };
    }
  }

  redraw(): Promise<void> {
    return this.look(({ workbench }) => {
      const { width, height } = this.current.target.screen;
      const rgba = new Uint8Array(width * height * 4);
      workbench.redraw(rgba);
      this.frontend.pictureChanged(rgba);
    });
  }

  async pixelHistory({ x, y }: Request<'pixelHistory'>): Reply<'pixelHistory'> {
    const { width, height } = this.current.target.screen;
    const isOn = (position: number, size: number): boolean =>
      Number.isInteger(position) && position >= 0 && position < size;
    if (!isOn(x, width) || !isOn(y, height)) throw new Error(`The screen has no pixel at ${x}, ${y}.`);
    return this.explore((timeline) => pixelHistory(timeline, x, y));
  }

  profile({ first, last }: FrameRange): Reply<'profile'> {
    return this.explore((timeline) => {
      const end = last ?? Math.max(timeline.machine.frame, 1);
      return profile(timeline, first ?? startOfLastSecond(timeline, end), end, () => this.clock.now());
    });
  }

  capture(request: Request<'capture'>): Reply<'capture'> {
    const { runner, target } = this.current;
    return runner
      .excursion(() => capture(runner.debug.timeline, target.screen, request))
      .finally(() => this.adapter.notify('changed'));
  }

  recording(): SavedRecording {
    return recordingOf(this.debug.timeline, this.current.seed, this.current.target);
  }

  private get current(): Loaded {
    if (!this.loaded) throw new Error('No cart is running.');
    return this.loaded;
  }

  private get debug(): Debugger {
    return this.current.runner.debug;
  }

  private look<T>(job: (debug: Debugger) => T): Promise<T> {
    return this.glance((debug) => {
      this.current.drawing.rewind();
      return job(debug);
    });
  }

  /** For a job that leaves the cart's code and variables alone. */
  private async glance<T>(job: (debug: Debugger) => T): Promise<T> {
    await this.current.runner.arrived();
    return job(this.debug);
  }

  /** For a job that may edit the machine. */
  private change<T>(job: (debug: Debugger) => T): Promise<T> {
    return this.look((debug) => {
      const { era } = debug.timeline.now;
      const outcome = job(debug);
      if (debug.timeline.now.era === era) return outcome;
      this.current.host.flush();
      if (!this.current.runner.isRunning) this.frontend.pictureChanged();
      this.adapter.notify('changed');
      return outcome;
    });
  }

  private async explore<T>(plan: (timeline: Timeline) => Journey<T>): Promise<T> {
    const { runner, drawing } = this.current;
    if (!runner.debug.timeline.isDetailed) throw new Error('This needs the debugger: start the cart with F5.');
    // What is found out is about the frames that were played, so the last of them is shown again.
    if (drawing.isOn) this.frontend.pictureChanged();
    drawing.stop();
    return runner.excursion(() => plan(runner.debug.timeline)).finally(() => this.adapter.notify('changed'));
  }

  private fetchFile(file: string): Promise<Uint8Array | undefined> {
    return this.adapter.call('readFile', file).catch((error) => {
      throw new UnreadableFile(file, messageOf(error).replace(`${file}: `, ''));
    });
  }

  private open({ path, text }: CartSource): Promise<OpenCart> {
    return withFiles(
      (file) => this.fetchFile(file),
      (read) => openEditedCart(path, text, read),
    );
  }

  private async openRecording(path: string, { buttons }: Console): Promise<Recording> {
    const bytes = await this.fetchFile(path);
    if (!bytes) throw new UnreadableFile(path, 'no such file');
    return readRecording(bytes, path, buttons);
  }

  private boot(
    { console: target, program }: OpenCart,
    options: LoadOptions,
    recording?: Recording,
    test?: CartTest,
  ): void {
    const { clock, frontend } = this;
    const host = new RemoteHost(this.adapter, clock, target.id);
    const seed = recording ? (recording.seed ?? 0) : options.seed;
    const debug = new Debugger(
      (own: Host) => {
        const wanted = { host: own, seed, debug: options.debug };
        return test ? new TestMachine(target, program, test, wanted) : createMachine(target, program, wanted);
      },
      {
        host: recording ? withSavesOf(recording, host) : host,
        historyBytes: options.historyBytes,
        log: (message) => host.log(message),
      },
    );
    if (recording) debug.timeline.plan(inputsOf(recording));
    const runner = new Runner(debug, {
      clock,
      frontend,
      options,
      fetched: () => host.fetched,
      statusChanged: (status) => this.report(status),
    });
    const drawing = new PausedDrawing(debug, target.screen, clock, (rgba) => frontend.pictureChanged(rgba));
    this.loaded = { target, seed, host, runner, drawing };
    frontend.loaded(target, debug.timeline);
    this.report({ state: 'ready' });
  }

  private report(status: Status): void {
    // What the cart printed before it stopped must arrive before the stop does.
    this.loaded?.host.flush();
    const isPaused = status.state === 'stopped' && (status.reason === 'pause' || status.reason === 'frame');
    if (isPaused && this.loaded?.runner.wasBetweenFrames) this.loaded.drawing.start();
    else this.loaded?.drawing.stop();
    this.frontend.statusChanged(status);
    this.adapter.notify('statusChanged', status);
  }
}
