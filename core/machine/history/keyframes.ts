import { BETWEEN_FRAMES, compare, type Moment } from './moment';
import type { Snapshot } from './snapshot';

export interface Keyframe {
  readonly moment: Moment;
  readonly snapshot: Snapshot;
  /** The first of its era. No replay leads to it, so it goes only with all that came before. */
  readonly beginsEra: boolean;
}

/** Frames between two keyframes, where there is room. */
const SPACING = 30;
/** A larger heap is copied less often, so that copying stays a small share of the time. */
const OBJECTS_PER_FRAME = 80;

/** The snapshots of a run in order, thinned out to fit in a number of bytes. */
export class Keyframes {
  bytes = 0;
  private list: Keyframe[] = [];

  constructor(private readonly limit: number) {}

  get first(): Keyframe {
    return this.list[0];
  }

  atOrBefore(moment: Moment): Keyframe {
    return this.list.findLast((keyframe) => compare(keyframe.moment, moment) <= 0) ?? this.first;
  }

  before(moment: Moment): Keyframe | undefined {
    return this.list.findLast((keyframe) => compare(keyframe.moment, moment) < 0);
  }

  startOfEra(era: number): Keyframe | undefined {
    return this.list.findLast((keyframe) => keyframe.beginsEra && keyframe.moment.era === era);
  }

  /** The moment at which a frame began, or the earliest that is still known. */
  startOfFrame(frame: number): Moment {
    const { era } = (this.list.findLast(({ moment }) => moment.frame < frame) ?? this.first).moment;
    const start = { era, frame, steps: 0, phase: BETWEEN_FRAMES };
    return compare(start, this.first.moment) < 0 ? this.first.moment : start;
  }

  isDue(now: Moment): boolean {
    const { moment, snapshot } = this.atOrBefore(now);
    return now.frame - moment.frame >= Math.max(SPACING, snapshot.objectCount / OBJECTS_PER_FRAME);
  }

  add(keyframe: Keyframe): void {
    const { list } = this;
    list.splice(list.findLastIndex(({ moment }) => compare(moment, keyframe.moment) <= 0) + 1, 0, keyframe);
    this.bytes += keyframe.snapshot.hold();
    while (this.bytes > this.limit && list[0] !== keyframe) this.remove(this.leastNeeded(keyframe));
  }

  dropAfter(moment: Moment): void {
    while (this.list.length > 1 && compare(this.list[this.list.length - 1].moment, moment) > 0)
      this.remove(this.list.length - 1);
  }

  /** The one that leaves the smallest gap for its distance from the present, or else the oldest. */
  private leastNeeded(present: Keyframe): number {
    const { list } = this;
    let [chosen, least] = [0, Infinity];
    for (let i = 1; i < list.length; i++) {
      if (list[i].beginsEra || list[i] === present) continue;
      const gap = (list.at(i + 1) ?? list[i]).moment.frame - list[i - 1].moment.frame;
      const need = gap / (Math.abs(list[i].moment.frame - present.moment.frame) + 1);
      if (need < least) [chosen, least] = [i, need];
    }
    return chosen;
  }

  private remove(index: number): void {
    this.bytes -= this.list.splice(index, 1)[0].snapshot.release();
  }
}
