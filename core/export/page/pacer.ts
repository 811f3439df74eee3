import type { Input } from '../../machine/input';
import type { Machine } from '../../machine/machine';
import { type Cancel, CATCH_UP_MS, type Clock } from '../../machine/session/clock';
import { TURN_MS } from '../../machine/session/courier';

interface Audience {
  takeInput(): Input;
  framePresented(): void;
  /** The last frame has been shown, or something was thrown. */
  finished(error?: unknown): void;
}

/** Runs a machine in real time, with no history and no debugger. */
export class Pacer {
  private input: Input | undefined;
  private frameDue = 0;
  private cancelTurn: Cancel | undefined;
  private isOver = false;

  constructor(
    private readonly machine: Machine,
    private readonly clock: Clock,
    private readonly audience: Audience,
    private readonly lastFrame = Infinity,
  ) {}

  resume(): void {
    if (this.cancelTurn || this.isOver) return;
    this.frameDue = this.clock.now();
    this.takeTurnWhenDue();
  }

  pause(): void {
    this.cancelTurn?.();
    this.cancelTurn = undefined;
  }

  private takeTurnWhenDue(): void {
    const { clock } = this;
    this.cancelTurn = clock.after(Math.max(0, Math.ceil(this.frameDue - clock.now())), () => {
      const turnEnd = clock.now() + TURN_MS;
      try {
        do this.advance();
        while (!this.isOver && this.frameDue <= clock.now() && clock.now() < turnEnd);
      } catch (error) {
        this.finish(error);
      }
      if (!this.isOver) this.takeTurnWhenDue();
    });
  }

  private advance(): void {
    const { machine, audience } = this;
    const result = machine.run((this.input ??= audience.takeInput()));
    if (result.kind === 'error') return this.finish(result.error);
    if (result.kind === 'ended') return this.finish();
    if (result.kind !== 'frame') return;
    this.input = undefined;
    this.frameDue = Math.max(this.frameDue + 1000 / machine.frameRate, this.clock.now() - CATCH_UP_MS);
    audience.framePresented();
    if (machine.frame >= this.lastFrame) this.finish();
  }

  private finish(error?: unknown): void {
    this.isOver = true;
    this.audience.finished(error);
  }
}
