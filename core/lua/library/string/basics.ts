import { ArgumentError, LuaError } from '../../runtime/errors';
import { type Native, NO_VALUES, type Value } from '../../runtime/values';
import type { Vm } from '../../runtime/vm';
import { checkIndex, checkString, MOST_RESULTS, optionalIndex, optionalString } from '../arguments';
import { MAX_LENGTH, placeIn, reversed } from './bytes';

type Name = 'byte' | 'char' | 'len' | 'lower' | 'rep' | 'reverse' | 'sub' | 'upper';

const HIGH_BYTE = /[\x80-\xff]/;

export function basicFunctions(vm: Vm): Record<Name, Native> {
  const toCopy = (value: Value): string => {
    const text = checkString(value, 1);
    vm.reserve(text.length);
    return text;
  };
  // JS would also change the bytes that happen to be accented letters in Latin-1.
  const inCase =
    (letters: RegExp, convert: (text: string) => string): Native =>
    (value) => {
      const text = toCopy(value);
      return HIGH_BYTE.test(text) ? text.replace(letters, convert) : convert(text);
    };

  return {
    len: (value) => checkString(value, 1).length,
    lower: inCase(/[A-Z]+/g, (text) => text.toLowerCase()),
    upper: inCase(/[a-z]+/g, (text) => text.toUpperCase()),
    reverse: (value) => reversed(toCopy(value)),

    sub(value, from, to) {
      const text = checkString(value, 1);
      const start = Math.max(placeIn(text, checkIndex(from, 2)), 1);
      return text.slice(start - 1, placeIn(text, optionalIndex(to, 3, -1)));
    },

    byte(value, from, to) {
      const text = checkString(value, 1);
      const asked = placeIn(text, optionalIndex(from, 2, 1));
      const start = Math.max(asked, 1) - 1;
      const count = Math.min(placeIn(text, optionalIndex(to, 3, asked)), text.length) - start;
      if (count <= 1) return count === 1 ? text.charCodeAt(start) : NO_VALUES;
      if (count >= MOST_RESULTS) throw new LuaError('stack overflow (string slice too long)');
      vm.reserve(count * 8);
      const codes: number[] = [];
      for (let i = 0; i < count; i++) codes.push(text.charCodeAt(start + i));
      return codes;
    },

    char(...codes) {
      let text = '';
      for (let i = 0; i < codes.length; i++) {
        const code = checkIndex(codes[i], i + 1);
        if (code < 0 || code > 255) throw new ArgumentError(i + 1, 'value out of range');
        text += String.fromCharCode(code);
      }
      return text;
    },

    rep(value, times, between) {
      const text = checkString(value, 1);
      const count = checkIndex(times, 2);
      const unit = optionalString(between, 3, '') + text;
      if (count <= 0 || unit === '') return '';
      if (unit.length * count > MAX_LENGTH) throw new LuaError('resulting string too large');
      vm.reserve(text.length + unit.length * (count - 1));
      return text + unit.repeat(count - 1);
    },
  };
}
