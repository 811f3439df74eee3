import { outsideTime } from '../../machine/history/outside-time';
import { type Argument, GuestError, type Image, type Plain, QuickJs, type Reply } from './quickjs';

/** Something for the engine to do: run a script, or call one of our functions in the guest. */
export type Task =
  { readonly code: string; readonly name: string } | { readonly call: string; readonly args: readonly Plain[] };

/** What the engine asks of the world around it. Only what is new is asked; a rerun is answered from the journal. */
export interface Surroundings {
  /** A host function was called. It may `pause` the engine, which takes effect once it has returned. */
  perform(id: number, args: Argument[]): Reply;
  /** As `perform`, from an evaluation by the debugger. */
  performAside(id: number, args: Argument[]): Reply;
  /** A rerun has caught up, and the next thing is new. May put another reply in the place of the last one. */
  caughtUp(id: number, reply: Reply): Reply;
  now(): number;
}

/** A change that the debugger made while the engine was paused after a call to the host. */
interface Edit {
  readonly after: number;
  readonly task: Task;
  readonly replies: readonly Reply[];
}

/** All that has happened since the checkpoint. Calls to the host are numbered from 0. */
interface Journal {
  readonly tasks: Task[];
  readonly edits: Edit[];
  readonly replies: Map<number, Reply>;
  calls: number;
  /** The time, at each reading of the clock that found it changed. */
  readonly times: Map<number, number>;
  readings: number;
  work: number;
}

/** What the engine's memory holds at present, which going back in time does not change. */
interface Live {
  /** The `stamp` that it matches. */
  stamp: number;
  lastStamp: number;
  /** The calls to the host that this run has made. */
  cursor: number;
  /** This run's readings of the clock, and what the last one gave. */
  readings: number;
  time: number;
  work: number;
  stopsWhenCaughtUp: boolean;
  wantsPause: boolean;
  isRunning: boolean;
  aside: Aside | undefined;
}

/** An evaluation by the debugger. It has `known` replies when it is being repeated. */
interface Aside {
  readonly recorded: Reply[];
  readonly known?: readonly Reply[];
  ticks: number;
}

type Progress = 'done' | 'paused' | 'busy' | 'endless';

// Work is counted in calls and jumps.
const TICK_WORK = 10_000;
const HOST_CALL_WORK = 10;
const TASK_WORK = 100;
/** A task gets this much, and twice as much each time that it is rerun, so that reruns at most double its cost. */
const FIRST_ALLOWANCE = 2 ** 23;
const LAST_ALLOWANCE = 2 ** 28;
const ASIDE_TICKS = 1000;
/** Copying this many bytes takes about as long as one unit of work, four times over. */
const BYTES_PER_WORK = 50;

const PAUSE = Symbol('pause');

const newJournal = (): Journal => ({
  tasks: [],
  edits: [],
  replies: new Map(),
  calls: 0,
  times: new Map(),
  readings: 0,
  work: 0,
});

function replyAside({ recorded, known }: Aside, ask: () => Reply): Reply {
  return recorded[recorded.push(known ? known[recorded.length] : ask()) - 1];
}

/**
 * A QuickJS that can be paused and copied. WebAssembly cannot keep a stack, so a pause throws it away, leaving the
 * memory as it was for the debugger to look at. To go on, the engine returns to a recent copy of its memory and runs
 * again, with the host's replies taken from a journal, until it has caught up. Copy and journal are its whole state.
 */
export class Engine {
  private readonly quickJs: QuickJs;
  private readonly checkpoint: Image;
  private readonly pristine: Image;
  private journal = newJournal();
  /** Of the last task. */
  private state: 'done' | 'begun' | 'paused' | 'interrupted' = 'done';
  private allowance = FIRST_ALLOWANCE;
  private stamp = 0;
  private readonly live = outsideTime<Live>({
    stamp: 0,
    lastStamp: 0,
    cursor: 0,
    readings: 0,
    time: 0,
    work: 0,
    stopsWhenCaughtUp: false,
    wantsPause: false,
    isRunning: false,
    aside: undefined,
  });

