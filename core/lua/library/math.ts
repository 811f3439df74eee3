import type { Bindings } from '../../consoles/api';
import { ArgumentError, LuaError } from '../runtime/errors';
import { add, negate, power } from '../runtime/lua53/arithmetic';
import { toNumber } from '../runtime/lua53/numbers';
import {
  exactInteger,
  float,
  integer,
  type Integer,
  integerOf,
  isInteger,
  MAX_INTEGER,
  MIN_INTEGER,
} from '../runtime/lua53/representation';
import {
  first,
  isNumber,
  type LuaNumber,
  type Native,
  NO_VALUES,
  type Result,
  SUSPENDED,
  truthy,
  type Value,
} from '../runtime/values';
import type { Vm } from '../runtime/vm';
import type { MATH_API } from './api/math';
import { checkIndex, checkInteger, checkLuaNumber, checkNumber, checkPresent } from './arguments';
import { Random } from './random';

export const MATH_CONSTANTS = { pi: Math.PI, huge: Infinity, maxinteger: MAX_INTEGER, mininteger: MIN_INTEGER };

/** An integer if the rounded number fits in one. */
function rounded(value: number): LuaNumber {
  return exactInteger(value) ?? float(value);
}

interface Contest {
  readonly vm: Vm;
  readonly args: readonly Value[];
  readonly isMax: boolean;
  best: number;
  next: number;
}

/** Lua compares with `<`, so strings and tables with `__lt` take part too. `isBetter` is what it said of the last one. */
function contest(isBetter: Result, state: Contest): Result {
  const { vm, args, isMax } = state;
  for (;;) {
    if (truthy(first(isBetter))) state.best = state.next;
    if (++state.next === args.length) return args[state.best];
    const [best, next] = [args[state.best], args[state.next]];
    isBetter = isMax ? vm.operations.less(best, next) : vm.operations.less(next, best);
    if (isBetter === SUSPENDED) return vm.hold(contest, state);
  }
}

function extreme(vm: Vm, args: readonly Value[], isMax: boolean): Result {
  checkPresent(args.length, 1);
  return contest(false, { vm, args, isMax, best: 0, next: 0 });
}

/** A power of two may be out of range when the product is not. */
function scale(value: number, exponent: number): number {
  const bounded = Math.max(-2200, Math.min(exponent, 2200));
  const third = Math.trunc(bounded / 3);
  return value * 2 ** third * 2 ** third * 2 ** (bounded - 2 * third);
}

function between(low: Integer, high: Integer, fraction: number, position: number): Value {
  if (low > high) throw new ArgumentError(position, 'interval is empty');
  if (typeof low === 'number' && typeof high === 'number' && high - low < 2 ** 53)
    return low + Math.floor(fraction * (high - low + 1));
  const size = BigInt(high) - BigInt(low);
  if (size > MAX_INTEGER) throw new ArgumentError(position, 'interval too large');
  return add(low, integer((BigInt(fraction * 2 ** 53) * (size + 1n)) >> 53n));
}

