import type { Code, Location, Probe } from '../debuggee';
import type { Host } from '../host';
import { type Input, isIdle, NO_INPUT, sharedWith } from '../input';
import type { Machine, RunResult } from '../machine';
import { type Keyframe, Keyframes } from './keyframes';
import { AT_STATEMENT, BETWEEN_FRAMES, compare, compareInEra, type Moment, UNDER_WAY } from './moment';
import { ReplayHost } from './replay-host';
import { Camera } from './snapshot';

/** What a run is being watched for. See `Probe`. */
export interface Listener {
  /** From which count of statements on to be asked at each. */
  readonly askAt?: number;
  readonly isWatching?: boolean;
  beforeStatement?(location: Location, depth: number): boolean;
  afterWrite?(depth: number, isCall: boolean): boolean;
  /** The machine is about to begin a frame, or has jumped to another moment. */
  afresh?(): void;
}

/** Work that takes a while. It yields often, and may be abandoned with `return` at any of those points. */
export type Journey<Outcome = void> = Generator<void, Outcome, void>;

/** A run that can be gone through again: the machine, every input it was given, and snapshots along the way. */
export class Timeline implements Probe {
  readonly machine: Machine;
  readonly host: ReplayHost;
  readonly keyframes: Keyframes;
  /** By frame. Those past the machine's frame are a future that it has already lived through. */
  readonly inputs: Input[] = [];
  /** The run is one of a kind, such as one with a pixel tampered with, and must leave no keyframe. */
  isAside = false;

  /** Whether the machine is a debug build, which has moments within a frame. */
  isDetailed = false;
  /** The statement that the machine has run up to, if that is where it is. */
  location: Location | undefined;

  /** The first frame, counted from 1, that runs wholly on the code as last reloaded. It goes back with the machine. */
  readonly code = { firstFrame: 1 };

  private readonly camera: Camera;
  private era = 0;
  private phase = BETWEEN_FRAMES;
  /** The statement after which `phase` counts writes. */
  private phaseSteps = 0;
  private listener: Listener = {};
  /** The statement at which to stop in this frame, whatever the listener says. */
  private haltAt = Infinity;
  private wasWanted = false;

  constructor(
    create: (host: Host) => Machine,
    host: Host,
    byteLimit: number,
    private readonly onCode: (code: Code) => void,
  ) {
    this.host = new ReplayHost(host);
    this.machine = create(this.host);
    this.machine.debuggee.attach(this);
    this.camera = new Camera([this.machine, this.host, this.code]);
    this.keyframes = new Keyframes(byteLimit);
    this.keyframes.add({ ...this.bookmark(), beginsEra: true });
  }

  get now(): Moment {
    return { era: this.era, frame: this.machine.frame, steps: this.machine.debuggee.steps, phase: this.phase };
  }

  /** The state of the machine, to come back to with `restore`. */
  bookmark(): Keyframe {
    return { moment: this.now, snapshot: this.camera.take(), beginsEra: false };
  }

  restore({ moment, snapshot }: Keyframe): void {
    snapshot.restore();
    this.machine.debuggee.restored();
    this.location = undefined;
    ({ era: this.era, phase: this.phase, steps: this.phaseSteps } = moment);
  }

  /** To be called after the machine was changed from outside. What used to follow can no longer happen. */
  edited(): void {
    this.dropFuture();
    this.era++;
    this.keyframes.add({ ...this.bookmark(), beginsEra: true });
  }

  /** To be called when the machine is given new code, before `edited`. */
  codeChanged(): void {
    this.code.firstFrame = this.framesBegun + 1;
  }

  /** Frames from here on will take `inputs`, as long as the player touches nothing. */
  plan(inputs: readonly Input[]): void {
    this.dropFuture();
    for (const input of inputs.slice(this.inputs.length)) this.inputs.push(input);
  }

