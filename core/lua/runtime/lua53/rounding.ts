// JS rounds a double's exact value as C does, but for ties: it sends them up, where C picks the even digit.
// Numbers here are finite, and a `size` has no sign.

/** `d.ddd` times a power of the base, with the point left out. */
export interface Scientific {
  readonly digits: string;
  readonly exponent: number;
}

/** From here on `toFixed` gives up and uses an exponent. */
const FIXED_LIMIT = 1e21;
const FRACTION_DIGITS = 13;
const LEAST_EXPONENT = -1022;
const bits = new DataView(new ArrayBuffer(8));

/** Whether a number is exactly halfway between two neighbours with this many decimals, which may be negative. */
function isTie(size: number, decimals: number): boolean {
  if ((size * 2 ** (decimals + 1)) % 2 !== 1) return false;
  return decimals >= 0 || BigInt(size) % 5n ** BigInt(-decimals) === 0n;
}

function endsEven(digits: string): boolean {
  return Number(digits.at(-1)) % 2 === 0;
}

export function toFixed(size: number, decimals: number): string {
  if (size >= FIXED_LIMIT) return String(BigInt(size)) + (0).toFixed(decimals).slice(1);
  if (isTie(size, decimals)) {
    const truncated = size.toFixed(decimals + 1).slice(0, decimals > 0 ? -1 : -2);
    if (endsEven(truncated)) return truncated;
  }
  return size.toFixed(decimals);
}

/** Like `toExponential`, and for either sign. */
export function toExponential(value: number, decimals: number): string {
  const rounded = value.toExponential(decimals);
  const exponent = rounded.slice(rounded.indexOf('e'));
  if (!isTie(Math.abs(value), decimals - Number(exponent.slice(1)))) return rounded;
  const [exact] = value.toExponential(decimals + 1).split('e');
  const truncated = exact.slice(0, decimals > 0 ? -1 : -2);
  return endsEven(truncated) ? truncated + exponent : rounded;
}

export function toScientific(size: number, decimals: number): Scientific {
  const [mantissa, exponent] = toExponential(size, decimals).split('e');
  return { digits: mantissa.replace('.', ''), exponent: Number(exponent) };
}

/** With a power of two. Without `places`, it has as many as it takes to be exact. */
export function toHexadecimal(size: number, places?: number): Scientific {
  bits.setFloat64(0, size);
  const exponent = size === 0 ? 0 : Math.max((bits.getUint16(0) >> 4) - 1023, LEAST_EXPONENT);
  const kept = Math.min(places ?? FRACTION_DIGITS, FRACTION_DIGITS);
  const scaled = (size / 2 ** exponent) * 16 ** kept;
  const whole = scaled % 1 === 0.5 ? 2 * Math.round(scaled / 2) : Math.round(scaled);
  const digits = whole.toString(16).padStart(kept + 1, '0');
  return { digits: places === undefined ? digits.replace(/(?<=.)0+$/, '') : digits.padEnd(places + 1, '0'), exponent };
}
