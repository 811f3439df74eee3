import { ONE } from '../../../lua/runtime/fixed/arithmetic';
import { FixedTable } from '../../../lua/runtime/fixed/numbers';
import { fixedToHex, parseFixed } from '../../../lua/runtime/fixed/text';
import { typeOf } from '../../../lua/runtime/types';
import { type Native, NO_VALUES, type Result, truthy, type Value } from '../../../lua/runtime/values';
import type { Bindings } from '../../api';
import type { STRINGS_API } from '../api/strings';
import { type Device, plainText } from '../machine/device';
import { text, whole, wholeOr } from './arguments';

// The flags of `tostr` and `tonum`.
const HEXADECIMAL = 1;
const ALL_BITS = 2;
const ZERO_ON_FAILURE = 4;

/** Our estimate of what each piece of a `split` costs. */
const PIECE_CYCLES = 8;

const asItIs = (string: string): Result => string;
const flagsOf = (value: Value): number => (value === true ? HEXADECIMAL : whole(value));

/** What `s[i]` gives. */
export function characterAt(string: Value, index: Value): Value {
  if (typeof string !== 'string' || typeof index !== 'number' || index >> 16 === 0) return undefined;
  return string.at(index > 0 ? (index >> 16) - 1 : index >> 16);
}

function readNumber(string: string, flags: number): number | undefined {
  if (flags & HEXADECIMAL) {
    let value = 0;
    for (const digit of string) value = (value << 4) | (parseInt(digit, 16) || 0);
    return flags & ALL_BITS ? value : value << 16;
  }
  if (!(flags & ALL_BITS)) return parseFixed(string);
  const digits = /^\s*(-?\d+)(\.\d*)?\s*$/.exec(string)?.[1];
  return digits === undefined ? undefined : Number(BigInt.asIntN(32, BigInt(digits)));
}

function cut(string: string, separator: Value): string[] {
  if (typeof separator !== 'number') return string.split(typeof separator === 'string' ? separator.charAt(0) : ',');
  const size = Math.max(separator >> 16, 1);
  return Array.from({ length: Math.ceil(string.length / size) }, (_, i) => string.slice(i * size, (i + 1) * size));
}

export function stringBindings(device: Device): Bindings<typeof STRINGS_API, Native> {
  const { vm } = device;
  const isBareObject = (value: Value): value is Extract<Value, object> =>
    typeof value === 'object' && vm.metamethod(value, '__tostring') === undefined;
  const identify = (value: Extract<Value, object>): string => `${typeOf(value)}: 0x${vm.identities.addressOf(value)}`;

  return {
    tostr(value, format) {
      if (arguments.length === 0) return '';
      const flags = flagsOf(format);
      if (typeof value === 'number' && flags & HEXADECIMAL) return fixedToHex(value, flags & ALL_BITS ? '' : '.');
      if (typeof value === 'number' && flags & ALL_BITS) return String(value);
      if (flags & HEXADECIMAL && isBareObject(value)) return `[${identify(value)}]`;
      return device.withText(value, asItIs, undefined);
    },

    tostring(value) {
      if (value === undefined) return 'nil';
      return isBareObject(value) ? identify(value) : device.withText(value, asItIs, undefined);
    },

    tonum(value, format) {
      if (typeof value === 'boolean') return value ? ONE : 0;
      const flags = flagsOf(format);
      if (typeof value === 'number' && !(flags & (HEXADECIMAL | ALL_BITS))) return value;
      const number = value === undefined || typeof value === 'object' ? undefined : readNumber(plainText(value), flags);
      return number ?? (flags & ZERO_ON_FAILURE ? 0 : NO_VALUES);
    },

    chr(...codes) {
      let string = '';
      for (const code of codes) string += String.fromCharCode(whole(code) & 0xff);
      return string;
    },

    ord(value, index, count) {
      const string = text(value) ?? '';
      const start = wholeOr(index, 1) - 1;
      if (start < 0 || start >= string.length) return count === undefined ? undefined : NO_VALUES;
      if (count === undefined) return string.charCodeAt(start) << 16;
      const length = Math.min(whole(count), string.length - start);
      return Array.from({ length }, (_, i) => string.charCodeAt(start + i) << 16);
    },

    sub(value, from, to) {
      const string = text(value);
      if (string === undefined) return NO_VALUES;
      const position = (index: number): number => (index < 0 ? string.length + index + 1 : index);
      const start = position(whole(from));
      // A last position that is neither nil nor a number asks for one character.
      const end = to === undefined ? string.length : text(to) === undefined ? start : position(whole(to));
      return string.slice(Math.max(start, 1) - 1, Math.max(end, 0));
    },

    split(value, separator, convert) {
      const string = text(value);
      if (string === undefined) return NO_VALUES;
      const pieces = cut(string, separator);
      device.charge(pieces.length * PIECE_CYCLES);
      const converts = convert === undefined || truthy(convert);
      const items: Value[] = [undefined];
      for (const piece of pieces) items.push(converts ? (parseFixed(piece) ?? piece) : piece);
      return new FixedTable(undefined, items);
    },
  };
}
