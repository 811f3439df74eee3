import type { Console } from '../../consoles/console';
import { EvaluationError } from '../debuggee';
import type { Debugger } from '../debugger/debugger';
import { BETWEEN_FRAMES } from '../history/moment';
import type { Snapshot } from '../history/snapshot';
import type { Cancel, Clock } from './clock';

/** A machine that is stopped within a call must remember every picture drawn since, so it starts over after these. */
const MOST_PICTURES = 300;

/**
 * Goes on calling the drawing callback of a paused game. Each call follows from the last, on a branch of the run that
 * is never kept: between two of them the machine is as it was paused.
 */
export class PausedDrawing {
  private branch: { readonly snapshot: Snapshot; readonly era: number; readonly pictures: number } | undefined;
  /** Drawing failed in this era, and is tried again after the next edit. */
  private failedEra: number | undefined;
  private cancel: Cancel | undefined;

  constructor(
    private readonly debug: Debugger,
    private readonly screen: Console['screen'],
    private readonly clock: Clock,
    private readonly show: (rgba: Uint8Array) => void,
  ) {}

  get isOn(): boolean {
    return this.cancel !== undefined;
  }

  /** Does nothing on a console that draws only while it plays. */
  start(): void {
    this.stop();
    if (this.debug.machine.internals.drawsWhilePaused) this.drawAfter(0);
  }

  stop(): void {
    this.cancel?.();
    this.cancel = this.branch = this.failedEra = undefined;
  }

  /** Coming back to the branch after the cart's variables have been looked at would cost all of it again. */
  rewind(): void {
    this.branch = undefined;
  }

  /** A slow callback leaves half of the time for the debugger's requests. */
  private drawAfter(workMs: number): void {
    const { clock } = this;
    this.cancel = clock.after(Math.max(1000 / this.debug.machine.frameRate - workMs, workMs), () => {
      const start = clock.now();
      this.draw();
      this.drawAfter(clock.now() - start);
    });
  }

  private draw(): void {
    const { timeline, workbench } = this.debug;
    const { era, phase } = timeline.now;
    if (era === this.failedEra) return;
    const isTooLong = phase !== BETWEEN_FRAMES && (this.branch?.pictures ?? 0) >= MOST_PICTURES;
    const from = this.branch?.era === era && !isTooLong ? this.branch : undefined;
    const rgba = new Uint8Array(this.screen.width * this.screen.height * 4);
    try {
      this.branch = { snapshot: workbench.drawOn(from?.snapshot, rgba), era, pictures: (from?.pictures ?? 0) + 1 };
      this.show(rgba);
    } catch (error) {
      if (!(error instanceof EvaluationError)) throw error;
      this.failedEra = era;
    }
  }
}
