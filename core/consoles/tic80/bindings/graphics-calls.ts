import { toNumber } from '../../../lua/runtime/lua53/numbers';
import { LuaTable } from '../../../lua/runtime/table';
import { NO_VALUES, type Result, type Value } from '../../../lua/runtime/values';
import type { Caller } from '../../../machine/script';
import type { Canvas } from '../graphics/canvas';
import { real, whole } from './arguments';

const COLOR_COUNT = 16;

/** A coordinate that keeps its fraction, as a 32-bit float. */
export function single(value: Value): number {
  return Math.fround(real(value));
}

/** The bit for one transparent colour. The console keeps a byte of it, and 16 or more means none. */
export function keyOf(value: Value): number {
  const color = whole(value) & 0xff;
  return color < COLOR_COUNT ? 1 << color : 0;
}

/** The bits for a transparent colour, or for a list of them up to its first item that is no number. */
export function keysOf(value: Value): number {
  if (!(value instanceof LuaTable)) return keyOf(value);
  let keys = 0;
  for (let index = 1; index <= COLOR_COUNT && toNumber(value.item(index)) !== undefined; index++) {
    keys |= keyOf(value.item(index));
  }
  return keys;
}

/** Ends a drawing call, and counts what it cost. */
export function drawn(canvas: Canvas, caller: Caller): Result {
  caller.spend(canvas.work);
  canvas.work = 0;
  return NO_VALUES;
}
