import type { Place } from '../../cart/problem';
import type { Proto } from '../compile/proto';
import type { Site } from '../compile/site';
import type { Fault } from './errors';
import type { Box, LuaFunction, Result, Value } from './values';

/** A suspended call of compiled code. */
export class LuaFrame {
  constructor(
    readonly callee: LuaFunction,
    /** The callee's code and upvalues when the call began, which a reload leaves alone. */
    readonly proto: Proto,
    readonly upvalues: Box[],
    readonly siteIndex: number,
    /** Locals and temporaries, then the extra arguments and the call level where the function keeps them. */
    readonly registers: unknown[],
  ) {}

  get site(): Site {
    return this.proto.sites[this.siteIndex];
  }

  get place(): Place {
    return this.proto.chunk.source.placeAt(this.site.offset);
  }

  /** Whether its place is one that a person can open. */
  get isInFile(): boolean {
    return this.proto.chunk.isInFile && !this.site.isHidden;
  }

  resume(result: Result): Result {
    return this.proto.resumerAt(this.siteIndex).call(this.callee, this.registers, this.upvalues, result);
  }
}

/** The rest of a built-in, given the result of what it was waiting for. */
export type Continuation<State> = (result: Result, state: State) => Result;

/** A suspended built-in. All that changes must be in `state`, where a snapshot finds it. */
export class NativeFrame<State = unknown> {
  constructor(
    private readonly continuation: Continuation<State>,
    readonly state: State,
    /** Present if errors stop here, as in `pcall`. A `handler` sees them first, with the stack still whole. */
    readonly protection?: { readonly handler: Value },
  ) {}

  resume(result: Result): Result {
    return this.continuation(result, this.state);
  }
}

export type Frame = LuaFrame | Pick<NativeFrame, 'resume' | 'state' | 'protection'>;

/** Marks where a built-in made a call that may not yield. */
export const SEAL: Frame = new NativeFrame((result) => result, undefined);
export const NO_SEAL = -1;

/** The protection of the frame that waits for an error handler. */
export const IN_HANDLER = { handler: undefined };

export class LuaThread {
  status: 'suspended' | 'running' | 'normal' | 'dead' = 'suspended';
  /** Outermost first. While the thread runs, its innermost calls are on the JS stack instead. */
  readonly frames: Frame[] = [];
  /** The coroutine that this thread is waiting for. */
  child: LuaThread | undefined = undefined;
  /** How many threads wait for this one; 0 for one that the console started. */
  nesting = 0;
  /** Where in `frames` the outermost call lies that it may not yield across, as of when it was last suspended. */
  sealAt = NO_SEAL;
  /** What it died of. Its frames stay, for a traceback. */
  fault: Fault | undefined = undefined;
}

/** A thread's frames without the VM's own markers, so that they count as Lua's levels do. Outermost first. */
export function callsOf({ frames }: LuaThread): Frame[] {
  return frames.filter((frame) => frame instanceof LuaFrame || (frame !== SEAL && frame.protection !== IN_HANDLER));
}

/** The suspended calls of a thread and of the coroutines that it waits for, innermost first. */
export function framesThrough(root: LuaThread): { thread: LuaThread; frame: Frame }[] {
  const found: { thread: LuaThread; frame: Frame }[] = [];
  for (let thread: LuaThread | undefined = root; thread; thread = thread.child) {
    for (const frame of thread.frames) found.push({ thread, frame });
  }
  return found.reverse();
}

export function innermostPlace(root: LuaThread): Place | undefined {
  for (const { frame } of framesThrough(root)) if (frame instanceof LuaFrame && frame.isInFile) return frame.place;
  return undefined;
}
