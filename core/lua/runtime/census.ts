import { LuaTable } from './table';
import { LuaFrame, LuaThread } from './thread';
import { Box, LuaFunction } from './values';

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

/** How many bytes the Lua values that can be reached from `roots` would take on the console. */
export function census(roots: readonly unknown[]): number {
  const seen = new Set<unknown>();
  const pending: object[] = [];
  let bytes = 0;
  let lastLong = '';

  const visit = (value: unknown): void => {
    if (typeof value === 'string' && value.length > SHARED_LENGTH) {
      if (value !== lastLong) bytes += STRING + value.length;
      lastLong = value;
    } else if ((typeof value === 'string' || (typeof value === 'object' && value !== null)) && !seen.has(value)) {
      seen.add(value);
      if (typeof value === 'string') bytes += STRING + value.length;
      else pending.push(value);
    }
  };
  const visitEntry = (value: unknown, key: unknown): void => {
    if (value === undefined) return;
    bytes += ENTRY;
    visit(key);
    visit(value);
  };

  roots.forEach(visit);
  for (let object = pending.pop(); object; object = pending.pop()) {
    if (object instanceof LuaTable) {
      bytes += TABLE;
      for (const item of object.items) {
        if (item !== undefined) bytes += ITEM;
        visit(item);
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
