import type { Place } from '../../cart/problem';
import { HIT_CONDITION_HELP, parseHitCondition } from './hit-condition';

/** What every kind of breakpoint can be given. */
export interface BreakpointOptions {
  /** By which it is reported. */
  readonly id?: number;
  readonly condition?: string;
  readonly hitCondition?: string;
  /** Logs this in place of stopping, with each `{expression}` filled in. */
  readonly logMessage?: string;
}

export interface SourceBreakpoint extends BreakpointOptions {
  readonly line: number;
  readonly column?: number;
}

export interface FunctionBreakpoint extends BreakpointOptions {
  /** In full, or without its table: `hero.update`, `hero:update` or `update`. */
  readonly name: string;
}

export interface DataBreakpoint extends BreakpointOptions {
  /** From `DataBreakpoints.idOf`, or `ramId`. */
  readonly dataId: string;
}

/** How a breakpoint that was asked for turned out. */
export interface BreakpointState {
  readonly id: number;
  readonly isBound: boolean;
  /** Where it will stop. */
  readonly place?: Place;
  /** Why it will not. */
  readonly message?: string;
}

export class Breakpoint<Spec extends BreakpointOptions = BreakpointOptions> {
  readonly id: number;
  private readonly counts: ((hit: number) => boolean) | undefined;
  private hits = 0;

  constructor(readonly spec: Spec) {
    this.id = spec.id ?? 0;
    this.counts = spec.hitCondition?.trim() ? parseHitCondition(spec.hitCondition) : () => true;
  }

  /** Counts a hit whose condition held, and says whether the hit count lets it through. */
  takeHit(): boolean {
    return this.counts?.(++this.hits) === true;
  }

  /** `missing` says what there was nothing to bind to. */
  state(found: { readonly place?: Place } | undefined, missing: string): BreakpointState {
    if (!this.counts) return { id: this.id, isBound: false, message: HIT_CONDITION_HELP };
    return found
      ? { id: this.id, isBound: true, place: found.place }
      : { id: this.id, isBound: false, message: missing };
  }
}
