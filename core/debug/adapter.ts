import type { DebugProtocol as Dap } from '@vscode/debugprotocol';
import { bytesToString, decodeText } from '../cart/text';
import { type Answer, messageOf, type Params } from '../machine/session/channel';
import type { Cancel } from '../machine/session/clock';
import type { RamRange } from '../machine/session/protocol';
import { Breakpoints } from './breakpoints';
import { CartFiles } from './cart-files';
import { CartRun, type RunContext, THREAD_ID } from './cart-run';
import { Client } from './client';
import type { CustomRequests } from './custom-requests';
import type { Environment } from './environment';
import {
  breakpointLocations,
  dataBreakpointInfo,
  evaluate,
  scopes,
  setVariable,
  stackTrace,
  variables,
} from './inspection';
import { LaunchFailed, readLaunch } from './launch';
import { readMemory, requireInRam, sampleMemory, writeMemory } from './memory';

const CAPABILITIES: Dap.Capabilities = {
  supportsBreakpointLocationsRequest: true,
  supportsConditionalBreakpoints: true,
  supportsConfigurationDoneRequest: true,
  supportsDataBreakpointBytes: true,
  supportsDataBreakpoints: true,
  supportsDelayedStackTraceLoading: true,
  supportsEvaluateForHovers: true,
  supportsExceptionInfoRequest: true,
  supportsFunctionBreakpoints: true,
  supportsHitConditionalBreakpoints: true,
  supportsLogPoints: true,
  supportsReadMemoryRequest: true,
  supportsRestartRequest: true,
  supportsSetVariable: true,
  supportsStepBack: true,
  supportsTerminateRequest: true,
  supportsValueFormattingOptions: true,
  supportsWriteMemoryRequest: true,
};

/** How long `initialized` waits for `launch`, before taking the client for one that configures first. */
const LAUNCH_WAIT_MS = 200;

/** The Debug Adapter Protocol for carts, apart from how messages travel and where the machine runs. */
export class DebugAdapter {
  private readonly context: RunContext;
  private current: CartRun | undefined;
  private markConfigured = (): void => {};
  private cancelLaunchWait: Cancel | undefined;

  private readonly requests: Record<string, (args: never) => unknown> = {
    initialize: (args: Dap.InitializeRequestArguments) => this.initialize(args),
    configurationDone: () => this.markConfigured(),
    launch: (args: Dap.LaunchRequestArguments) => this.launch(args),
    restart: (args: Dap.RestartArguments) =>
      this.run.load(
        args.arguments && 'program' in args.arguments ? readLaunch(args.arguments, this.environment.paths) : undefined,
      ),
    terminate: () => void this.dispose(),
    disconnect: () => this.dispose(),

    setBreakpoints: async (args: Dap.SetBreakpointsArguments) => ({
      breakpoints: await this.context.breakpoints.setInSource(args, this.current?.debuggee()),
    }),
    setFunctionBreakpoints: async (args: Dap.SetFunctionBreakpointsArguments) => ({
      breakpoints: await this.context.breakpoints.setOnFunctions(args, this.current?.debuggee()),
    }),
    setDataBreakpoints: async (args: Dap.SetDataBreakpointsArguments) => ({
      breakpoints: await this.context.breakpoints.setOnData(args, this.current?.debuggee()),
    }),
    dataBreakpointInfo: (args: Dap.DataBreakpointInfoArguments) => dataBreakpointInfo(this.run.machine, args),
    breakpointLocations: async (args: Dap.BreakpointLocationsArguments) =>
      breakpointLocations(await this.current?.debuggee(), this.context.client, args),
    // No error can be got past, so there are no filters to choose from.
    setExceptionBreakpoints: () => ({}),

    continue: () => {
      this.run.resume();
      return { allThreadsContinued: true };
    },
    next: () => this.run.resume('over'),
    stepIn: () => this.run.resume('in'),
    stepOut: () => this.run.resume('out'),
    pause: () => this.run.pause(),
    stepBack: () => this.run.goBack('stepBack'),
    reverseContinue: () => this.run.goBack('reverseContinue'),

    threads: () => ({ threads: [{ id: THREAD_ID, name: 'cart' }] }),
    stackTrace: (args: Dap.StackTraceArguments) => stackTrace(this.run.machine, this.context.client, args),
    scopes: (args: Dap.ScopesArguments) => scopes(this.run.machine, args),
    variables: (args: Dap.VariablesArguments) => variables(this.run.machine, args),
    evaluate: (args: Dap.EvaluateArguments) => evaluate(this.run.machine, args),
    setVariable: (args: Dap.SetVariableArguments) => setVariable(this.run.machine, args),
    writeMemory: (args: Dap.WriteMemoryArguments) => writeMemory(this.run.machine, args),
    readMemory: (args: Dap.ReadMemoryArguments) => readMemory(this.run.machine, args),
    exceptionInfo: () => this.exceptionInfo(),
    source: (args: Dap.SourceArguments) => this.source(args),

    ...({
      'cartwright/seek': ({ frame }) => {
        if (!Number.isInteger(frame) || frame < 0) throw new Error('"frame" must be a whole number, and not negative.');
        return this.run.machine.call('seek', { frame });
      },
      'cartwright/reload': ({ code = true, data = true }) => this.run.reload({ code, data }),
      'cartwright/redraw': () => this.run.machine.call('redraw'),
      'cartwright/pixelHistory': (pixel) => this.run.machine.call('pixelHistory', pixel),
      'cartwright/profile': (range) => this.run.machine.call('profile', range),
      'cartwright/sampleMemory': (query) => sampleMemory(this.run.machine, query),
      'cartwright/ramBreakpoints': async ({ ranges }) => {
        if (ranges) await this.breakOnRam(ranges);
        return { ranges: this.context.breakpoints.ramRanges };
      },
      'cartwright/capture': async (request) => ({
        data: btoa(bytesToString(await this.run.machine.call('capture', request))),
      }),
      'cartwright/recording': async () => {
        const { bytes, wasEdited } = await this.run.machine.call('recording');
        return { text: decodeText(bytes), wasEdited };
      },
    } satisfies {
      [Name in keyof CustomRequests]: (...args: Params<CustomRequests[Name]>) => Promise<Answer<CustomRequests[Name]>>;
    }),
  };

