import { setImmediate } from 'node:timers/promises';
import type { Cancel, Clock } from '../../core/machine/session/clock';

/** Work takes the time that it really takes, but a wait is skipped. */
export class HurriedClock implements Clock {
  private offset = -performance.now();
  private readonly timers = new Set<{ readonly due: number; readonly callback: () => void }>();

  now(): number {
    return performance.now() + this.offset;
  }

  date(): Date {
    return new Date(this.now());
  }

  after(ms: number, callback: () => void): Cancel {
    const timer = { due: this.now() + ms, callback };
    this.timers.add(timer);
    return () => void this.timers.delete(timer);
  }

  /** For the measuring itself, which takes no time. */
  aside<T>(job: (now: number) => T): T {
    const now = this.now();
    const result = job(now);
    this.offset = now - performance.now();
    return result;
  }

  async runUntil(end: number): Promise<void> {
    while (this.now() < end && this.timers.size > 0) {
      const next = [...this.timers].reduce((soonest, timer) => (timer.due < soonest.due ? timer : soonest));
      this.timers.delete(next);
      this.offset += Math.max(0, next.due - this.now());
      next.callback();
      await setImmediate();
    }
  }
}
