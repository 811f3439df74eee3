import { census } from './census';
import type { LuaThread } from './thread';
import type { Vm } from './vm';

/** The first count comes this many times sooner, since most heaps are built at the start. */
const HASTE = 8;
/** A growing heap is counted again when, at the same rate, it would be this far past its limit. */
const OVERSHOOT = 1.05;

/** Finds runaway memory by counting the heap now and then, so that running code need keep no account. */
export class MemoryWatch {
  private spent = 0;
  private due: number;
  private lastCount = 0;

  /** `interval` is the budget spent between two counts. A large heap is counted less often, unless it is growing. */
  constructor(
    private readonly vm: Vm,
    private readonly interval: number,
  ) {
    this.due = interval / HASTE;
  }

  spend(budget: number): void {
    this.spent += budget;
  }

  /** To be asked whenever the threads are suspended, but not for the debugger: a replay must count at the same times. */
  isExceeded(threads: readonly LuaThread[]): boolean {
    if (this.spent < this.due) return false;
    const { globals, language } = this.vm;
    const count = census([globals, ...threads], language.maxMemory);
    const rate = Math.max(count - this.lastCount, 0) / this.spent;
    this.due = Math.min(Math.max(this.interval, count / 16), (language.maxMemory * OVERSHOOT - count) / rate);
    this.spent = 0;
    this.lastCount = count;
    return count > language.maxMemory;
  }
}
