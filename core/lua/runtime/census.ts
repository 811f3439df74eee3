import { LuaTable } from './table';
import { LuaFrame, LuaThread } from './thread';
import { Box, LuaFunction, WholeFloat } from './values';

// Roughly what each thing takes in the reference Lua on a 64-bit machine, in bytes.
const TABLE = 56;
const ITEM = 8;
const ENTRY = 32;
const STRING = 25;
const FUNCTION = 32;
const BOX = 32;
const THREAD = 400;
const FRAME = 64;

/** Lua shares equal strings only up to this length; comparing longer ones would cost too much here, too. */
const SHARED_LENGTH = 40;
/** A long string that is met twice running is taken for the same one, up to here. Beyond, it may well be copies. */
const FREE_REPEATS = 64 * 1024 * 1024;

/** How many bytes the Lua values that can be reached from `roots` would take on the console. Gives up past `limit`. */
export function census(roots: readonly unknown[], limit = Infinity): number {
  const seen = new Set<unknown>();
  const pending: object[] = [];
  let bytes = 0;
  let lastLong = '';
  let repeats = 0;

  const visit = (value: unknown): void => {
    if (value instanceof WholeFloat) return;
    if (typeof value === 'string' && value.length > SHARED_LENGTH) {
      if (value !== lastLong || (repeats += value.length) > FREE_REPEATS) bytes += STRING + value.length;
      lastLong = value;
    } else if ((typeof value === 'string' || (typeof value === 'object' && value !== null)) && !seen.has(value)) {
      seen.add(value);
      if (typeof value === 'string') bytes += STRING + value.length;
      else pending.push(value);
      // Now, so that a long list of tables is found too large before it is gone through.
      if (value instanceof LuaTable) bytes += TABLE;
    }
  };
  const visitEntry = (value: unknown, key: unknown): void => {
    if (value === undefined) return;
    bytes += ENTRY;
    visit(key);
    visit(value);
  };

  roots.forEach(visit);
  for (let object = pending.pop(); object && bytes <= limit; object = pending.pop()) {
    if (object instanceof LuaTable) {
      for (const item of object.items) {
        if (item !== undefined) bytes += ITEM;
        visit(item);
        if (bytes > limit) return bytes;
      }
      for (const key in object.fields) visitEntry(object.fields[key], key);
      object.others?.forEach(visitEntry);
      visit(object.meta);
    } else if (object instanceof LuaFunction) {
      bytes += FUNCTION + ITEM * object.upvalues.length;
      object.upvalues.forEach(visit);
    } else if (object instanceof Box) {
      bytes += BOX;
      visit(object.value);
    } else if (object instanceof LuaThread) {
      bytes += THREAD + FRAME * object.frames.length;
      for (const frame of object.frames)
        visit(frame instanceof LuaFrame ? [frame.callee, frame.registers] : frame.state);
    } else if (!ArrayBuffer.isView(object)) Object.values(object).forEach(visit);
  }
  return bytes;
}
