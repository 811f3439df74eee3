import { framePosition } from './faults';
import { callsOf, LuaFrame, type LuaThread } from './thread';

/** A long traceback keeps this many calls at each end. */
const KEPT = 10;

/** A thread's suspended calls as Lua lists them, without the `skip` innermost. */
export function traceback(thread: LuaThread, message: string | undefined, skip: number): string {
  const lines = callsOf(thread)
    .toReversed()
    .slice(Math.max(skip, 0))
    .filter((frame) => frame instanceof LuaFrame)
    .filter(({ site }) => !site.isHidden)
    .map((frame) => {
      const { proto } = frame;
      const name = proto === proto.chunk.main ? proto.name : `function '${proto.name}'`;
      return `\t${framePosition(frame)}: in ${name}`;
    });
  if (lines.length > 2 * KEPT + 1) lines.splice(KEPT, lines.length - 2 * KEPT, '\t...');
  return [...(message === undefined ? [] : [message]), 'stack traceback:', ...lines].join('\n');
}
