import { expect, test } from 'vitest';
import { lua } from '../run';
import { fault } from './fault';

// The expected values are those of Lua 5.3.6.
test.each([
  ['string.pack("<h>I3",-2,0x010203):byte(1,-1)', '254 255 1 2 3'],
  ['string.pack(">f",1.5):byte(1,-1)', '63 192 0 0'],
  ['string.pack("s1zc3","a","b","c"):byte(1,-1)', '1 97 98 0 99 0 0'],
  ['string.pack("!4bi4",1,2):byte(1,-1)', '1 0 0 0 2 0 0 0'],
  ['string.unpack("i16dj",string.pack("i16dj",-5,2,math.maxinteger))', '-5 2.0 9223372036854775807 33'],
  ['string.unpack("xB","abc",-2)', '99 4'],
  ['string.packsize("!bXdh"), string.packsize("bd")', '10 9'],
])('%s', (expression, printed) => {
  expect(lua(`print(${expression})`)).toBe(printed);
});

test.each([
  ['string.pack("bb",1,128)', "bad argument #3 to 'pack' (integer overflow)"],
  ['string.pack("B",-1)', "bad argument #2 to 'pack' (unsigned overflow)"],
  ['string.pack("c1","ab")', "bad argument #2 to 'pack' (string longer than given size)"],
  ['string.pack("i17",1)', 'integral size (17) out of limits [1,16]'],
  ['string.pack("!4i3",1)', "bad argument #1 to 'pack' (format asks for alignment not power of 2)"],
  ['string.packsize("z")', "bad argument #1 to 'packsize' (variable-length format)"],
  ['string.unpack("s1","\\5ab")', "bad argument #2 to 'unpack' (data string too short)"],
  ['string.unpack("b","a",3)', "bad argument #3 to 'unpack' (initial position out of string)"],
  ['string.unpack("I9",("\\1"):rep(9))', '9-byte integer does not fit into Lua Integer'],
])('%s is refused', (expression, message) => {
  expect(fault(expression)).toBe(message);
});
