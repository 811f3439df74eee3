import { EvaluationError, type StepKind } from '../debuggee';
import { type Journey, Timeline } from '../history/timeline';
import type { Host } from '../host';
import type { Input } from '../input';
import type { Machine, RunResult } from '../machine';
import type { Breakpoint } from './breakpoint';
import { CodeBreakpoints } from './code-breakpoints';
import { DataBreakpoints } from './data-breakpoints';
import { searchBackwards, statementsUpTo } from './reverse';
import { type Hit, Sentinel } from './sentinel';
import { Workbench } from './workbench';

const DEFAULT_HISTORY_BYTES = 256 * 1024 * 1024;

interface DebuggerOptions {
  readonly host: Host;
  /** How much memory snapshots may take. */
  readonly historyBytes?: number;
  /** Takes a logpoint's message, or the reason that a breakpoint's condition failed. */
  log?(message: string, breakpoint: Breakpoint): void;
}

export interface Stop {
  readonly kind: 'stopped';
  /** `entry` is the start of history. */
  readonly reason: 'step' | 'breakpoint' | 'function breakpoint' | 'data breakpoint' | 'entry';
  readonly breakpointIds: readonly number[];
  /** For a data breakpoint, what changed. */
  readonly label?: string;
}

type DebugResult = Exclude<RunResult, { kind: 'stopped' }> | Stop;

const STEPPED: Stop = { kind: 'stopped', reason: 'step', breakpointIds: [] };
const AT_START: Stop = { kind: 'stopped', reason: 'entry', breakpointIds: [] };

/** A machine with breakpoints and a past, whatever its console and language. Nothing else may run the machine. */
export class Debugger {
  readonly timeline: Timeline;
  readonly machine: Machine;
  readonly breakpoints = new CodeBreakpoints();
  readonly dataBreakpoints: DataBreakpoints;
  readonly workbench: Workbench;
  private readonly sentinel: Sentinel;

  /** `create` must give the machine the host that it is given. */
  constructor(
    create: (host: Host) => Machine,
    private readonly options: DebuggerOptions,
  ) {
    const limit = options.historyBytes ?? DEFAULT_HISTORY_BYTES;
    this.timeline = new Timeline(create, options.host, limit, (code) => this.breakpoints.add(code));
    this.machine = this.timeline.machine;
    this.dataBreakpoints = new DataBreakpoints(this.machine.ram);
    this.sentinel = this.newSentinel();
    this.workbench = new Workbench(this.timeline, () => this.dataBreakpoints.overlook());
  }

  /** Makes `run` stop after one step; `in` stops at the very next statement. Nothing cancels a pending step. */
  step(kind: StepKind | undefined): void {
    this.sentinel.step = kind && this.machine.debuggee.stepFrom(kind);
  }

  /** As `Machine.run`. A breakpoint that turns out not to apply only ends the slice. */
  run(input: Input): DebugResult {
    const { sentinel } = this;
    const result = this.timeline.advance(input, sentinel);
    if (result.kind !== 'stopped') return result;
    const stopping = sentinel.hits.filter(
      ({ breakpoint }) => this.holds(breakpoint) && breakpoint.takeHit() && !this.logs(breakpoint),
    );
    if (stopping.length === 0 && !sentinel.endedStep) return { kind: 'busy' };
    sentinel.step = undefined;
    return stopping.length > 0 ? this.stopFor(stopping) : STEPPED;
  }

  /** To the statement before, passing over calls. */
  *stepBack(): Journey<Stop> {
    const wasFound = yield* searchBackwards(this.timeline, statementsUpTo(this.machine.debuggee.depth));
    return this.arrive(wasFound ? STEPPED : AT_START);
  }

  /** To the last breakpoint or data breakpoint whose condition held. Hit counts and logpoints play no part. */
  *reverseContinue(): Journey<Stop> {
    const listener = this.newSentinel();
    const stopping = (): Hit[] =>
      listener.hits.filter(({ breakpoint }) => breakpoint.spec.logMessage === undefined && this.holds(breakpoint));
    const wasFound = yield* searchBackwards(this.timeline, (found) => ({
      listener,
      onStop: () => stopping().length > 0 && found(),
    }));
    return this.arrive(wasFound ? this.stopFor(this.hitsHere(listener)) : AT_START);
  }

  /** To where so many frames have been presented, in the past or in a future that has been lived through. */
  *seek(frame: number): Journey {
    const { timeline } = this;
    yield* timeline.travel(timeline.keyframes.startOfFrame(Math.min(frame, timeline.inputs.length)));
    this.arrive(undefined);
  }

  private newSentinel(): Sentinel {
    const { debuggee } = this.machine;
    return new Sentinel(this.breakpoints, this.dataBreakpoints, ({ spec: { condition } }) => {
      if (!condition?.trim() || !debuggee.evaluatesInProbe || debuggee.mayHaveEffects(condition)) return true;
      return this.attempt(
        condition,
        () => debuggee.holds(condition),
        () => true,
      );
    });
  }

  private arrive<T>(outcome: T): T {
    this.sentinel.step = undefined;
    this.dataBreakpoints.overlook();
    return outcome;
  }

  /** A journey to a statement does not tell the listener of its arrival. */
  private hitsHere(listener: Sentinel): readonly Hit[] {
    const { location } = this.timeline;
    return (location && this.breakpoints.at(location)?.map((breakpoint) => ({ breakpoint }))) ?? listener.hits;
  }

  private stopFor(hits: readonly Hit[]): Stop {
    const [{ breakpoint, label }] = hits;
    const reason = label
      ? 'data breakpoint'
      : this.breakpoints.isOnFunction(breakpoint)
        ? 'function breakpoint'
        : 'breakpoint';
    return { kind: 'stopped', reason, label, breakpointIds: hits.map((hit) => hit.breakpoint.id) };
  }

  /** A condition that fails stops the cart, so that the mistake is noticed. */
  private holds(breakpoint: Breakpoint): boolean {
    const { condition } = breakpoint.spec;
    if (!condition?.trim()) return true;
    return this.attempt(
      condition,
      () => this.machine.debuggee.holds(condition),
      (message) => {
        this.options.log?.(`The condition ${condition} failed: ${message}`, breakpoint);
        return true;
      },
    );
  }

  private logs(breakpoint: Breakpoint): boolean {
    const { logMessage } = breakpoint.spec;
    if (logMessage === undefined) return false;
    const fill = (_: string, text: string): string =>
      this.attempt(
        text,
        () => this.machine.debuggee.interpolate(text),
        (message) => `<${message}>`,
      );
    this.options.log?.(logMessage.replace(/\{((?:[^{}]|\{[^{}]*\})+)\}/g, fill), breakpoint);
    return true;
  }

  private attempt<T>(text: string, job: () => T, otherwise: (message: string) => T): T {
    try {
      return this.workbench.harmlessly(text, job);
    } catch (error) {
      if (error instanceof EvaluationError) return otherwise(error.message);
      throw error;
    }
  }
}
