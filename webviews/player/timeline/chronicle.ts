import type { Timeline } from '../../../core/machine/history/timeline';
import { LoadLog, type Peaks } from './load-log';

/** A run as the timeline shows it. A position is a count of frames presented. */
export interface Overview {
  readonly first: number;
  readonly frame: number;
  /** Past `frame` if there is a future to replay. */
  readonly last: number;
  readonly frameRate: number;
  readonly peaks: Peaks;
}

const MOST_BARS = 400;

/** Keeps the loads of a run's frames in step with its history, in the worker. */
export class Chronicle {
  private readonly loads = new LoadLog();

  constructor(private readonly timeline: Timeline) {}

  framePresented(load: number): void {
    this.catchUp();
    this.loads.set(this.timeline.machine.frame - 1, load);
  }

  overview(): Overview {
    this.catchUp();
    const { inputs, keyframes, machine } = this.timeline;
    const { frame, frameRate } = machine;
    const first = keyframes.first.moment.frame;
    // A frame takes its input as it begins, but is no place to go to until it has been presented.
    const last = inputs.length === this.loads.length + 1 ? this.loads.length : inputs.length;
    return { first, frame, last, frameRate, peaks: this.loads.peaks(first, last, MOST_BARS) };
  }

  /** Forgets a future that was dropped, and makes room for frames of a recording that were jumped over. */
  private catchUp(): void {
    const { inputs, machine } = this.timeline;
    if (inputs.length < this.loads.length || machine.frame > this.loads.length) this.loads.resize(machine.frame);
  }
}
