import { ArgumentError } from '../../../runtime/errors';
import { doubleOf, isInteger, MIN_INTEGER } from '../../../runtime/lua53/representation';
import { isNumber, type Value } from '../../../runtime/values';
import { formatFloat } from './numbers';
import { parseTemplate } from './template';

const [EXACT_FLOAT] = parseTemplate('%a').directives;
/** A quote, a backslash or a control character. */
const UNSAFE = /["\\]|[^ -~\x80-\xff]/g;

function escaped(character: string, at: number, text: string): string {
  if ('"\\\n'.includes(character)) return `\\${character}`;
  const code = String(character.charCodeAt(0));
  // A digit after a short code would be read as part of it.
  return `\\${/\d/.test(text.charAt(at + 1)) ? code.padStart(3, '0') : code}`;
}

/** `%q`: Lua source for the value. */
export function literalOf(value: Value, position: number): string {
  if (typeof value === 'string') return `"${value.replace(UNSAFE, escaped)}"`;
  // In decimal it would be read as the negation of a float.
  if (value === MIN_INTEGER) return '0x8000000000000000';
  if (isNumber(value)) return isInteger(value) ? String(value) : formatFloat(doubleOf(value), EXACT_FLOAT);
  if (typeof value === 'object') throw new ArgumentError(position, 'value has no literal form');
  return String(value ?? 'nil');
}
