import type { LuaNumber } from '../values';
import { doubleOf, float, integer, isInteger, MAX_INTEGER, MIN_INTEGER } from './representation';
import { toExponential } from './rounding';

/** The look behind keeps a run of spaces from being tried again at each of them. */
const SPACE = /^[ \t-\r]+|(?<![ \t-\r])[ \t-\r]+$/g;
const DECIMAL_INTEGER = /^[-+]?\d+$/;
const DECIMAL_FLOAT = /^[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?$/i;
const HEXADECIMAL = /^([-+]?)0x(?=\.?[\da-f])([\da-f]*)(\.[\da-f]*)?(?:p([-+]?\d+))?$/i;
/** More hexadecimal digits than a double can tell apart. */
const SIGNIFICANT = 30;
const PRECISION = 14;

/** The number that a text spells, by Lua 5.3's rules. */
export function parseNumber(written: string): LuaNumber | undefined {
  const text = written.replace(SPACE, '');
  if (DECIMAL_INTEGER.test(text)) {
    const size = Number(text);
    if (Number.isSafeInteger(size)) return size + 0;
    // A decimal integer that does not fit is a float; a hexadecimal one wraps around.
    if (Math.abs(size) <= 2 ** 63 && BigInt(text) <= MAX_INTEGER && BigInt(text) >= MIN_INTEGER) return BigInt(text);
  }
  if (DECIMAL_FLOAT.test(text)) return float(Number(text));

  const match = HEXADECIMAL.exec(text);
  if (!match) return undefined;
  const [, sign, whole = '', fraction, exponent] = match as (string | undefined)[];
  if (fraction === undefined && exponent === undefined)
    return integer(BigInt(`0x${whole.slice(-16)}`) * (sign === '-' ? -1n : 1n));
  const size = hexadecimalFloat(whole, fraction?.slice(1) ?? '', Number(exponent ?? 0));
  return float(sign === '-' ? -size : size);
}

function hexadecimalFloat(whole: string, fraction: string, exponent: number): number {
  const digits = (whole + fraction).replace(/^0+/, '');
  if (digits === '') return 0;
  const kept = digits.slice(0, SIGNIFICANT);
  const scale = exponent + 4 * (digits.length - kept.length - fraction.length);
  // In two steps, since the scale alone may be out of range when the result is not.
  const half = Math.trunc(scale / 2);
  return Number(BigInt(`0x${kept}`)) * 2 ** half * 2 ** (scale - half);
}

/** As `tostring` gives it: a float has 14 significant digits, and always looks like a float. */
export function numberToText(number: LuaNumber): string {
  if (isInteger(number)) return String(number);
  const value = doubleOf(number);
  if (Number.isNaN(value)) return '-nan';
  if (!Number.isFinite(value)) return value > 0 ? 'inf' : '-inf';
  if (value === 0) return Object.is(value, -0) ? '-0.0' : '0.0';

  const rounded = toExponential(value, PRECISION - 1);
  const [digits, exponent] = rounded.split('e');
  const magnitude = Number(exponent);
  if (magnitude < -4 || magnitude >= PRECISION)
    return `${Number(digits)}e${exponent[0]}${exponent.slice(1).padStart(2, '0')}`;
  const text = String(Number(rounded));
  return text.includes('.') ? text : `${text}.0`;
}
