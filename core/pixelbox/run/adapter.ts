import type { DebugProtocol as Dap } from '@vscode/debugprotocol';
import { Client } from '../../debug/client';
import type { ClientPaths } from '../../debug/environment';
import { messageOf } from '../../machine/session/channel';
import { GameRun, type RunHost, THREAD_ID } from './game-run';
import type { Command } from './protocol';

const NO_BREAKPOINTS = 'The player does not stop a Pixelbox game on breakpoints. Use "Cartwright: Debug in Browser".';

interface ProjectEnvironment extends RunHost {
  readonly root: string;
  readonly paths: ClientPaths;
  readonly stopOnEntry: boolean;
  /** The player answers with `ready`, and that starts the first build. */
  openPlayer(): void;
}

/** The Debug Adapter Protocol for a Pixelbox game in the player, where the smallest step is a frame. */
export class ProjectAdapter {
  readonly run: GameRun;
  private readonly client: Client;
  private isEnded = false;

  private readonly requests: Record<string, (args: never) => unknown> = {
    initialize: (args: Dap.InitializeRequestArguments): Dap.Capabilities => {
      this.client.configure(args);
      return { supportsRestartRequest: true, supportsTerminateRequest: true };
    },
    launch: () => {
      this.client.event('initialized');
      this.environment.openPlayer();
    },
    restart: () => void this.run.load('restart'),
    terminate: () => this.end(),
    disconnect: () => this.end(),

    setBreakpoints: ({ breakpoints = [] }: Dap.SetBreakpointsArguments) => ({
      breakpoints: breakpoints.map(() => ({ verified: false, message: NO_BREAKPOINTS })),
    }),
    setExceptionBreakpoints: () => ({}),

    pause: () => this.command('pause'),
    continue: () => this.command('resume'),
    next: () => this.command('stepFrame'),
    stepIn: () => this.command('stepFrame'),
    stepOut: () => this.command('stepFrame'),

    threads: () => ({ threads: [{ id: THREAD_ID, name: 'game' }] }),
    // Between two frames no call is under way.
    stackTrace: () => ({ stackFrames: [], totalFrames: 0 }),
    evaluate: async ({ expression }: Dap.EvaluateArguments) => ({
      result: await this.run.evaluate(expression),
      variablesReference: 0,
    }),
  };

  constructor(
    send: (message: Dap.Response | Dap.Event) => void,
    private readonly environment: ProjectEnvironment,
  ) {
    this.client = new Client(send, environment.paths);
    this.run = new GameRun(environment.root, environment, this.client, environment.stopOnEntry);
  }

  async handle(request: Dap.Request): Promise<void> {
    try {
      if (!Object.hasOwn(this.requests, request.command)) {
        throw new Error(`A Pixelbox game does not support "${request.command}".`);
      }
      const body = await this.requests[request.command]((request.arguments ?? {}) as never);
      this.client.respond(request, { success: true, body });
    } catch (error) {
      this.client.respond(request, { success: false, message: messageOf(error) });
    }
  }

  end(): void {
    if (this.isEnded) return;
    this.isEnded = true;
    this.run.end();
    this.client.event('terminated');
  }

  private command(command: Command): object {
    this.environment.toPlayer({ kind: 'command', command });
    return {};
  }
}
