import type { StepKind } from '../debuggee';
import type { Debugger, Stop } from '../debugger/debugger';
import type { Journey } from '../history/timeline';
import type { Input } from '../input';
import { type Cancel, CATCH_UP_MS, type Clock } from './clock';
import { Courier, TURN_MS } from './courier';
import { failureOf } from './failure';
import type { Frontend } from './frontend';
import type { LoadOptions, Seek, Status, StopReason } from './protocol';

interface RunnerContext {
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

/** Runs one machine in real time, and takes it where the debugger or the player wants. */
export class Runner {
  /** Whether the last pause or step of a frame came between two frames, rather than in a long one. */
  wasBetweenFrames = false;
  /** Missing unless the machine is running. */
  private goal: Goal | undefined;
  /** It has crashed or ended, and can only go back. */
  private isOver = false;
  private isTravelling = false;
  private readonly courier: Courier;
  private frameInput: Input | undefined;
  private frameDue = 0;
  private frameWorkMs = 0;
  private cancelTurn: Cancel | undefined;

  constructor(
    readonly debug: Debugger,
    private readonly context: RunnerContext,
  ) {
    this.courier = new Courier(context.clock);
  }

  get isRunning(): boolean {
    return this.goal !== undefined;
  }

  /** Settles when the machine is at a moment that may be looked at. */
  async arrived(): Promise<void> {
    while (this.courier.isBusy) await this.courier.idle;
  }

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
    this.courier.cancel();
    if (this.goal || this.isTravelling) this.stopOnCode('pause');
  }

  stepBack(): void {
    this.travel(this.debug.stepBack(), (stop) => this.arriveAt(stop));
  }

  reverseContinue(): void {
    this.travel(this.debug.reverseContinue(), (stop) => this.arriveAt(stop));
  }

  seek({ frame, isPreview }: Seek): void {
    this.travel(this.debug.seek(frame), () =>
      isPreview ? this.context.frontend.pictureChanged() : this.stopOnCode('seek'),
    );
  }

  /** For a journey that ends where it began. A game that is being played waits for it. */
  async excursion<T>(plan: () => Journey<T>): Promise<T> {
    await this.arrived();
    this.cancelTurn?.();
    try {
      return await new Promise<T>((resolve, reject) =>
        this.courier.send(plan(), resolve, reject, () => reject(new Error('It was cut short.'))),
      );
    } finally {
      if (this.goal) this.takeTurnAfter(0);
    }
  }

  dispose(): void {
    this.halt();
    this.isOver = true;
  }

  private halt(): void {
    this.goal = undefined;
    this.courier.cancel();
    this.cancelTurn?.();
    this.isTravelling = false;
  }

  private travel<T>(journey: Journey<T>, arrive: (outcome: T) => void): void {
    const wasTravelling = this.isTravelling;
    this.halt();
    this.isOver = false;
    this.isTravelling = true;
    this.frameInput = undefined;
    if (!wasTravelling) this.context.statusChanged({ state: 'travelling' });
    this.courier.send(journey, arrive, (error) => this.crash(error));
  }

  private arriveAt(stop: Stop): void {
    if (stop.reason === 'entry') this.stopOnCode('entry');
    else this.stop(stop.reason, stop);
  }

  private go(goal: Goal, step?: StepKind): void {
    if (this.isOver) return;
    this.courier.cancel();
    const wasRunning = this.goal !== undefined;
    this.goal = goal;
    this.isTravelling = false;
    this.debug.step(step);
    if (wasRunning) return;
    this.frameDue = this.context.clock.now();
    this.context.statusChanged({ state: 'running' });
    this.takeTurnAfter(0);
  }

  /** Between two frames no cart code is under way, so a debugger is better served by the next statement. */
  private stopOnCode(reason: StopReason): void {
    this.wasBetweenFrames = this.frameInput === undefined && !this.isTravelling;
    if (this.context.options.debug && !this.debug.machine.debuggee.stack().at(0)?.place) {
      this.go({ kind: 'statement', reason }, 'in');
    } else this.stop(reason);
  }

  private stop(reason: StopReason, { breakpointIds, label }: Partial<Stop> = {}): void {
    this.halt();
    this.debug.step(undefined);
    const place = this.debug.machine.debuggee.stack().at(0)?.place;
    this.context.statusChanged({ state: 'stopped', reason, place, breakpointIds, label });
  }

  private finish(status: Status): void {
    this.dispose();
    this.context.statusChanged(status);
  }

  private crash(error: unknown): void {
    this.finish({ state: 'crashed', failure: failureOf(error, this.context.options.path) });
  }

  private takeTurnAfter(ms: number): void {
    this.cancelTurn?.();
    this.cancelTurn = this.context.clock.after(ms, () => {
      try {
        if (!this.courier.isBusy) this.takeTurn();
      } catch (error) {
        this.crash(error);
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
    const { clock, frontend } = this.context;
    this.frameInput ??= frontend.takeInput();
    const start = clock.now();
    const result = this.debug.run(this.frameInput);
    this.frameWorkMs += clock.now() - start;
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
        this.stop(result.reason === 'step' && 'reason' in goal ? goal.reason : result.reason, result);
        break;
      case 'error':
        this.crash(result.error);
        break;
      case 'ended':
        this.finish({ state: 'ended' });
    }
    return undefined;
  }

  private present(): void {
    const { cpu, frameRate } = this.debug.machine;
    this.context.frontend.framePresented(cpu ?? (this.frameWorkMs * frameRate) / 1000);
    this.frameInput = undefined;
    this.frameWorkMs = 0;
    this.frameDue = Math.max(this.frameDue + 1000 / frameRate, this.context.clock.now() - CATCH_UP_MS);
  }
}
