import type { StepKind } from '../../machine/debuggee';
import { framesThrough, LuaFrame, type LuaThread } from '../runtime/thread';

/** A step under way: it ends at the first statement of `thread` that is no deeper than `level`. */
export class Step {
  private goal: { readonly thread: LuaThread; readonly level: number } | undefined;

  constructor(kind: StepKind, root: LuaThread) {
    const top = framesThrough(root).find(({ frame }) => frame instanceof LuaFrame && frame.proto.chunk.isDebug);
    if (kind === 'in' || !(top?.frame instanceof LuaFrame)) return;
    const level = top.frame.registers.at(-1) as number;
    this.goal = { thread: top.thread, level: kind === 'out' ? level - 1 : level };
  }

  /** The console's own code is never shown; reaching it counts as having left the function. */
  endsAt(thread: LuaThread, level: number, isHidden: boolean): boolean {
    const { goal } = this;
    if (goal && !this.hasLeft(goal.thread, goal.level) && (thread !== goal.thread || level > goal.level)) return false;
    this.goal = undefined;
    return !isHidden;
  }

  /** A step follows a coroutine over a `yield`, unless it is to leave the coroutine's outermost function. */
  private hasLeft(thread: LuaThread, level: number): boolean {
    return thread.status === 'dead' || (level === 0 && thread.status === 'suspended');
  }
}
