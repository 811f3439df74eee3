import type { Cancel, Clock } from '../../machine/session/clock';

export const FRAME_MS = 1000 / 60;

interface Timer {
  due: number;
  readonly period?: number;
  readonly callback: () => void;
  cancel?: Cancel;
}

/** A page's time, timers and animation frames, which can stand still and go on by one frame. */
export class GameTime {
  /** How many times the game's frame callbacks have run. */
  frame = 0;
  private lastId = 0;
  private readonly timers = new Map<number, Timer>();
  private readonly frameCallbacks = new Map<number, (time: number) => void>();
  /** How far the game's time is behind the real one. */
  private lag = 0;
  private frozenAt: number | undefined;

  /** `report` gets what a callback throws. */
  constructor(
    private readonly clock: Pick<Clock, 'now' | 'after'>,
    private readonly report: (error: unknown) => void,
  ) {}

  get isPaused(): boolean {
    return this.frozenAt !== undefined;
  }

  get wantsFrame(): boolean {
    return this.frameCallbacks.size > 0;
  }

  now(): number {
    return this.frozenAt ?? this.clock.now() - this.lag;
  }

  setTimer(callback: () => void, ms: number, repeats: boolean): number {
    const delay = ms > 0 ? ms : 0;
    const id = ++this.lastId;
    this.timers.set(id, { due: this.now() + delay, period: repeats ? delay : undefined, callback });
    this.arm(id);
    return id;
  }

  clearTimer(id: number): void {
    this.timers.get(id)?.cancel?.();
    this.timers.delete(id);
  }

  requestFrame(callback: (time: number) => void): number {
    this.frameCallbacks.set(++this.lastId, callback);
    return this.lastId;
  }

  cancelFrame(id: number): void {
    this.frameCallbacks.delete(id);
  }

  /** To be called for each picture of the display. */
  tick(): void {
    if (!this.isPaused) this.runFrame();
  }

  pause(): void {
    this.frozenAt = this.now();
    for (const { cancel } of this.timers.values()) cancel?.();
  }

  resume(): void {
    if (this.frozenAt === undefined) return;
    this.lag = this.clock.now() - this.frozenAt;
    this.frozenAt = undefined;
    for (const id of this.timers.keys()) this.arm(id);
  }

  /** Pauses, and lets one frame's time pass. */
  step(): void {
    this.pause();
    const now = (this.frozenAt = this.now() + FRAME_MS);
    const due = [...this.timers].filter(([, timer]) => timer.due <= now).sort(([, a], [, b]) => a.due - b.due);
    for (const [id] of due) this.fire(id);
    this.runFrame();
  }

  private arm(id: number): void {
    const timer = this.timers.get(id);
    if (timer && !this.isPaused)
      timer.cancel = this.clock.after(Math.ceil(timer.due - this.now()), () => this.fire(id));
  }

  private fire(id: number): void {
    const timer = this.timers.get(id);
    if (!timer) return;
    if (timer.period === undefined) this.timers.delete(id);
    else timer.due = Math.max(timer.due + timer.period, this.now());
    this.guarded(timer.callback);
    this.arm(id);
  }

  private runFrame(): void {
    if (!this.wantsFrame) return;
    const time = this.now();
    this.frame++;
    for (const [id, callback] of [...this.frameCallbacks]) {
      // An earlier callback may have cancelled this one.
      if (this.frameCallbacks.delete(id)) this.guarded(() => callback(time));
    }
  }

  private guarded(job: () => void): void {
    try {
      job();
    } catch (error) {
      this.report(error);
    }
  }
}