  /** `prepare` sets up what every start has in common. */
  constructor(
    private readonly surroundings: Surroundings,
    prepare: (quickJs: QuickJs) => void,
  ) {
    const guest = {
      callHost: (id: number, args: Argument[]) => this.callHost(id, args),
      interrupts: () => this.interrupts(),
      now: () => this.now(),
    };
    this.quickJs = outsideTime(new QuickJs(guest));
    prepare(this.quickJs);
    this.pristine = outsideTime(this.quickJs.save());
    this.checkpoint = this.quickJs.save();
  }

  get isPaused(): boolean {
    return this.state === 'paused';
  }

  reset(): void {
    this.quickJs.load(this.pristine);
    this.state = 'done';
    this.takeCheckpoint();
  }

  begin(task: Task): void {
    this.synchronize();
    const { journal } = this;
    if (journal.work * BYTES_PER_WORK > this.quickJs.heapSize) this.takeCheckpoint();
    this.journal.tasks.push(task);
    this.state = 'begun';
    this.allowance = FIRST_ALLOWANCE;
    this.touch();
  }

  /** Goes on with the task that was begun. Throws `GuestError`. */
  proceed(): Progress {
    const { live, journal } = this;
    const canStartHere = this.state === 'begun' && live.stamp === this.stamp;
    if (!canStartHere) this.rerun(journal.tasks.length - 1);
    live.work = 0;
    live.wantsPause = false;
    this.state = 'done';
    try {
      this.perform(journal.tasks[journal.tasks.length - 1]);
      return 'done';
    } catch (thrown) {
      if (thrown !== PAUSE) throw this.explain(thrown);
      if (live.wantsPause) return 'paused';
      return (this.allowance *= 2) > LAST_ALLOWANCE ? 'endless' : 'busy';
    } finally {
      if (this.state === 'done') journal.work += live.work + TASK_WORK;
      this.touch();
    }
  }

  /** For `Surroundings.perform`. */
  pause(): void {
    this.live.wantsPause = true;
  }

  spend(work: number): void {
    this.live.work += work;
  }

  /** Calls one of our functions in the guest that changes nothing of the cart's. Throws `GuestError`. */
  ask(call: string, ...args: Argument[]): Plain {
    if (!this.live.isRunning) this.synchronize();
    return this.aside(() => this.quickJs.call(call, ...args), []);
  }

  /** As `ask`, for something whose effects are to stay. */
  edit(task: Task): Plain {
    if (this.state === 'interrupted') throw new GuestError('The cart is in the middle of a long computation.', '');
    this.synchronize();
    const replies: Reply[] = [];
    try {
      const result = this.aside(() => this.perform(task), replies);
      if (this.state === 'paused')
        this.journal.edits.push(outsideTime({ after: this.journal.calls - 1, task, replies }));
      else this.keepPendingTask(() => this.takeCheckpoint());
      this.touch();
      return result;
    } catch (error) {
      this.live.stamp = -1;
      throw error;
    }
  }

  private keepPendingTask(job: () => void): void {
    const pending = this.state === 'begun' ? this.journal.tasks.slice(-1) : [];
    job();
    this.journal.tasks.push(...pending);
  }

  private perform(task: Task): Plain {
    const { live } = this;
    const { isRunning } = live;
    live.isRunning = true;
    try {
      const result =
        'code' in task ? void this.quickJs.run(task.code, task.name) : this.quickJs.call(task.call, ...task.args);
      if (!this.live.aside) this.quickJs.runJobs();
      return result;
    } finally {
      live.isRunning = isRunning;
    }
  }