  constructor(
    send: (message: Dap.Response | Dap.Event) => void,
    private readonly environment: Environment,
  ) {
    const client = new Client(send, environment.paths);
    this.context = {
      environment,
      client,
      files: new CartFiles(environment.workspace),
      breakpoints: new Breakpoints(client),
      configured: new Promise((resolve) => (this.markConfigured = resolve)),
    };
  }

  async handle(request: Dap.Request): Promise<void> {
    const { client } = this.context;
    try {
      if (!Object.hasOwn(this.requests, request.command)) {
        throw new Error(`Cartwright's debugger does not support "${request.command}".`);
      }
      const body = await this.requests[request.command]((request.arguments ?? {}) as never);
      client.respond(request, { success: true, body });
    } catch (error) {
      const message = messageOf(error);
      const shown = error instanceof LaunchFailed && this.environment.showFailure !== undefined;
      if (shown) this.environment.showFailure?.(error.failure);
      const details: Dap.Message = { id: 1, format: message, showUser: shown ? false : undefined };
      client.respond(request, { success: false, message, body: { error: details } });
      if (request.command === 'launch' && error instanceof LaunchFailed) await this.current?.end(1);
    }
  }

  /** Stops the cart, and settles when all that it wrote is stored. */
  async dispose(): Promise<void> {
    this.cancelLaunchWait?.();
    await this.current?.end();
  }

  private get run(): CartRun {
    if (!this.current) throw new Error('No cart has been launched.');
    return this.current;
  }

  private initialize(args: Dap.InitializeRequestArguments): Dap.Capabilities {
    this.context.client.configure(args);
    this.cancelLaunchWait = this.environment.clock.after(LAUNCH_WAIT_MS, () => this.inviteConfiguration());
    return CAPABILITIES;
  }

  /** Breakpoints that come after `launch` can be verified in their response. */
  private inviteConfiguration(): void {
    if (!this.cancelLaunchWait) return;
    this.cancelLaunchWait();
    this.cancelLaunchWait = undefined;
    this.context.client.event('initialized');
  }

  private async launch(args: Dap.LaunchRequestArguments): Promise<void> {
    if (this.current) throw new Error('A cart has been launched already.');
    this.current = new CartRun(readLaunch(args, this.environment.paths), this.context);
    await this.current.load().finally(() => this.inviteConfiguration());
  }

  private async breakOnRam(ranges: readonly RamRange[]): Promise<void> {
    const machine = await this.run.debuggee();
    if (!machine) throw new Error('Breaking on a write needs the debugger: start the cart with F5.');
    await requireInRam(machine, ranges);
    await this.context.breakpoints.setOnRam(ranges, machine);
  }

  private exceptionInfo(): Dap.ExceptionInfoResponse['body'] {
    const { crash } = this.run;
    if (!crash) throw new Error('The cart has not stopped at an error.');
    return {
      exceptionId: 'runtime error',
      description: crash.reason,
      breakMode: 'unhandled',
      details: { message: crash.message },
    };
  }

  private async source({ source, sourceReference }: Dap.SourceArguments): Promise<Dap.SourceResponse['body']> {
    const path = this.context.client.pathOf({ sourceReference, ...source });
    if (path === undefined) throw new Error('There is no such source.');
    return { content: await this.context.files.text(path) };
  }
}
