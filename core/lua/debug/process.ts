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
}
