const MOST = 3;
const WINDOW_MS = 3 * 60_000;

/** Keeps what crashes as soon as it starts from being restarted for ever. */
export class Restarts {
  private recent: number[] = [];

  /** Counts a crash at the time `now`, and tells whether to start again. */
  allow(now: number): boolean {
    this.recent = [...this.recent.filter((then) => now - then < WINDOW_MS), now];
    if (this.recent.length <= MOST) return true;
    // Whoever then starts it by hand begins with a clean record.
    this.recent = [];
    return false;
  }
}
