import { nameOf } from '../../cart/paths';
import type { Place } from '../../cart/problem';
import { type Fault, LuaError, OperandError, type OperandWording } from './errors';
import { type Frame, innermostPlace, LuaFrame, type LuaThread } from './thread';
import { isCallable } from './types';
import type { Value } from './values';

/** How Lua's messages name a place: `game.p8:12`. */
export function positionOf({ file, line }: Place): string {
  return `${file.startsWith('[') ? file : nameOf(file)}:${line}`;
}

/** Works out what was thrown, now that the calls it passed through are in `thread.frames`. */
export function toFault(thrown: unknown, thread: LuaThread, wording: OperandWording): Fault {
  const top = thread.frames.at(-1);
  const error = toLuaError(thrown, top);
  const cause = error.explain(top instanceof LuaFrame ? top.site : undefined, wording);
  const blamed = error.level > 0 ? thread.frames.at(-error.level) : undefined;
  const place = blamed instanceof LuaFrame && !blamed.site.isHidden ? blamed.place : undefined;
  const value = place && typeof cause === 'string' ? `${positionOf(place)}: ${cause}` : cause;
  return { value, cause, place: place ?? innermostPlace(thread) };
}

function toLuaError(thrown: unknown, top: Frame | undefined): LuaError {
  if (thrown instanceof LuaError) return thrown;
  if (thrown instanceof TypeError && top instanceof LuaFrame && top.site.callee !== undefined) {
    const callee = top.registers[top.site.callee] as Value;
    if (!isCallable(callee)) return new OperandError('call', callee, 0);
  }
  // More arguments than JS can pass, or a string or list longer than it can hold.
  if (thrown instanceof RangeError)
    return new LuaError(/stack/i.test(thrown.message) ? 'stack overflow' : 'out of memory');
  throw thrown;
}
