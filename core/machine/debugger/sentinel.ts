import type { Location } from '../debuggee';
import type { Listener } from '../history/timeline';
import type { Breakpoint } from './breakpoint';
import type { CodeBreakpoints } from './code-breakpoints';
import type { DataBreakpoints } from './data-breakpoints';

/** A breakpoint that was reached. Its condition has yet to be looked at. */
export interface Hit {
  readonly breakpoint: Breakpoint;
  /** For a data breakpoint, what changed. */
  readonly label?: string;
}

/** Stops the machine at every breakpoint, and where a step ends. */
export class Sentinel implements Listener {
  hits: readonly Hit[] = [];
  endedStep = false;
  /** Whether the step under way has reached a statement that it may end at. */
  step: ((depth: number) => boolean) | undefined;
  /** What changed before the frame's first statement was the console's doing. */
  private isFresh = false;

  constructor(
    private readonly code: CodeBreakpoints,
    private readonly data: DataBreakpoints,
    /** False for a breakpoint that can be seen not to apply without stopping. */
    private readonly mayApply: (breakpoint: Breakpoint) => boolean,
  ) {}

  get askAt(): number {
    return this.step || (this.isFresh && this.isWatching) ? 0 : Infinity;
  }

  get isWatching(): boolean {
    return !this.data.isEmpty;
  }

  afresh(): void {
    this.isFresh = true;
  }

  beforeStatement(location: Location, depth: number): boolean {
    this.overlookIfFresh();
    // Reaching the console's own code counts as having left the function, and the step ends at the cart's next.
    const hasArrived = this.step?.(depth) === true;
    if (hasArrived) this.step = () => true;
    this.endedStep = hasArrived && !location.isHidden;
    this.hits =
      this.code
        .at(location)
        ?.filter(this.mayApply)
        .map((breakpoint) => ({ breakpoint })) ?? [];
    return this.endedStep || this.hits.length > 0;
  }

  afterWrite(_depth: number, isCall: boolean): boolean {
    if (isCall) this.overlookIfFresh();
    const hits = this.data.hits(isCall);
    if (!hits) return false;
    this.hits = hits;
    this.endedStep = false;
    return true;
  }

  private overlookIfFresh(): void {
    if (this.isFresh) this.data.overlook();
    this.isFresh = false;
  }
}
