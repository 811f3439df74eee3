import { outsideTime } from '../../machine/history/outside-time';
import type { Variable } from '../analysis/scopes';
import type { LuaThread } from '../runtime/thread';
import { type Box, LuaFunction, type Native, type Result, type Value } from '../runtime/values';
import type { FunctionNode } from '../syntax/ast';
import { assembleEntry, assembleResumer } from './assemble';
import type { Lowered } from './builder';
import type { Chunk } from './chunk';
import type { Site } from './site';
import { lowerFunction } from './statements';

/** Goes on with a suspended call from one site. */
export type Resumer = (this: LuaFunction, registers: unknown[], upvalues: Box[], result: Result) => Result;

/** Every function starts out with this, so that code which never runs is never compiled. */
function compileAndCall(this: LuaFunction, ...args: Value[]): Result {
  this.call = (this.proto as Proto).compile();
  return this.call(...args);
}

/** The code of one Lua function, which its closures share. */
export class Proto {
  entry: Native = compileAndCall;
  sites: readonly Site[] = [];
  /** As the source first names it: `player.update`. */
  readonly name: string;
  private lowered: Lowered | undefined;
  private lastClosure: LuaFunction | undefined;
  private lastRoot: LuaThread | undefined;
  private readonly resumers: (Resumer | undefined)[] = [];

  constructor(
    readonly chunk: Chunk,
    readonly node: FunctionNode,
    /** What its closures' upvalues are, in order. */
    readonly upvalues: readonly Variable[],
  ) {
    this.name = chunk.nameOf(node);
    outsideTime(this);
  }

  get code(): Lowered {
    if (!this.lowered) {
      this.lowered = lowerFunction(this);
      this.sites = this.lowered.sites;
    }
    return this.lowered;
  }

  compile(): Native {
    if (this.entry === compileAndCall) this.entry = assembleEntry(this);
    return this.entry;
  }

  /** Lua forgets the last closure when it collects garbage; we do with each call from the console, so replays agree. */
  closureOver(upvalues: Box[]): LuaFunction {
    const { root } = this.chunk.vm;
    const last = this.lastRoot === root ? this.lastClosure : undefined;
    if (last && upvalues.every((box, index) => box === last.upvalues[index])) return last;
    this.lastRoot = root;
    return (this.lastClosure = new LuaFunction(this.entry, upvalues, this));
  }

  resumerAt(site: number): Resumer {
    return (this.resumers[site] ??= assembleResumer(this, site));
  }
}