export function mathLibrary(vm: Vm, seed: number): Bindings<typeof MATH_API, Native> {
  const generator = (vm.registry.random = new Random(seed));
  const atan: Native = (y, x) => float(Math.atan2(checkNumber(y, 1), x === undefined ? 1 : checkNumber(x, 2)));

  // Each is written out, since one shared wrapper would keep the JS engine from inlining any of them.
  return {
    floor: (x) => (typeof x === 'bigint' ? x : rounded(Math.floor(checkNumber(x, 1)))),
    ceil: (x) => (typeof x === 'bigint' ? x : rounded(Math.ceil(checkNumber(x, 1)))),
    abs(x) {
      if (typeof x === 'number') return Math.abs(x);
      return typeof x === 'bigint' ? (x < 0n ? negate(x) : x) : float(Math.abs(checkNumber(x, 1)));
    },
    max(...args) {
      const [a, b] = args;
      return args.length === 2 && typeof a === 'number' && typeof b === 'number'
        ? b > a
          ? b
          : a
        : extreme(vm, args, true);
    },
    min(...args) {
      const [a, b] = args;
      return args.length === 2 && typeof a === 'number' && typeof b === 'number'
        ? b < a
          ? b
          : a
        : extreme(vm, args, false);
    },
    sqrt: (x) => float(Math.sqrt(checkNumber(x, 1))),
    sin: (x) => float(Math.sin(checkNumber(x, 1))),
    cos: (x) => float(Math.cos(checkNumber(x, 1))),
    tan: (x) => float(Math.tan(checkNumber(x, 1))),
    asin: (x) => float(Math.asin(checkNumber(x, 1))),
    acos: (x) => float(Math.acos(checkNumber(x, 1))),
    atan,
    atan2: atan,
    sinh: (x) => float(Math.sinh(checkNumber(x, 1))),
    cosh: (x) => float(Math.cosh(checkNumber(x, 1))),
    tanh: (x) => float(Math.tanh(checkNumber(x, 1))),
    exp: (x) => float(Math.exp(checkNumber(x, 1))),
    log10: (x) => float(Math.log10(checkNumber(x, 1))),
    deg: (x) => float(checkNumber(x, 1) * (180 / Math.PI)),
    rad: (x) => float(checkNumber(x, 1) * (Math.PI / 180)),
    pow: (x, y) => power(checkLuaNumber(x, 1), checkLuaNumber(y, 2)),
    ldexp: (x, exponent) => float(scale(checkNumber(x, 1), checkIndex(exponent, 2))),

    log(x, base) {
      const value = checkNumber(x, 1);
      if (base === undefined) return float(Math.log(value));
      const radix = checkNumber(base, 2);
      return float(
        radix === 2 ? Math.log2(value) : radix === 10 ? Math.log10(value) : Math.log(value) / Math.log(radix),
      );
    },

    frexp(x) {
      const value = checkNumber(x, 1);
      if (value === 0 || !Number.isFinite(value)) return [float(value), 0];
      let exponent = Math.floor(Math.log2(Math.abs(value))) + 1;
      // The logarithm may round up just below a power of two.
      if (Math.abs(scale(value, -exponent)) < 0.5) exponent--;
      return [scale(value, -exponent), exponent];
    },

    fmod(a, b) {
      if (!isInteger(a) || !isInteger(b)) return float(checkNumber(a, 1) % checkNumber(b, 2));
      if (b === 0) throw new ArgumentError(2, 'zero');
      return typeof a === 'number' && typeof b === 'number' ? (a % b) + 0 : integer(BigInt(a) % BigInt(b));
    },

    modf(x) {
      if (isInteger(x)) return [x, float(0)];
      const value = checkNumber(x, 1);
      const whole = Math.trunc(value);
      return [rounded(whole), float(value === whole ? 0 : value - whole)];
    },

    tointeger(x) {
      checkPresent(arguments.length, 1);
      return integerOf(toNumber(x));
    },
    type(x) {
      checkPresent(arguments.length, 1);
      return isNumber(x) ? (isInteger(x) ? 'integer' : 'float') : undefined;
    },
    ult: (a, b) => BigInt.asUintN(64, BigInt(checkInteger(a, 1))) < BigInt.asUintN(64, BigInt(checkInteger(b, 2))),

    random(a, b) {
      const fraction = generator.fraction();
      if (arguments.length === 0) return float(fraction);
      if (arguments.length === 1) return between(1, checkInteger(a, 1), fraction, 1);
      if (arguments.length === 2) return between(checkInteger(a, 1), checkInteger(b, 2), fraction, 2);
      throw new LuaError('wrong number of arguments');
    },
    randomseed(x) {
      generator.seed(checkNumber(x, 1));
      return NO_VALUES;
    },
  };
}
