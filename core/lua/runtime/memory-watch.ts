import { census } from './census';
import type { LuaThread } from './thread';
import type { Vm } from './vm';

/** Finds runaway memory by counting the heap now and then, which costs running code nothing. */
export class MemoryWatch {
  private spent = 0;
  private lastCount = 0;
  /** The first counts come sooner, since most heaps are built at the start. */
  private haste = 8;

  /** `interval` is the least budget spent between two counts. A larger heap is counted less often. */
  constructor(
    private readonly vm: Vm,
    private readonly interval: number,
  ) {}

  /** To be asked whenever the threads are suspended, with the budget that they have used since. */
  isExceeded(used: number, threads: readonly LuaThread[]): boolean {
    this.spent += used;
    if (this.spent < Math.max(this.interval / this.haste, this.lastCount / 16)) return false;
    this.spent = 0;
    this.haste = Math.max(this.haste - 1, 1);
    this.lastCount = census([this.vm.globals, ...threads], this.vm.language.maxMemory);
    return this.lastCount > this.vm.language.maxMemory;
  }
}
