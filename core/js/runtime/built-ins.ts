import { bytesToString, stringToBytes } from '../../cart/text';
import { LuaError } from '../../lua/runtime/errors';
import { Lua53Table } from '../../lua/runtime/lua53/numbers';
import {
  isList,
  LuaFunction,
  type Native,
  type Result,
  SUSPENDED,
  type Value,
  WholeFloat,
} from '../../lua/runtime/values';
import type { Surrounder } from '../../machine/debuggee';
import type { Caller } from '../../machine/script';
import type { Engine } from './engine';
import { CALLBACK_KEY } from './guest';
import { type Argument, GuestObject, type Plain, type Reply } from './quickjs';

const NOT_ASCII = /[^\0-\x7f]/;
const toBytes = (text: string): string => (NOT_ASCII.test(text) ? bytesToString(new TextEncoder().encode(text)) : text);

/** Stands for the function among a call's arguments; the guest knows which that is. */
const CALLBACK = new LuaFunction(() => undefined);
const TEXT = 'text';

function toPlain(value: Value): Plain {
  if (typeof value === 'string') return new TextDecoder().decode(stringToBytes(value));
  if (value instanceof WholeFloat) return value.value;
  return typeof value === 'bigint' ? Number(value) : typeof value === 'object' ? undefined : value;
}

/** Lets a JavaScript cart call a console's built-ins, which take and give Lua's values. Several results are an array. */
export class BuiltIns implements Caller {
  readonly names: readonly string[];
  surrounded: { readonly names: readonly string[]; readonly surrounder: () => Surrounder } | undefined;
  private readonly functions: readonly LuaFunction[];
  private callbackArguments: readonly Value[] = [];
  /** The built-ins that wait for a callback, innermost last. */
  private readonly waiting: { resume(result: Result, state: never): Result; state: unknown }[] = [];

  constructor(
    bind: (caller: Caller) => Readonly<Record<string, Native>>,
    private readonly engine: () => Engine,
    private readonly nullAs?: number,
  ) {
    const natives = bind(this);
    this.names = Object.keys(natives);
    this.functions = Object.values(natives).map((native) => new LuaFunction(native));
  }

  invoke(index: number, args: Argument[]): Reply {
    const values = this.toValues(args);
    // A JS function cannot tell a last `undefined` from a missing argument.
    while (values.length > 0 && values[values.length - 1] === undefined) values.pop();
    const surrounder = this.surrounded?.names.includes(this.names[index]) ? this.surrounded.surrounder() : undefined;
    surrounder?.before();
    const reply = this.replyOf(() => this.functions[index].call(...values));
    surrounder?.after(
      () =>
        `${this.names[index]}(${values.map((value) => (typeof value === 'string' ? JSON.stringify(toPlain(value)) : this.textOf(value))).join(', ')})`,
    );
    return reply;
  }

  callbackReturned(args: Argument[]): Reply {
    const waiter = this.waiting.pop();
    return waiter && this.replyOf(() => waiter.resume(this.toValues(args), waiter.state as never));
  }

  call(_callee: Value, args: readonly Value[]): Result {
    this.callbackArguments = args;
    return SUSPENDED;
  }

  hold<State>(resume: (result: Result, state: State) => Result, state: State): Result {
    this.waiting.push({ resume, state });
    return SUSPENDED;
  }

  withText<State>(value: Value, use: (text: string, state: State) => Result, state: State): Result {
    return use(this.textOf(value), state);
  }

  spend(work: number): void {
    this.engine().spend(work);
  }

  private textOf(value: Value): string {
    return value instanceof Lua53Table ? String(value.fields[TEXT]) : value === CALLBACK ? 'function' : String(value);
  }

  private toValues(args: Argument[]): Value[] {
    const values = args as Value[];
    for (let i = 0; i < args.length; i++) {
      const arg = args[i];
      if (typeof arg === 'number') continue;
      if (arg === null) values[i] = this.nullAs;
      else if (typeof arg === 'string') values[i] = toBytes(arg);
      else if (arg instanceof GuestObject) values[i] = this.convert(arg);
    }
    return values;
  }

  /** An array of numbers becomes a list. Any object keeps the text that it prints as. */
  private convert(object: GuestObject): Value {
    const {
      isFunction,
      items = [],
      text,
    } = JSON.parse(String(this.engine().ask('$cw_convert', object))) as {
      isFunction?: true;
      items?: (number | null)[];
      text: string;
    };
    if (isFunction) return CALLBACK;
    const table = new Lua53Table(undefined, [undefined, ...items.map((item) => item ?? 0)]);
    table.fields[TEXT] = toBytes(text);
    return table;
  }

  private replyOf(job: () => Result): Reply {
    try {
      const result = job();
      if (!isList(result)) return toPlain(result);
      if (result === SUSPENDED)
        return { json: JSON.stringify({ [CALLBACK_KEY]: this.callbackArguments.map(toPlain) }) };
      return result.length <= 1 ? toPlain(result[0]) : { json: JSON.stringify(result.map(toPlain)) };
    } catch (error) {
      if (error instanceof LuaError) return { error: String(error.value) };
      throw error;
    }
  }
}
