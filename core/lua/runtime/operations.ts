import type { ArithmeticOperator, PeekOperator } from '../syntax/ast';
import { FractionError, LuaError, OperandError } from './errors';
import type { Numbers } from './numbers';
import { type FieldStore, LuaTable } from './table';
import { typeLabel } from './types';
import { bare, first, isNumber, LuaFunction, rawEqual, type Result, truthy, type Value } from './values';
import type { Vm } from './vm';

const EVENTS: Record<ArithmeticOperator, string> = {
  '+': '__add',
  '-': '__sub',
  '*': '__mul',
  '/': '__div',
  '//': '__idiv',
  '%': '__mod',
  '^': '__pow',
  '&': '__band',
  '|': '__bor',
  '~': '__bxor',
  '<<': '__shl',
  '>>': '__shr',
  '>>>': '__lshr',
  '<<>': '__rotl',
  '>><': '__rotr',
};
const PEEK_EVENTS: Record<PeekOperator, string> = { '@': '__peek', '%': '__peek2', $: '__peek4' };
const ARITHMETIC = 'perform arithmetic on';
const BITWISE = 'perform bitwise operation on';
const IS_ARITHMETIC = /^[-+*/%^]/;
const LONGEST_CHAIN = 2000;

const negate = (result: Result): Result => !truthy(first(result));

/**
 * Lua's operators in full, for when the inline code does not apply. Each may call a metamethod, and then gives
 * whatever that call gave: several values, of which the first counts, or `SUSPENDED`.
 */
export class Operations {
  private readonly numbers: Numbers;

  constructor(private readonly vm: Vm) {
    this.numbers = vm.language.numbers;
  }

  index(object: Value, key: Value): Result {
    for (let hops = 0; hops < LONGEST_CHAIN; hops++) {
      let handler: Value;
      if (object instanceof LuaTable) {
        const value = object.get(key);
        if (value !== undefined || object.meta === null) return value;
        handler = object.meta.fields.__index;
        if (handler === undefined) return undefined;
      } else handler = this.indexer(object, '__index', hops);
      if (handler instanceof LuaFunction) return this.vm.call(handler, [object, key]);
      object = handler;
    }
    throw new LuaError("'__index' chain too long; possibly a loop");
  }

  setIndex(object: Value, key: Value, value: Value): Result {
    for (let hops = 0; hops < LONGEST_CHAIN; hops++) {
      let handler: Value;
      if (object instanceof LuaTable) {
        handler = object.meta?.fields.__newindex;
        if (handler === undefined || object.get(key) !== undefined) return void this.rawSet(object, key, value);
      } else handler = this.indexer(object, '__newindex', hops);
      if (handler instanceof LuaFunction) return this.vm.call(handler, [object, key, value]);
      object = handler;
    }
    throw new LuaError("'__newindex' chain too long; possibly a loop");
  }

  rawSet(table: LuaTable, key: Value, value: Value): void {
    if (key === undefined) throw new LuaError('table index is nil');
    if (key !== key) throw new LuaError('table index is NaN');
    table.set(key, value);
  }

  /** Whether a new key can be stored without asking a metamethod. */
  storesRaw(object: Value): boolean {
    return object instanceof LuaTable && object.meta?.fields.__newindex === undefined;
  }

  /** A constructor's table. `pairs` holds its `[key]=value` entries, which yield to items at the same position. */
  tableWith(fields: FieldStore | undefined, items: Value[] | undefined, pairs: Value[]): LuaTable {
    const listed = items?.length ?? 0;
    const table = new this.numbers.Table(fields, items);
    for (let i = 0; i < pairs.length; i += 2) {
      const index = table.indexOf(pairs[i]);
      if (index < 1 || index >= listed) this.rawSet(table, pairs[i], pairs[i + 1]);
    }
    return table;
  }

  arithmetic(operator: ArithmeticOperator, a: Value, b: Value): Result {
    const event = EVENTS[operator];
    const own = a instanceof LuaTable ? a.meta?.fields[event] : undefined;
    if (own !== undefined) return this.vm.call(own, [a, b]);
    return (
      this.numbers.binary(operator, a, b) ??
      this.viaMetamethod(event, IS_ARITHMETIC.test(operator) ? ARITHMETIC : BITWISE, a, b)
    );
  }

