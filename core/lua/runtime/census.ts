import type { Chunk } from '../compile/chunk';
import { LuaTable } from './table';
import { LuaFrame, LuaThread } from './thread';
import { Box, LuaFunction, WholeFloat } from './values';

/** Roughly what each thing takes in the reference Lua on a 64-bit machine, in bytes. */
export const SIZES = {
  table: 56,
  item: 8,
  entry: 32,
  string: 25,
  function: 32,
  box: 32,
  thread: 400,
  frame: 64,
  // These take less there, or nothing, but are what could otherwise fill the host's memory unseen.
  hole: 2,
  wholeFloat: 16,
  loadedChunk: 4096,
} as const;

/** Lua shares equal strings only up to this length; comparing longer ones would cost too much here, too. */
const SHARED_LENGTH = 40;
/** More than fit in a PICO-8. Those that come later count each time, since remembering them is what takes long. */
const MOST_SHARED = 2 ** 16;
/** A long string that is met twice running is taken for the same one, up to here. Beyond, it may well be copies. */
const FREE_REPEATS = 64 * 1024 * 1024;
/** A table with more removed string keys than this is rid of them. */
const MOST_REMOVED = 2 ** 14;

/** How many bytes the Lua values that can be reached from `roots` would take on the console. Gives up past `limit`. */
export function census(roots: readonly unknown[], limit = Infinity): number {
  const count = new Count(limit);
  try {
    return count.from(roots);
  } finally {
    for (const table of count.tables) table.serial = ~table.serial;
  }
}

class Count {
  /** Those met so far, marked by an inverted `serial`: a set of a million tables takes several times as long. */
  readonly tables: LuaTable[] = [];
  private readonly others = new Set<object>();
  private readonly strings = new Set<string>();
  private readonly pending: object[] = [];
  private bytes = 0;
  private lastLong = '';
  private repeats = 0;

  constructor(private readonly limit: number) {}

  from(roots: readonly unknown[]): number {
    const { pending } = this;
    for (const root of roots) this.visit(root);
    for (let object = pending.pop(); object && this.bytes <= this.limit; object = pending.pop()) this.open(object);
    return this.bytes;
  }

  private visit(value: unknown): void {
    if (typeof value === 'string') return this.visitString(value);
    if (typeof value !== 'object' || value === null) return;
    if (value instanceof WholeFloat) this.bytes += SIZES.wholeFloat;
    else if (value instanceof LuaTable) {
      if (value.serial < 0) return;
      value.serial = ~value.serial;
      this.tables.push(value);
      this.pending.push(value);
      // Now, so that a long list of tables is found too large before it is gone through.
      this.bytes += SIZES.table;
    } else if (this.isNew(value)) this.pending.push(value);
  }

  private isNew(object: object): boolean {
    const { size } = this.others;
    return this.others.add(object).size > size;
  }

  private visitString(text: string): void {
    if (text.length > SHARED_LENGTH) {
      const isRepeat = text === this.lastLong && (this.repeats += text.length) <= FREE_REPEATS;
      this.lastLong = text;
      if (isRepeat) return;
    } else if (this.strings.has(text)) return;
    else if (this.strings.size < MOST_SHARED) this.strings.add(text);
    this.bytes += SIZES.string + text.length;
  }

  private open(object: object): void {
    if (object instanceof LuaTable) this.openTable(object);
    else if (object instanceof LuaFunction) {
      this.bytes += SIZES.function + SIZES.item * object.upvalues.length;
      if (object.proto) this.visitChunk(object.proto.chunk);
      for (const box of object.upvalues) this.visit(box);
    } else if (object instanceof Box) {
      this.bytes += SIZES.box;
      this.visit(object.value);
    } else if (object instanceof LuaThread) {
      this.bytes += SIZES.thread + SIZES.frame * object.frames.length;
      for (const frame of object.frames)
        this.visit(frame instanceof LuaFrame ? [frame.callee, frame.registers] : frame.state);
    } else if (!ArrayBuffer.isView(object)) for (const value of Object.values(object)) this.visit(value);
  }

  private visitChunk(chunk: Chunk): void {
    if (!chunk.isInFile && this.isNew(chunk)) this.bytes += SIZES.loadedChunk + SIZES.item * chunk.source.text.length;
  }

  private openTable(table: LuaTable): void {
    const { items, fields } = table;
    if (items[0] !== undefined) this.visitEntry(undefined, items[0], SIZES.item);
    for (let index = 1; index < items.length && this.bytes <= this.limit; index++) {
      if (items[index] === undefined) this.bytes += SIZES.hole;
      else this.visitEntry(undefined, items[index], SIZES.item);
    }
    let removed = 0;
    for (const key in fields) {
      const value = fields[key];
      if (value === undefined) removed++;
      else this.visitEntry(key, value, SIZES.entry);
    }
    if (removed > MOST_REMOVED) table.dropRemovedFields();
    table.others?.forEach((value, key) => this.visitEntry(key, value, SIZES.entry));
    this.visit(table.meta);
  }

  private visitEntry(key: unknown, value: unknown, bytes: number): void {
    this.bytes += bytes;
    this.visit(key);
    this.visit(value);
  }
}
