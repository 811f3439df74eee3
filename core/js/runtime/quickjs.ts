import { type Exports, instantiate, MEMORY_LIMIT } from './instance';

/** A guest object, for as long as the call that passed it lasts. */
export class GuestObject {
  constructor(readonly pointer: number) {}
}

export type Plain = undefined | boolean | number | string;
export type Argument = Plain | null | GuestObject;
/** A list is handed over as JSON. */
export type Reply = Plain | { readonly json: string } | { readonly error: string };

interface Guest {
  callHost(id: number, args: Argument[]): Reply;
  interrupts(): boolean;
  now(): number;
}

/** What a script threw, or the engine did in its place. */
export class GuestError extends Error {
  constructor(
    message: string,
    readonly trace: string,
  ) {
    super(message);
  }
}

/** All that changes in the engine's memory while no call is under way. */
export interface Image {
  readonly statics: Uint8Array;
  /** It may have room to spare. */
  heap: Uint8Array;
  heapSize: number;
}

const C_STACK = 5 * 1024 * 1024;
/** About a thousand calls. The host's own stack would give out at twice that. */
const STACK_LIMIT = 192 * 1024;
const MOST_ARGUMENTS = 4;

// A value is two words: a payload and a tag. Any other tag is the upper word of a float, less an offset.
const Tag = { int: 0, bool: 1, null: 2, undefined: 3, object: -1, first: -9, last: 7 } as const;
const FLOAT_OFFSET = 0x7ff8000a;
const floatWords = new Int32Array(2);
const float = new Float64Array(floatWords.buffer);

/** One QuickJS context. A cart in it can reach nothing but the host functions that it is given. */
export class QuickJs {
  private readonly wasm: Exports;
  private readonly memory: WebAssembly.Memory;
  private readonly runtime: number;
  private readonly context: number;
  private readonly global: number;
  private readonly scratch: number;
  /** The stack grows down from here, and the heap up. */
  private readonly heapStart: number;
  /** Where the allocator keeps the end of its heap. */
  private readonly heapEndAt: number;
  private view = new Int32Array(0);

  constructor(guest: Guest) {
    const { exports: wasm, memory } = instantiate({
      callHost: (count, at, id) => this.toGuest(guest.callHost(id, this.readArguments(count, at))),
      interrupts: () => guest.interrupts(),
      now: () => guest.now(),
    });
    [this.wasm, this.memory] = [wasm, memory];
    this.heapStart = wasm.stackPointer();
    this.heapEndAt = this.words.subarray(0, (this.heapStart - C_STACK) >> 2).lastIndexOf(this.heapStart) << 2;
    wasm.initialize();
    this.runtime = wasm.newRuntime();
    wasm.setMaxStackSize(this.runtime, STACK_LIMIT);
    wasm.enableInterrupts(this.runtime);
    this.context = wasm.newContext(this.runtime, 0);
    this.global = wasm.globalObject(this.context);
    this.scratch = wasm.malloc(4 * MOST_ARGUMENTS);
  }

  get heapSize(): number {
    return this.words[this.heapEndAt >> 2] - this.heapStart;
  }

  /** Makes a global that calls `Guest.callHost` with `id`. */
  define(name: string, id: number): void {
    const { wasm, context } = this;
    const callee = this.withText(name, (text) => wasm.newFunction(context, text, 0, 0, id));
    this.setProperty(this.global, name, callee);
  }

  /** Runs a script in the global scope. Throws `GuestError`. */
  run(code: string, name: string): void {
    const result = this.withText(code, (text, length) =>
      this.withText(name, (file) => this.wasm.eval(this.context, text, length, file, 0, 0)),
    );
    this.settle(result);
  }

  /** Calls a global function, whose result must be plain. Throws `GuestError`. */
  call(name: string, ...args: Argument[]): Plain {
    const { wasm, context, scratch } = this;
    const callee = this.getProperty(this.global, name);
    const pointers = args.map((arg) =>
      arg instanceof GuestObject
        ? wasm.duplicate(context, arg.pointer)
        : this.toGuest(arg ?? undefined) || wasm.duplicate(context, wasm.undefined()),
    );
    this.words.set(pointers, scratch >> 2);
    const result = wasm.call(context, callee, wasm.undefined(), args.length, scratch);
    for (const pointer of [callee, ...pointers]) wasm.freeValue(context, pointer);
    return this.settle(result);
  }

  /** Lets promises go on. */
  runJobs(): void {
    if (this.wasm.hasJob(this.runtime)) this.settle(this.wasm.runJobs(this.runtime, -1, this.scratch));
  }

