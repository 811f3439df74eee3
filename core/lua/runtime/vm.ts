import { outsideTime } from '../../machine/history/outside-time';
import type { Chunk } from '../compile/chunk';
import type { Proto } from '../compile/proto';
import { LuaError, OperandError } from './errors';
import { toFault } from './faults';
import { Identities } from './identities';
import type { Language } from './language';
import { Operations } from './operations';
import { LuaTable } from './table';
import { type Continuation, type Frame, LuaFrame, LuaThread, NativeFrame, NO_SEAL, SEAL, IN_HANDLER } from './thread';
import { isCallable, typeOf, type TypeName } from './types';
import {
  type Box,
  first,
  isList,
  listOf,
  type LuaFunction,
  NO_VALUES,
  type Result,
  SUSPENDED,
  type Value,
} from './values';

/** Why a thread has stopped short of its end. */
type Pause =
  /** `budget` has run out. */
  | 'budget'
  /** The debugger asked. */
  | 'stop'
  /** A built-in asked, with `pause`. */
  | 'console';

type Reason = Pause | 'depth' | 'yield' | 'error';

/** What a debug build reports to. */
export interface Observer {
  chunkLoaded(chunk: Chunk): void;
  /** Whether to stop before a statement. Asked once `steps` reaches `askAt`, and at each marked stop. */
  stopsAt(chunk: Chunk, stop: number, level: number): boolean;
  /** Whether to stop after a store or a call. Asked while `isWatching`. */
  stopsAfterWrite(level: number, isCall: boolean): boolean;
  tableMade(table: LuaTable): void;
}

/** How much of the JS stack calls may take, in words, before they are moved to the heap. */
export const MAX_DEPTH = 24_000;
const NATIVE_DEPTH = 48;
const MAX_NESTING = 190;
/** Calls allowed past the limit, so that an error handler can look at an overflow. */
const HANDLER_ALLOWANCE = 1000;

/** Thrown through an expression in compiled code when a metamethod is suspended. */
const UNWINDING = Symbol('unwinding');

/** The one value of an operation's result. */
export function settle(result: Result): Value {
  if (!isList(result)) return result;
  if (result === SUSPENDED) throw UNWINDING;
  return result[0];
}

interface PendingCall {
  readonly callee: Value;
  readonly args: readonly Value[];
}

function callNow(callee: Value, args: readonly Value[]): Result {
  if (!isCallable(callee)) throw new OperandError('call', callee);
  const target = callee as LuaFunction;
  // Spreading costs more than a short metamethod does.
  return args.length === 2 ? target.call(args[0], args[1]) : target.call(...args);
}

const callLater: Continuation<PendingCall> = (_, { callee, args }) => callNow(callee, args);
const startBody: Continuation<Value> = (args, body) => callNow(body, listOf(args));
const succeed: Continuation<undefined> = (result) => {
  if (!isList(result)) return [true, result];
  return result.length === 0 ? true : [true, ...result];
};

const finishHandler: Continuation<{ thread: LuaThread; keep: number }> = (result, { thread, keep }) => {
  thread.frames.length = keep;
  return [false, first(result)];
};

/**
 * Runs compiled functions. A call is a JS call. To suspend, each call under way saves itself as a frame and returns
 * `SUSPENDED` to its caller; the frames are then resumed one at a time, innermost first. Errors unwind the same way.
 */
export class Vm {
  /** Cycles left; compiled code suspends when it finds this below zero. */
  budget = 0;
  depth = 0;
  /** In a debug build: statements begun, and how deep the running call is within its thread. */
  steps = 0;
  level = 0;
  askAt = Infinity;
  isWatching = false;
  observer: Observer | undefined;

  thread = new LuaThread();
  /** The thread that the console started, which `thread` runs within. */
  root = this.thread;
  /** A thread that runs between two frames in the place of the console's own, as a test does. */
  visitor: LuaThread | undefined = undefined;
  globals: LuaTable;
  /** The metatables that all values of one type share. */
  typeMetatables: Partial<Record<TypeName, LuaTable>> = {};
  /** Where libraries keep what changes as a cart runs, so that a snapshot finds it. */
  readonly registry: Record<string, unknown> = {};
  /** The standard `next`, which compiled loops replace with a cursor. */
  next: LuaFunction | undefined;
  readonly operations: Operations;
  readonly identities = new Identities();

  private readonly fileLocals = new Map<string, Map<string, Box>>();
  private tablesMade = 0;
  private reason: Reason | undefined;
  private thrown: unknown;
  private yielded: readonly Value[] = NO_VALUES;
  /** Innermost first. */
  private readonly unwound: Frame[] = [];

