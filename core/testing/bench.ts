import type { Screens } from './screens';

/** An assertion did not hold, or a testing function was misused. */
export class TestFailure extends Error {}

/** What a test has asked for and found so far. It is part of the machine's state, and goes back in time with it. */
export class Bench {
  /** By player, the buttons that are down. */
  held: readonly number[] = [];
  /** The frames that are to pass before the test goes on. It begins after the cart's first. */
  readonly plan: { readonly buttons: readonly number[]; frames: number }[] = [{ buttons: [], frames: 1 }];
  isGamesTurn = true;
  hasCartEnded = false;
  failure: string | undefined = undefined;

  constructor(
    readonly buttonNames: readonly string[],
    readonly screens: Screens,
  ) {}

  play(buttons: readonly number[], frames: number): void {
    if (frames === 0) return;
    if (this.hasCartEnded) throw new TestFailure('the cart has ended, so no more frames can pass');
    this.plan.push({ buttons, frames });
  }

  /** Runs a testing function, and keeps a failure where no `pcall`, coroutine or `catch` can swallow it. */
  attempt(job: () => void): void {
    try {
      job();
    } catch (error) {
      if (!(error instanceof TestFailure)) throw error;
      this.failure = error.message;
    }
  }
}
