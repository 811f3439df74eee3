// Numbers as C's printf writes them.
import type { Integer } from '../../../runtime/lua53/representation';
import { type Scientific, toFixed, toHexadecimal, toScientific } from '../../../runtime/lua53/rounding';
import type { Directive } from './template';

const DEFAULT_PRECISION = 6;
/** `%g` writes smaller numbers with an exponent. */
const LEAST_PLAIN_EXPONENT = -4;

export function padded(text: string, { width, isLeftAligned }: Directive): string {
  return isLeftAligned ? text.padEnd(width) : text.padStart(width);
}

/** Zeros go between the sign or `0x` and the digits. */
function laidOut(prefix: string, digits: string, directive: Directive, allowsZeros: boolean): string {
  const { padsWithZeros, isLeftAligned, width, letter } = directive;
  const hasZeros = allowsZeros && padsWithZeros && !isLeftAligned;
  const text = hasZeros ? prefix + digits.padStart(width - prefix.length, '0') : padded(prefix + digits, directive);
  return letter <= 'Z' ? text.toUpperCase() : text;
}

export function formatInteger(value: Integer, directive: Directive): string {
  const { letter, precision, isAlternate } = directive;
  const isSigned = letter === 'd' || letter === 'i';
  const base = letter === 'o' ? 8 : letter === 'x' || letter === 'X' ? 16 : 10;
  const size = value >= 0 ? value : isSigned ? -value : BigInt.asUintN(64, BigInt(value));
  let digits = size.toString(base);
  if (precision !== undefined) digits = (value === 0 ? '' : digits).padStart(precision, '0');
  if (isAlternate && base === 8 && !digits.startsWith('0')) digits = `0${digits}`;
  const sign = value < 0 ? '-' : directive.plus;
  const marker = isAlternate && base === 16 && value !== 0 ? '0x' : '';
  return laidOut(isSigned ? sign : marker, digits, directive, precision === undefined);
}

export function formatFloat(value: number, directive: Directive): string {
  // The NaN that arithmetic makes on a PC has its sign set.
  const sign = value > 0 || Object.is(value, 0) ? directive.plus : '-';
  if (!Number.isFinite(value)) return laidOut(sign, Number.isNaN(value) ? 'nan' : 'inf', directive, false);
  const prefix = directive.letter === 'a' || directive.letter === 'A' ? `${sign}0x` : sign;
  return laidOut(prefix, floatDigits(Math.abs(value), directive), directive, true);
}

function floatDigits(size: number, { letter, precision, isAlternate }: Directive): string {
  const decimals = precision ?? DEFAULT_PRECISION;
  switch (letter) {
    case 'f':
      return toFixed(size, decimals) + (isAlternate && decimals === 0 ? '.' : '');
    case 'e':
    case 'E':
      return withExponent(toScientific(size, decimals), 'e', isAlternate);
    case 'g':
    case 'G':
      return shortest(size, Math.max(decimals, 1), isAlternate);
    default:
      return withExponent(toHexadecimal(size, precision), 'p', isAlternate);
  }
}

/** `%g` */
function shortest(size: number, significant: number, isAlternate: boolean): string {
  const { digits: all, exponent } = toScientific(size, significant - 1);
  const digits = isAlternate ? all : all.replace(/0+$/, '');
  if (exponent < LEAST_PLAIN_EXPONENT || exponent >= significant)
    return withExponent({ digits, exponent }, 'e', isAlternate);
  if (exponent < 0) return `0.${'0'.repeat(-exponent - 1)}${digits}`;
  return withPoint(digits.padEnd(exponent + 1, '0'), exponent + 1, isAlternate);
}

function withPoint(digits: string, whole: number, isForced: boolean): string {
  return digits.length > whole || isForced ? `${digits.slice(0, whole)}.${digits.slice(whole)}` : digits;
}

function withExponent({ digits, exponent }: Scientific, marker: 'e' | 'p', forcesPoint: boolean): string {
  const power = String(Math.abs(exponent)).padStart(marker === 'e' ? 2 : 1, '0');
  return `${withPoint(digits, 1, forcesPoint)}${marker}${exponent < 0 ? '-' : '+'}${power}`;
}