  unary(operator: '-' | '~', a: Value): Result {
    const [event, action] = operator === '-' ? ['__unm', ARITHMETIC] : ['__bnot', BITWISE];
    return this.numbers.unary(operator, a) ?? this.viaMetamethod(event, action, a, a);
  }

  peek(operator: PeekOperator, address: Value): Result {
    const handler = this.vm.metamethod(address, PEEK_EVENTS[operator]);
    if (handler !== undefined) return this.vm.call(handler, [address]);
    return this.vm.language.peek?.[operator](Number(this.numbers.toNumber(address) ?? 0));
  }

  length(value: Value): Result {
    if (typeof value === 'string') return this.numbers.integer(value.length);
    const handler = this.vm.metamethod(value, '__len');
    if (handler !== undefined) return this.vm.call(handler, [value, value]);
    if (value instanceof LuaTable) return this.numbers.integer(value.border);
    throw new OperandError('get length of', value, 0);
  }

  concat(a: Value, b: Value): Result {
    const left = this.textOf(a);
    const right = this.textOf(b);
    if (left !== undefined && right !== undefined) {
      this.vm.reserve(left.length + right.length);
      return left + right;
    }
    const handler = this.handlerOf('__concat', a, b);
    if (handler !== undefined) return this.vm.call(handler, [a, b]);
    throw left === undefined ? new OperandError('concatenate', a, 0) : new OperandError('concatenate', b, 1);
  }

  /** A string as it is, or a number's text. */
  textOf(value: Value): string | undefined {
    if (typeof value === 'string') return value;
    return isNumber(value) ? this.numbers.toText(value) : undefined;
  }

  equal(a: Value, b: Value): Result {
    if (!(a instanceof LuaTable && b instanceof LuaTable) || a === b) return rawEqual(a, b);
    const handler = a.meta?.fields.__eq ?? b.meta?.fields.__eq;
    return handler !== undefined && this.vm.call(handler, [a, b]);
  }

  less(a: Value, b: Value): Result {
    if (typeof a === 'string' && typeof b === 'string') return a < b;
    if (isNumber(a) && isNumber(b)) return bare(a) < bare(b);
    return this.vm.call(this.handlerOf('__lt', a, b) ?? this.cannotCompare(a, b), [a, b]);
  }

  lessOrEqual(a: Value, b: Value): Result {
    if (typeof a === 'string' && typeof b === 'string') return a <= b;
    if (isNumber(a) && isNumber(b)) return bare(a) <= bare(b);
    const handler = this.handlerOf('__le', a, b);
    if (handler !== undefined) return this.vm.call(handler, [a, b]);
    const reversed = this.vm.call(this.handlerOf('__lt', b, a) ?? this.cannotCompare(a, b), [b, a]);
    return this.vm.after(reversed, negate, undefined);
  }

  private indexer(object: Value, event: string, hops: number): Value {
    const handler = this.vm.metamethod(object, event);
    if (handler === undefined) throw new OperandError('index', object, hops === 0 ? 0 : undefined);
    return handler;
  }

  private handlerOf(event: string, a: Value, b: Value): Value {
    return this.vm.metamethod(a, event) ?? this.vm.metamethod(b, event);
  }

  private viaMetamethod(event: string, action: string, a: Value, b: Value): Result {
    const handler = this.handlerOf(event, a, b);
    if (handler !== undefined) return this.vm.call(handler, [a, b]);
    if (this.numbers.toNumber(a) === undefined) throw new OperandError(action, a, 0);
    if (this.numbers.toNumber(b) === undefined) throw new OperandError(action, b, 1);
    throw new FractionError(this.numbers.unary('~', a) === undefined ? 0 : 1);
  }

  private cannotCompare(a: Value, b: Value): never {
    const [left, right] = [typeLabel(a), typeLabel(b)];
    throw new LuaError(`attempt to compare ${left === right ? `two ${left} values` : `${left} with ${right}`}`);
  }
}