  /**
   * As `Machine.run`. A frame that was lived through before takes the input that it had then, unless the player
   * presses something: then the run goes its own way. With `until`, it stops there at the latest.
   */
  advance(live: Input, listener: Listener, until?: Moment): RunResult {
    const { machine, host } = this;
    if (this.phase === BETWEEN_FRAMES) {
      if (!isIdle(live)) this.dropFuture();
      this.inputs[machine.frame] ??= sharedWith(this.inputs.at(-1), live);
      listener.afresh?.();
    }
    const edit = this.keyframes.startOfEra(this.era + 1);
    if (edit && compareInEra(this.now, edit.moment) >= 0) return this.cross(edit, listener, { kind: 'busy' });

    const halts = [edit?.moment, until].map((moment) => (moment?.frame === machine.frame ? haltFor(moment) : Infinity));
    this.haltAt = Math.min(...halts);
    this.listener = listener;
    this.wasWanted = false;
    machine.debuggee.tune(Math.min(this.haltAt, listener.askAt ?? Infinity), listener.isWatching === true);
    host.frame = machine.frame;
    const result = machine.run(this.inputs[machine.frame]);

    if (result.kind !== 'stopped') this.phase = result.kind === 'frame' ? BETWEEN_FRAMES : UNDER_WAY;
    if (this.phase !== AT_STATEMENT) this.location = undefined;
    const shown: RunResult = result.kind === 'stopped' && !this.wasWanted ? { kind: 'busy' } : result;
    const isThere = until !== undefined && compare(this.now, until) >= 0;
    if (edit && !isThere && compareInEra(this.now, edit.moment) >= 0) return this.cross(edit, listener, shown);
    if (result.kind === 'frame' && !this.isAside && this.keyframes.isDue(this.now)) this.keyframes.add(this.bookmark());
    return shown;
  }

  /** Goes through known frames up to a moment. `onStop` hears of the listener's stops on the way. */
  *replay(until: Moment, listener: Listener = {}, onStop?: () => void): Journey {
    listener.afresh?.();
    while (compare(this.now, until) < 0) {
      const { kind } = this.advance(NO_INPUT, listener, until);
      if (kind === 'stopped') onStop?.();
      else if (kind === 'error' || kind === 'ended' || kind === 'waiting') return;
      yield;
    }
  }

  /** A moment just after a write is reached only with the `listener` that stopped there. */
  *travel(target: Moment, listener?: Listener): Journey {
    const start = this.keyframes.atOrBefore(target);
    const isOnTheWay = compare(start.moment, this.now) <= 0 && compare(this.now, target) <= 0 && !listener;
    if (!isOnTheWay) this.restore(start);
    if (target.phase <= AT_STATEMENT) return yield* this.replay(target);
    yield* this.replay(target, listener);
  }

  codeLoaded(code: Code): void {
    this.isDetailed ||= code.locations.length > 0;
    this.onCode(code);
  }

  beforeStatement(location: Location, depth: number): boolean {
    const { debuggee } = this.machine;
    this.location = location;
    this.phase = AT_STATEMENT;
    this.phaseSteps = debuggee.steps;
    this.wasWanted = this.listener.beforeStatement?.(location, depth) === true;
    debuggee.tune(Math.min(this.haltAt, this.listener.askAt ?? Infinity), this.listener.isWatching === true);
    return this.wasWanted || debuggee.steps >= this.haltAt;
  }

  afterWrite(depth: number, isCall: boolean): boolean {
    this.wasWanted = this.listener.afterWrite?.(depth, isCall) === true;
    if (!this.wasWanted) return false;
    const { steps } = this.machine.debuggee;
    this.phase =
      steps === this.phaseSteps && this.phase > AT_STATEMENT && this.phase !== UNDER_WAY ? this.phase + 1 : 1;
    this.phaseSteps = steps;
    return true;
  }

  private cross(edit: Keyframe, listener: Listener, result: RunResult): RunResult {
    this.restore(edit);
    listener.afresh?.();
    return result;
  }

  private get framesBegun(): number {
    return this.machine.frame + (this.phase === BETWEEN_FRAMES ? 0 : 1);
  }

  private dropFuture(): void {
    const known = this.framesBegun;
    const hasLaterEdit = this.keyframes.startOfEra(this.era + 1) !== undefined;
    if (this.inputs.length > known || this.phase !== BETWEEN_FRAMES || hasLaterEdit) {
      this.inputs.length = known;
      this.keyframes.dropAfter(this.now);
      this.host.dropFuture();
    }
  }
}

/** The first statement that is not before a moment of the frame under way. */
function haltFor({ steps, phase }: Moment): number {
  if (phase === BETWEEN_FRAMES) return Infinity;
  return phase === AT_STATEMENT ? steps : steps + 1;
}
