import type { Journey } from '../history/timeline';
import type { Cancel, Clock } from './clock';

/** How long the machine may keep its thread from answering messages. */
export const TURN_MS = 20;

/** Carries out one journey at a time, in turns. */
export class Courier {
  /** Settles when no journey is under way. */
  idle: Promise<void> = Promise.resolve();
  private abandon: Cancel | undefined;

  constructor(private readonly clock: Clock) {}

  get isBusy(): boolean {
    return this.abandon !== undefined;
  }

  /** `arrive` is called in the same task as the journey's last step, so nothing can come between. */
  send<T>(
    journey: Journey<T>,
    arrive: (outcome: T) => void,
    fail: (error: unknown) => void,
    abandoned?: () => void,
  ): void {
    this.cancel();
    let settle = (): void => {};
    this.idle = new Promise((resolve) => (settle = resolve));
    const end = (then?: () => void): void => {
      this.abandon = undefined;
      then?.();
      settle();
    };
    const takeTurn = (): void => {
      try {
        for (const turnEnd = this.clock.now() + TURN_MS; this.clock.now() < turnEnd;) {
          const step = journey.next();
          if (step.done) return end(() => arrive(step.value));
        }
        cancelTurn = this.clock.after(0, takeTurn);
      } catch (error) {
        end(() => fail(error));
      }
    };
    let cancelTurn = this.clock.after(0, takeTurn);
    this.abandon = () => {
      cancelTurn();
      journey.return(undefined as T);
      end(abandoned);
    };
  }

  cancel(): void {
    this.abandon?.();
  }
}
