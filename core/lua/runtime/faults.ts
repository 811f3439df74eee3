import { nameOf } from '../../cart/paths';
import type { Place } from '../../cart/problem';
import type { Chunk } from '../compile/chunk';
import { ArgumentError, type Fault, LuaError, OperandError, type OperandWording } from './errors';
import { callsOf, type Frame, innermostPlace, LuaFrame, type LuaThread } from './thread';
import { isCallable } from './types';
import type { Value } from './values';

const LONGEST_NAME = 45;

/** How Lua's messages name a place: `game.p8:12`. */
export function positionOf({ file, line }: Place): string {
  return `${nameOf(file)}:${line}`;
}

/** How messages name a chunk: `=name` and `@file` as they are, and anything else as the start of its text. */
export function shortName(name: string): string {
  if (/^[=@]/.test(name)) return name.slice(1);
  const line = name.split('\n', 1)[0].slice(0, LONGEST_NAME);
  return `[string "${line}${line === name ? '' : '...'}"]`;
}

/** As a Lua string. */
export function chunkNameOf(chunk: Chunk, { file }: Place): string {
  return chunk.givenName === undefined ? chunk.vm.language.dialect.toBytes(nameOf(file)) : shortName(chunk.givenName);
}

export function framePosition({ proto, place }: LuaFrame): string {
  return `${chunkNameOf(proto.chunk, place)}:${place.line}`;
}

/** Works out what was thrown, now that the calls it passed through are in `thread.frames`. */
export function toFault(thrown: unknown, thread: LuaThread, wording: OperandWording): Fault {
  const frames = callsOf(thread);
  const top = frames.at(-1);
  const error = toLuaError(thrown, top);
  // Library code in Lua stands where a built-in would, at level 0.
  const caller = frames.findLastIndex((frame) => !(frame instanceof LuaFrame && frame.site.isHidden));
  const witness = error instanceof ArgumentError ? frames[caller] : top;
  const cause = error.explain(witness instanceof LuaFrame ? witness.site : undefined, wording);

  const blamed = error.level > 0 ? (frames[caller + 1 - error.level] as Frame | undefined) : undefined;
  if (!(blamed instanceof LuaFrame) || blamed.site.isHidden || typeof cause !== 'string') {
    return { value: cause, cause, place: innermostPlace(thread) };
  }
  const value = `${framePosition(blamed)}: ${cause}`;
  return blamed.isInFile
    ? { value, cause, place: blamed.place }
    : { value, cause: value, place: innermostPlace(thread) };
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