  private aside(job: () => Plain, recorded: Reply[], known?: readonly Reply[]): Plain {
    const { live } = this;
    const outer = live.aside;
    const own = (live.aside = { recorded, known, ticks: 0 });
    try {
      return job();
    } catch (thrown) {
      throw own.ticks > ASIDE_TICKS ? new GuestError('Timed out: it ran for too long.', '') : this.explain(thrown);
    } finally {
      live.aside = outer;
    }
  }

  /** The host's own stack can run out first, in a built-in that calls back. */
  private explain(thrown: unknown): unknown {
    if (thrown instanceof RangeError) return new GuestError('InternalError: stack overflow', '');
    return thrown instanceof WebAssembly.RuntimeError ? new GuestError('out of memory', '') : thrown;
  }

  /** Makes the memory match the journal, after a snapshot was restored. */
  private synchronize(): void {
    const { live, journal, state } = this;
    if (live.stamp === this.stamp) return;
    live.stopsWhenCaughtUp = state === 'paused';
    this.rerun(journal.tasks.length - (state === 'begun' || state === 'interrupted' ? 1 : 0));
    live.stopsWhenCaughtUp = false;
    live.stamp = this.stamp;
  }

  private rerun(taskCount: number): void {
    this.quickJs.load(this.checkpoint);
    this.live.cursor = this.live.readings = 0;
    this.live.work = -Infinity;
    for (const task of this.journal.tasks.slice(0, taskCount)) {
      try {
        this.perform(task);
      } catch (thrown) {
        // It ends as it did the first time.
        if (thrown !== PAUSE && !(this.explain(thrown) instanceof GuestError)) throw thrown;
      }
    }
  }

  private takeCheckpoint(): void {
    this.quickJs.save(this.checkpoint);
    this.journal = newJournal();
    this.live.cursor = this.live.readings = 0;
    this.touch();
  }

  /** The state has changed, and the memory with it. */
  private touch(): void {
    this.stamp = this.live.stamp = ++this.live.lastStamp;
  }

  private callHost(id: number, args: Argument[]): Reply {
    const { live, journal } = this;
    if (live.aside) return replyAside(live.aside, () => this.surroundings.performAside(id, args));
    const index = live.cursor++;
    live.work += HOST_CALL_WORK;
    if (index < journal.calls) return this.recall(id, index);

    journal.calls++;
    const reply = this.surroundings.perform(id, args);
    if (reply !== undefined) journal.replies.set(index, reply);
    if (!live.wantsPause && live.work <= this.allowance) return reply;
    this.state = 'paused';
    throw PAUSE;
  }

  /** A rerun must find the clock where it stood the first time. */
  private now(): number {
    const { live, journal, surroundings } = this;
    if (live.aside) return replyAside(live.aside, () => surroundings.now()) as number;
    const index = live.readings++;
    if (index === journal.readings) {
      journal.readings++;
      const time = surroundings.now();
      if (index === 0 || time !== live.time) journal.times.set(index, time);
    }
    return (live.time = journal.times.get(index) ?? live.time);
  }

  private recall(id: number, index: number): Reply {
    const { journal, live } = this;
    for (const { after, task, replies } of journal.edits)
      if (after === index) this.aside(() => this.perform(task), [], replies);
    if (index < journal.calls - 1) return journal.replies.get(index);
    if (live.stopsWhenCaughtUp) throw PAUSE;
    if (live.work < 0) return journal.replies.get(index);
    const reply = this.surroundings.caughtUp(id, journal.replies.get(index));
    journal.replies.set(index, reply);
    return reply;
  }

  /** Code that has calls to the host is paused at one of those, where it can be found again. */
  private interrupts(): boolean {
    const { live } = this;
    if (live.aside) return ++live.aside.ticks > ASIDE_TICKS;
    live.work += TICK_WORK;
    if (live.work <= this.allowance + 16 * TICK_WORK || live.cursor < this.journal.calls) return false;
    this.state = 'interrupted';
    throw PAUSE;
  }
}
