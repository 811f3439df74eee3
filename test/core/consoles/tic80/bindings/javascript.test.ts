import { expect, test } from 'vitest';
import { failure, traces } from '../../../js/running';

test.each([
  ['a missing colour is 0', 'cls(5); rect(0, 0, 2, 2); trace(pix(1, 1))', '0'],
  ['arguments past the last are ignored', 'rect(0, 0, 2, 2, 7, 9); trace(pix(1, 1, undefined))', '7'],
  ['a boolean is a number', 'poke(0x4000, true); trace(peek(0x4000))', '1'],
  ['a number wraps at 32 bits', 'pix(2 ** 32 + 3, 0, 6); trace(pix(3, 0))', '6'],
  ['0 is false', 'fset(1, 0, 1); fset(1, 0, 0); trace(fget(1, 0))', 'false'],
  ['an undefined argument has its default', 'trace(print("ab", 0, 0, 1, 0, undefined) == print("ab"))', 'true'],
  ['half of a pair counts', 'memset(0x4000, 0x33, 64); spr(0, 0, 0, -1, 1, false, 0, 2); trace(pix(15, 0))', '3'],
  ['colour 0 of the map is clear', 'cls(4); map(); trace(pix(0, 0))', '4'],
  ['several colours can be clear', 'cls(4); memset(0x4000, 0x33, 32); spr(0, 0, 0, [1, 3]); trace(pix(0, 0))', '4'],
  ['remap may give an array', 'poke(0x4020, 9); map(0, 0, 1, 1, 0, 0, -1, 1, () => [1, 1]); trace(pix(7, 0))', '9'],
  ['saved values are signed', 'pmem(0, -2.5); trace(pmem(0))', '-2'],
  ['several results are an array', 'trace(mouse().length)', '7'],
  ['buttons without a number are bits', 'trace([btn(), btnp(), btnp(0, 5), keyp()])', '0,0,false,false'],
  ['an object prints as it does elsewhere', 'trace({ toString: () => "é" }); ', 'é'],
])('%s', (_, code, expected) => {
  expect(traces(code)).toEqual([expected]);
});

test('an error of the console can be caught, or else names its line', () => {
  expect(traces('try { sfx(99) } catch (error) { trace(error.message) }')).toEqual(['unknown sfx index']);
  expect(failure('\nsync(0, 9)')).toBe('5: sync() error, invalid bank');
});