  /** Into `image`, if one is given, so that a snapshot can tell which parts have changed. */
  save(image?: Image): Image {
    const { heapStart, heapSize, bytes } = this;
    const target = image ?? { statics: new Uint8Array(heapStart - C_STACK), heap: new Uint8Array(), heapSize };
    if (target.heap.length < heapSize) target.heap = new Uint8Array(Math.ceil((heapSize * 1.25) / 4) * 4);
    target.statics.set(bytes.subarray(0, target.statics.length));
    target.heap.set(bytes.subarray(heapStart, heapStart + heapSize));
    target.heapSize = heapSize;
    return target;
  }

  /** Also gives up any call that a host function left by throwing. */
  load({ statics, heap, heapSize }: Image): void {
    this.bytes.set(statics);
    this.bytes.set(heap.subarray(0, heapSize), this.heapStart);
    this.wasm.setStackPointer(this.heapStart);
  }

  private get words(): Int32Array {
    // Growing the memory empties every view of it.
    if (this.view.length === 0) this.view = new Int32Array(this.memory.buffer);
    return this.view;
  }

  private get bytes(): Uint8Array {
    return new Uint8Array(this.memory.buffer);
  }

  private readArguments(count: number, at: number): Argument[] {
    const args: Argument[] = [];
    for (let i = 0; i < count; i++) args.push(this.fromGuest(at + 8 * i));
    return args;
  }

  private fromGuest(pointer: number): Argument {
    const { words } = this;
    const payload = words[pointer >> 2];
    const tag = words[(pointer >> 2) + 1];
    if (tag === Tag.int) return payload;
    if (tag < Tag.first || tag > Tag.last) {
      floatWords[0] = payload;
      floatWords[1] = tag + FLOAT_OFFSET;
      return float[0];
    }
    if (tag === Tag.bool) return payload !== 0;
    if (tag === Tag.null) return null;
    if (tag === Tag.undefined) return undefined;
    return tag === Tag.object ? new GuestObject(pointer) : this.textOf(pointer);
  }

  /** Gives 0 for `undefined`. */
  private toGuest(reply: Reply): number {
    const { wasm, context } = this;
    if (reply === undefined) return 0;
    if (typeof reply === 'number') return wasm.newNumber(context, reply);
    if (typeof reply === 'boolean') return wasm.duplicate(context, reply ? wasm.true() : wasm.false());
    if (typeof reply === 'string') return this.withText(reply, (text) => wasm.newString(context, text));
    if ('json' in reply)
      return this.withText(`(${reply.json})`, (text, length) => wasm.eval(context, text, length, text + length, 0, 0));
    const error = wasm.newError(context);
    this.setProperty(error, 'message', this.toGuest(reply.error));
    const thrown = wasm.throw(context, error);
    wasm.freeValue(context, error);
    return thrown;
  }

  private settle(result: number): Plain {
    const { wasm, context } = this;
    const thrown = result === 0 ? 0 : wasm.takeException(context, result);
    if (result === 0 || thrown !== 0) throw thrown === 0 ? new GuestError('out of memory', '') : this.toError(thrown);
    const value = this.fromGuest(result);
    wasm.freeValue(context, result);
    return value instanceof GuestObject ? undefined : (value ?? undefined);
  }

  private toError(thrown: number): GuestError {
    const value = this.fromGuest(thrown);
    const stack = value instanceof GuestObject ? this.getProperty(thrown, 'stack') : 0;
    // With no memory left even for an error, the engine throws null.
    const error = new GuestError(
      value === null && this.heapSize > MEMORY_LIMIT / 2 ? 'out of memory' : this.textOf(thrown),
      stack === 0 ? '' : this.textOf(stack),
    );
    for (const pointer of [thrown, stack]) if (pointer !== 0) this.wasm.freeValue(this.context, pointer);
    return error;
  }

  private textOf(value: number): string {
    const start = this.wasm.toText(this.context, value);
    if (start === 0) return '';
    const { bytes } = this;
    const text = new TextDecoder().decode(bytes.subarray(start, bytes.indexOf(0, start)));
    this.wasm.freeText(this.context, start);
    return text;
  }

  private getProperty(object: number, name: string): number {
    const key = this.toGuest(name);
    const value = this.wasm.getProperty(this.context, object, key);
    this.wasm.freeValue(this.context, key);
    return value;
  }

  /** Takes over `value`. */
  private setProperty(object: number, name: string, value: number): void {
    const key = this.toGuest(name);
    this.wasm.setProperty(this.context, object, key, value);
    for (const pointer of [key, value]) this.wasm.freeValue(this.context, pointer);
  }

  private withText(text: string, use: (pointer: number, length: number) => number): number {
    const encoded = new TextEncoder().encode(`${text}\0`);
    const pointer = this.wasm.malloc(encoded.length);
    if (pointer === 0) throw new GuestError('out of memory', '');
    this.bytes.set(encoded, pointer);
    const result = use(pointer, encoded.length - 1);
    this.wasm.free(pointer);
    return result;
  }
}
