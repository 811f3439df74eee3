export type Cancel = () => void;

/** Lateness up to this is made up for; beyond it the game slows down rather than race afterwards. */
export const CATCH_UP_MS = 100;

/** Time, handed in so that core needs no host and tests need no waiting. */
export interface Clock {
  /** Milliseconds that never run backwards. */
  now(): number;
  date(): Date;
  /** Calls back in a later task, even after 0 ms. */
  after(ms: number, callback: () => void): Cancel;
}

interface Timers {
  readonly performance: { now(): number };
  setTimeout(callback: () => void, ms: number): unknown;
  clearTimeout(timer: never): void;
}

/** The real time of a page, a worker or Node: pass `globalThis`. */
export function clockOf(timers: Timers): Clock {
  return {
    now: () => timers.performance.now(),
    date: () => new Date(),
    after(ms, callback) {
      const timer = timers.setTimeout(callback, ms);
      return () => timers.clearTimeout(timer as never);
    },
  };
}
