import type { Input } from '../../machine/input';
import type { RunResult } from '../../machine/machine';
import type { Chunk } from '../compile/chunk';
import type { LuaThread } from '../runtime/thread';
import type { Value } from '../runtime/values';
import type { Vm } from '../runtime/vm';

/** What the debugger needs of the machine around a VM. All of the cart's values can be reached from it. */
export interface LuaProcess {
  readonly vm: Vm;
  /** The cart's own code, in its latest version. */
  readonly chunk: Chunk;
  /** The thread that the console is running, or ran last. */
  readonly thread: LuaThread;
  readonly builtIns: Readonly<Record<string, Value>>;
  /** Does what a built-in such as `flip` has paused `vm.visitor` for. Missing if that is only ever a file. */
  serveVisitor?(input: Input): RunResult;
}

/** The thread whose calls are under way. */
export function threadOf({ vm, thread }: LuaProcess): LuaThread {
  return vm.visitor ?? thread;
}
