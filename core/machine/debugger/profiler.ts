import type { Place } from '../../cart/problem';
import type { Location, Routine } from '../debuggee';
import type { Journey, Listener, Timeline } from '../history/timeline';
import { aside } from './aside';

export interface LineCost {
  readonly file: string;
  readonly line: number;
  /** Spent on the line itself, built-ins included. */
  readonly cost: number;
  /** Statements begun on it. */
  readonly hits: number;
}

/** A function as it was called along one path. */
export interface ProfileNode {
  readonly name: string;
  readonly place: Place;
  readonly lines: readonly LineCost[];
  readonly children: readonly ProfileNode[];
}

export interface Profile {
  /** What costs are counted in: the console's own cycles where it has them, or else time on this computer. */
  readonly unit: 'cycles' | 'milliseconds';
  /** What the console allows one frame. */
  readonly frameBudget: number;
  readonly frameRate: number;
  /** Counted from 1, both included. */
  readonly firstFrame: number;
  readonly lastFrame: number;
  /** The functions that the console called. */
  readonly roots: readonly ProfileNode[];
}

/** Deeper calls are counted with their caller at this depth, so that recursion does not make the tree endless. */
const DEEPEST = 64;

interface Tally {
  cost: number;
  hits: number;
}

class Call {
  readonly children = new Map<Routine, Call>();
  readonly tallies = new Map<Location, Tally>();

  childFor(routine: Routine): Call {
    return this.children.get(routine) ?? (this.children.set(routine, new Call()).get(routine) as Call);
  }

  tallyFor(location: Location): Tally {
    return this.tallies.get(location) ?? (this.tallies.set(location, { cost: 0, hits: 0 }).get(location) as Tally);
  }

  get nodes(): ProfileNode[] {
    return Array.from(this.children, ([{ name, place }, call]) => ({
      name,
      place,
      lines: call.lines,
      children: call.nodes,
    }));
  }

  private get lines(): LineCost[] {
    const lines = new Map<string, LineCost>();
    for (const [{ place }, { cost, hits }] of this.tallies) {
      const key = `${place.line} ${place.file}`;
      const known = lines.get(key) ?? { cost: 0, hits: 0 };
      lines.set(key, { file: place.file, line: place.line, cost: known.cost + cost, hits: known.hits + hits });
    }
    return [...lines.values()];
  }
}

/** Follows calls by the depths that statements are reported at, and bills each stretch to the statement it lay in. */
class Accountant implements Listener {
  readonly askAt = 0;
  readonly isWatching = true;
  readonly root = new Call();
  private readonly stack: { depth: number; routine: Routine; call: Call; tally: Tally }[] = [];
  private last = 0;

  constructor(private readonly meter: () => number) {}

  /** Time between two slices is not the cart's. */
  resume(): void {
    this.last = this.meter();
  }

  bill(): void {
    const now = this.meter();
    const top = this.stack.at(-1);
    if (top) top.tally.cost += now - this.last;
    this.last = now;
  }

  beforeStatement(location: Location, depth: number): boolean {
    const { stack } = this;
    const { routine } = location;
    this.afterWrite(depth);
    if (stack.at(-1)?.depth === depth && stack.at(-1)?.routine !== routine) stack.pop();
    if (location.isHidden) return false;

    const top = stack.at(-1);
    const call =
      top && (top.depth === depth || stack.length > DEEPEST) ? top.call : (top?.call ?? this.root).childFor(routine);
    const tally = call.tallyFor(location);
    tally.hits++;
    if (top?.depth === depth) top.tally = tally;
    else stack.push({ depth, routine, call, tally });
    return false;
  }

  afterWrite(depth: number): boolean {
    this.bill();
    while ((this.stack.at(-1)?.depth ?? 0) > depth) this.stack.pop();
    return false;
  }
}

/** Where the second before a frame begins, leaving out the frames of earlier code, whose lines may have moved since. */
export function startOfLastSecond({ machine, code }: Timeline, last: number): number {
  if (last < code.firstFrame && last === machine.frame) {
    throw new Error('No frame has been played since the code was reloaded.');
  }
  return Math.max(last < code.firstFrame ? 1 : code.firstFrame, last - machine.frameRate + 1);
}

/** Replays frames that have been played, counted from 1, so that playing itself is never slowed. */
export function profile(timeline: Timeline, first: number, last: number, clock: () => number): Journey<Profile> {
  const { machine, keyframes } = timeline;
  const { internals } = machine;
  const lastFrame = Math.min(last, timeline.inputs.length);
  if (!Number.isInteger(first) || !Number.isInteger(last) || first < 1 || first > lastFrame) {
    throw new Error(`Frames ${first} to ${last} cannot be profiled: ${timeline.inputs.length} have been played.`);
  }
  const start = keyframes.startOfFrame(first - 1);
  return aside(timeline, start, function* () {
    const accountant = new Accountant(() => internals.cycles?.spent ?? clock());
    const frames = timeline.replay(keyframes.startOfFrame(lastFrame), accountant);
    for (accountant.resume(); !frames.next().done; accountant.resume()) {
      if (internals.cycles) accountant.bill();
      yield;
    }
    const [{ cycles }, { frameRate }] = [internals, machine];
    const scale = cycles
      ? ({ unit: 'cycles', frameBudget: cycles.perFrame } as const)
      : ({ unit: 'milliseconds', frameBudget: 1000 / frameRate } as const);
    return { ...scale, frameRate, firstFrame: start.frame + 1, lastFrame, roots: accountant.root.nodes };
  });
}
