import { expect, test } from 'vitest';
import { lua } from '../run';
import { fault } from './fault';

// The expected values are those of Lua 5.3.6.
test.each([
  [
    '("lantern"):sub(-4), ("lantern"):sub(0,3), ("lantern"):sub(math.mininteger,-6), #("lantern"):sub(5,2)',
    'tern lan la 0',
  ],
  ['string.sub(12.5,2), string.len(100)', '2.5 3'],
  ['("cab"):byte(), ("cab"):byte(-2,9)', '99 97 98'],
  ['select("#",("cab"):byte(0)), select("#",("cab"):byte(4))', '0 0'],
  ['("a\\xe9\\xff\\xdf"):upper():byte(1,-1)', '65 233 255 223'],
  ['("A\\xc9"):lower():byte(1,-1)', '97 201'],
  ['("ab"):rep(3,"-"), #("ab"):rep(-1), string.char(111,107.0)', 'ab-ab-ab 0 ok'],
  ['("abc"):rep(3000):reverse()==("cba"):rep(3000)', 'true'],
])('%s', (expression, printed) => {
  expect(lua(`print(${expression})`)).toBe(printed);
});

test.each([
  ['string.char(65,256)', "bad argument #2 to 'char' (value out of range)"],
  ['("ab"):sub(1.5)', "bad argument #1 to 'sub' (number has no integer representation)"],
  ['("ab"):rep(1<<40)', 'resulting string too large'],
  ['string.upper()', "bad argument #1 to 'upper' (string expected, got no value)"],
  ['("a"):rep(2e6):byte(1,-1)', 'stack overflow (string slice too long)'],
])('%s is refused', (expression, message) => {
  expect(fault(expression)).toBe(message);
});

test('a result too large for the heap is an error that a cart can catch', () => {
  expect(fault('("a"):rep(1<<30)')).toBe('out of memory');
  expect(fault('("a"):rep(4000):gsub(".",("b"):rep(1<<20))')).toBe('out of memory');
});
