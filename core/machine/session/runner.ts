import type { Debugger } from '../debugger/debugger';
import type { StepKind } from '../debuggee';
import type { Input } from '../input';
import type { Cancel, Clock } from './clock';
import { failureOf } from './failure';
import type { Frontend } from './frontend';
import type { LoadOptions, Status, StopReason } from './protocol';

/** How long the machine may keep its thread from answering messages. */
const TURN_MS = 20;
/** Lateness up to this is made up for; beyond it the game slows down rather than race afterwards. */
const CATCH_UP_MS = 100;

export interface RunnerContext {
  readonly clock: Clock;
  readonly frontend: Frontend;
  readonly options: LoadOptions;
  /** Settles when what the machine is waiting for has come. */
  fetched(): Promise<void>;
  statusChanged(status: Status): void;
}

/** What the machine is running towards. */
type Goal =
  | { readonly kind: 'play' }
  | { readonly kind: 'frameEnd' }
  | { readonly kind: 'step'; readonly reason: StopReason }
  /** The next statement, or wherever the machine is if none comes at once. */
  | { readonly kind: 'statement'; readonly reason: StopReason };

/** Runs one machine in real time, and stops it where the debugger or the player wants. */
export class Runner {
  /** Missing unless the machine is running. */
  private goal: Goal | undefined;
  private finished = false;
  private frameInput: Input | undefined;
  private frameDue = 0;
  private cancelTurn: Cancel | undefined;

  constructor(
    readonly debug: Debugger,
    private readonly context: RunnerContext,
  ) {}

  start(stopOnEntry: boolean): void {
    if (stopOnEntry && this.context.options.debug) this.go({ kind: 'statement', reason: 'entry' }, 'in');
    else this.resume();
  }

  resume(): void {
    this.go({ kind: 'play' });
  }

  step(kind: StepKind): void {
    this.go({ kind: 'step', reason: 'step' }, kind);
  }

  stepFrame(): void {
    this.go({ kind: 'frameEnd' });
  }

  pause(): void {
    if (this.goal) this.stopOnCode('pause');
  }

  dispose(): void {
    this.finished = true;
    this.goal = undefined;
    this.cancelTurn?.();
  }

  private go(goal: Goal, step?: StepKind): void {
    if (this.finished) return;
    const wasRunning = this.goal !== undefined;
    this.goal = goal;
    this.debug.step(step);
    if (wasRunning) return;
    this.frameDue = this.context.clock.now();
    this.context.statusChanged({ state: 'running' });
    this.takeTurnAfter(0);
  }

  /** Between two frames no cart code is under way, so a debugger is better served by the next statement. */
  private stopOnCode(reason: StopReason): void {
    if (this.context.options.debug && !this.debug.machine.debuggee.stack().at(0)?.place) {
      this.go({ kind: 'statement', reason }, 'in');
    } else this.stop(reason);
  }

  private stop(reason: StopReason): void {
    this.goal = undefined;
    this.cancelTurn?.();
    this.debug.step(undefined);
    this.context.statusChanged({ state: 'stopped', reason, place: this.debug.machine.debuggee.stack().at(0)?.place });
  }

  private finish(status: Status): void {
    this.dispose();
    this.context.statusChanged(status);
  }

  private takeTurnAfter(ms: number): void {
    this.cancelTurn?.();
    this.cancelTurn = this.context.clock.after(ms, () => {
      try {
        this.takeTurn();
      } catch (error) {
        this.finish({ state: 'crashed', failure: failureOf(error, this.context.options.path) });
      }
    });
  }

  private takeTurn(): void {
    const { clock } = this.context;
    const turnEnd = clock.now() + TURN_MS;
    while (this.goal) {
      if (this.advance(this.goal) === 'waiting') {
        return void this.context.fetched().then(() => this.goal && this.takeTurnAfter(0));
      }
      const now = clock.now();
      if (this.goal && (now < this.frameDue || now >= turnEnd)) {
        return this.takeTurnAfter(Math.max(0, Math.ceil(this.frameDue - now)));
      }
    }
  }

  private advance(goal: Goal): 'waiting' | undefined {
    this.frameInput ??= this.context.frontend.takeInput();
    const result = this.debug.run(this.frameInput);
    switch (result.kind) {
      case 'waiting':
        return 'waiting';
      case 'frame':
        this.present();
        if (goal.kind === 'frameEnd') this.stopOnCode('frame');
        else if (goal.kind === 'statement') this.stop(goal.reason);
        break;
      case 'busy':
        if (goal.kind === 'statement') this.stop(goal.reason);
        break;
      case 'stopped':
        this.stop(result.reason !== 'step' ? 'breakpoint' : 'reason' in goal ? goal.reason : 'step');
        break;
      case 'error':
        this.finish({ state: 'crashed', failure: failureOf(result.error, this.context.options.path) });
        break;
      case 'ended':
        this.finish({ state: 'ended' });
    }
    return undefined;
  }

  private present(): void {
    this.frameInput = undefined;
    this.context.frontend.framePresented();
    this.frameDue = Math.max(
      this.frameDue + 1000 / this.debug.machine.frameRate,
      this.context.clock.now() - CATCH_UP_MS,
    );
  }
}