  constructor(
    readonly language: Language,
    readonly isDebug = false,
  ) {
    this.globals = new (outsideTime(language).numbers.Table)();
    this.operations = new Operations(this);
  }

  /** Makes way for a cart that starts afresh. */
  forgetGlobals(): void {
    this.globals = new this.language.numbers.Table();
    this.fileLocals.clear();
  }

  newThread(body: Value): LuaThread {
    const thread = new LuaThread();
    thread.frames.push(new NativeFrame(startBody, body));
    return thread;
  }

  /** Starts or goes on with a thread that is no coroutine. It ends with its results, or with `error` and a `fault`. */
  run(thread: LuaThread, args: Result = NO_VALUES): readonly Value[] | Pause | 'error' {
    this.depth = this.level = 0;
    this.root = this.thread = thread;
    const result = this.execute(thread, args);
    const reason = this.reason as Pause | 'error';
    this.reason = undefined;
    return result === SUSPENDED ? reason : listOf(result);
  }

  // For built-ins. One that gets `SUSPENDED` from any of these must return it, after `hold` if it has more to do.

  call(callee: Value, args: readonly Value[]): Result {
    // A chain of metamethods may pass no other check.
    if (--this.budget < 0 || this.depth > MAX_DEPTH) return this.hold(callLater, { callee, args });
    const { depth } = this;
    this.depth += NATIVE_DEPTH;
    try {
      return callNow(callee, args);
    } catch (thrown) {
      return this.caught(thrown);
    } finally {
      this.depth = depth;
    }
  }

  /** As `call`, where the console's own Lua would not let the callee yield. */
  callSealed(callee: Value, args: readonly Value[]): Result {
    const result = this.call(callee, args);
    if (result === SUSPENDED) this.unwound.push(SEAL);
    return result;
  }

  hold<State>(continuation: Continuation<State>, state: State): Result {
    this.unwound.push(new NativeFrame(continuation, state));
    return SUSPENDED;
  }

  /** Goes on with a call's result, now or once it has one. */
  after<State>(result: Result, continuation: Continuation<State>, state: State): Result {
    return result === SUSPENDED ? this.hold(continuation, state) : continuation(result, state);
  }

  /** `pcall`, or with a handler `xpcall`. */
  protect(callee: Value, args: readonly Value[], handler?: Value): Result {
    const result = this.call(callee, args);
    if (result !== SUSPENDED) return succeed(result, undefined);
    this.unwound.push(new NativeFrame(succeed, undefined, { handler }));
    return SUSPENDED;
  }

  /** Runs `job` once all of the running thread's calls are in its `frames`, where they can be looked at. */
  withFrames(job: () => Result): Result {
    return this.hold(job, undefined);
  }

  /** Hands control back to the console. The call gives no values when the thread goes on. */
  pause(): Result {
    this.reason = 'console';
    return SUSPENDED;
  }

  yield(values: readonly Value[]): Result {
    if (this.thread.nesting === 0) throw new LuaError('attempt to yield from outside a coroutine');
    this.reason = 'yield';
    this.yielded = values;
    return SUSPENDED;
  }

  /** Gives `true` and what the coroutine yielded or returned, or `false` and an error. */
  resume(coroutine: LuaThread, args: readonly Value[]): Result {
    if (coroutine.status === 'dead') return [false, 'cannot resume dead coroutine'];
    if (coroutine.status !== 'suspended') return [false, 'cannot resume non-suspended coroutine'];
    if (this.thread.nesting >= MAX_NESTING) return [false, 'C stack overflow'];
    coroutine.nesting = this.thread.nesting + 1;
    return this.enter(args, coroutine);
  }

  metatableOf(value: Value): LuaTable | undefined {
    return value instanceof LuaTable ? (value.meta ?? undefined) : this.typeMetatables[typeOf(value)];
  }

  metamethod(value: Value, event: string): Value {
    return this.metatableOf(value)?.fields[event];
  }

  /** To be called before making something of this many bytes in one go. It brings the next census nearer. */
  reserve(bytes: number): void {
    if (bytes > this.language.maxMemory) throw new LuaError('out of memory');
    this.budget -= bytes >> 8;
  }

  // For compiled code.

  caught(thrown: unknown): Result {
    if (thrown !== UNWINDING) {
      this.reason = 'error';
      this.thrown = thrown;
    }
    return SUSPENDED;
  }

