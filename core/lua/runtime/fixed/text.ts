import { ONE } from './arithmetic';

const SPELLING =
  /^([-+]?)(?:0x([\da-f]*)(?:\.([\da-f]*))?|0b([01]*)(?:\.([01]*))?|(\d*)(?:\.(\d*))?(?:e([-+]?\d+))?)$/i;
const SMALL_INTEGER = /^-?\d{1,9}$/;

/** The raw bits of the number that a text spells. Too many digits wrap around, and the fraction is cut off. */
export function parseFixed(text: string): number | undefined {
  if (SMALL_INTEGER.test(text)) return Number(text) << 16;
  const match = SPELLING.exec(text.trim());
  if (!match) return undefined;
  const [, sign, ...parts] = match as (string | undefined)[];
  const form = parts.findIndex((part) => part !== undefined);
  const [whole = '', fraction = ''] = parts.slice(form);
  if (whole === '' && fraction === '') return undefined;

  const exponent = parts[6];
  const size = exponent
    ? (Number(`${whole}.${fraction}0e${exponent}`) * ONE) | 0
    : fromDigits(whole, fraction, [16, 2, 10][form / 2]);
  return sign === '-' ? -size | 0 : size;
}

function fromDigits(whole: string, fraction: string, base: number): number {
  let integer = 0;
  for (const digit of whole) integer = (integer * base + parseInt(digit, base)) & 0xffff;
  const kept = fraction.slice(0, 32);
  const part = base === 10 ? Number(`0.${kept}`) : parseInt(`0${kept}`, base) / base ** kept.length;
  return ((integer << 16) + Math.floor(part * ONE)) | 0;
}

/** At most four decimals. */
export function fixedToText(raw: number): string {
  if ((raw & 0xffff) === 0) return String(raw >> 16);
  const scaled = Math.round((Math.abs(raw) * 10000) / ONE);
  return `${raw < 0 ? '-' : ''}${scaled / 10000}`;
}

export function fixedToHex(raw: number, point = '.'): string {
  const digits = (raw >>> 0).toString(16).padStart(8, '0');
  return `0x${digits.slice(0, 4)}${point}${digits.slice(4)}`;
}