  save(callee: LuaFunction, proto: Proto, upvalues: Box[], site: number, registers: unknown[]): Result {
    // A call in tail position has nothing left to do. It is kept only where someone will look at the stack.
    const isSpent = proto.sites[site].isTail && this.reason !== 'error' && this.reason !== 'stop';
    if (!isSpent) this.unwound.push(new LuaFrame(callee, proto, upvalues, site, registers));
    return SUSPENDED;
  }

  stopsAt(chunk: Chunk, stop: number, level: number): boolean {
    return this.stopIf(this.observer?.stopsAt(chunk, stop, level));
  }

  stopsAfterWrite(level: number, isCall: boolean): boolean {
    return this.stopIf(this.observer?.stopsAfterWrite(level, isCall));
  }

  number(table: LuaTable): LuaTable {
    table.serial = ++this.tablesMade;
    this.observer?.tableMade(table);
    return table;
  }

  /** The locals at the top of a file that are in boxes, by name. */
  localsOfFile(path: string): Map<string, Box> {
    const locals = this.fileLocals.get(path) ?? new Map<string, Box>();
    this.fileLocals.set(path, locals);
    return locals;
  }

  private stopIf(wanted = false): boolean {
    if (wanted) this.reason = 'stop';
    return wanted;
  }

  private readonly enter: Continuation<LuaThread> = (args, coroutine) => {
    const { thread: resumer, level, depth } = this;
    resumer.status = 'normal';
    resumer.child = this.thread = coroutine;
    this.level = 0;
    this.depth += NATIVE_DEPTH;
    const result = this.execute(coroutine, args);
    this.thread = resumer;
    this.level = level;
    this.depth = depth;

    const { reason } = this;
    if (result === SUSPENDED && reason !== 'yield' && reason !== 'error') return this.hold(this.enter, coroutine);
    resumer.status = 'running';
    resumer.child = this.reason = undefined;
    if (reason === 'error') return [false, coroutine.fault?.value];
    if (reason === 'yield') coroutine.status = 'suspended';
    return succeed(reason === 'yield' ? this.yielded : result, undefined);
  };

  /** Resumes a thread's frames until none is left. Otherwise gives `SUSPENDED`, with the `reason` set. */
  private execute(thread: LuaThread, result: Result): Result {
    const { frames } = thread;
    const { depth, unwound } = this;
    thread.status = 'running';
    for (let frame = frames.pop(); frame; frame = frames.pop()) {
      this.depth = depth;
      try {
        result = frame.resume(result);
      } catch (thrown) {
        result = this.caught(thrown);
      }
      if (result !== SUSPENDED) continue;

      if (thread.sealAt >= frames.length) thread.sealAt = NO_SEAL;
      for (let saved = unwound.pop(); saved; saved = unwound.pop()) {
        if (saved === SEAL && thread.sealAt === NO_SEAL) thread.sealAt = frames.length;
        frames.push(saved);
      }
      if (this.reason === 'yield' && thread.sealAt !== NO_SEAL)
        this.caught(new LuaError('attempt to yield across a C-call boundary', 0));
      this.reason ??= this.limitReached(frames);
      if (this.reason === 'depth') result = NO_VALUES;
      else if (this.reason === 'error') result = this.recover(thread);
      if (result === SUSPENDED) return result;
      this.reason = undefined;
    }
    thread.status = 'dead';
    return result;
  }

  private limitReached(frames: readonly Frame[]): Reason {
    const excess = frames.length - this.language.maxCalls;
    const isHandling = (frame: Frame): boolean => !(frame instanceof LuaFrame) && frame.protection === IN_HANDLER;
    if (excess > HANDLER_ALLOWANCE || (excess > 0 && !frames.some(isHandling))) {
      this.thrown = new LuaError('stack overflow');
      return 'error';
    }
    return this.budget < 0 ? 'budget' : 'depth';
  }

  /** Hands an error to the nearest protected call and gives that call's result, or lets the thread die. */
  private recover(thread: LuaThread): Result {
    const { frames } = thread;
    const fault = toFault(this.thrown, thread, this.language.wording);
    const keep = frames.findLastIndex((frame) => !(frame instanceof LuaFrame) && frame.protection);
    const guard = frames[keep] as NativeFrame | undefined;
    if (!guard?.protection) {
      thread.status = 'dead';
      thread.fault = fault;
      return SUSPENDED;
    }
    if (guard.protection === IN_HANDLER) {
      frames.length = keep + 1;
      return fault.value;
    }
    if (guard.protection.handler === undefined) {
      frames.length = keep;
      return [false, fault.value];
    }
    frames.push(new NativeFrame(finishHandler, { thread, keep }, IN_HANDLER));
    frames.push(new NativeFrame(startBody, guard.protection.handler));
    return fault.value;
  }
}
