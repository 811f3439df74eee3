import { expect, test } from 'vitest';
import { lua } from '../run';
import { fault } from './fault';

// The expected values are those of Lua 5.3.6.
test.each([
  ['("%5d|%-5d|%05d|%+d|% d|%.3d|%.0d"):format(42,42,-42,42,42,7,0)', '   42|42   |-0042|+42| 42|007|'],
  ['("%x %#X %#o %u"):format(-1,255,8,-1)', 'ffffffffffffffff 0XFF 010 18446744073709551615'],
  ['("%d %d %c%3c"):format(3.0,"12",65,66)', '3 12 A  B'],
  ['("%.0f %.0f %.2f %.2f %.1f"):format(0.5,1.5,0.125,2.675,-0.04)', '0 2 0.12 2.67 -0.0'],
  ['("%.0e %.0e %.1E"):format(25,35,0.000125)', '2e+01 4e+01 1.3E-04'],
  ['("%.1f %.20f"):format(1e23,0.1)', '99999999999999991611392.0 0.10000000000000000555'],
  ['("%g %g %g %g %#g %g"):format(1e5,1e6,0.0001,0.00001,1,0)', '100000 1e+06 0.0001 1e-05 1.00000 0'],
  [
    '("%a %.1a %.0A %a"):format(0.1,1.03125,1.5,5e-324)',
    '0x1.999999999999ap-4 0x1.0p+0 0X2P+0 0x0.0000000000001p-1022',
  ],
  ['("%05f|%+f|%010.2f"):format(1/0,1/0,-3.14159)', '  inf|+inf|-000003.14'],
  ['("%5s|%-5s|%.2s|%s%%"):format("a",true,"abc",2.0)', '    a|true |ab|2.0%'],
  ['("%q %q %q %q"):format("\\r1\\r\\\\",0.5,math.mininteger,nil)', '"\\0131\\13\\\\" 0x1p-1 0x8000000000000000 nil'],
  ['tostring(1234567890123.25), tostring(-1234567890123.75)', '1234567890123.2 -1234567890123.8'],
])('%s', (expression, printed) => {
  expect(lua(`print(${expression})`)).toBe(printed);
});

test.each([
  ['string.format("%d",1.5)', "bad argument #2 to 'format' (number has no integer representation)"],
  ['string.format("%d %d",1)', "bad argument #3 to 'format' (no value)"],
  ['string.format("%f","x")', "bad argument #2 to 'format' (number expected, got string)"],
  ['string.format("%y",1)', "invalid option '%y' to 'format'"],
  ['string.format("50%",1)', "invalid option '%<\\0>' to 'format'"],
  ['string.format("%100d",1)', 'invalid format (width or precision too long)'],
  ['string.format("%5s","\\0")', "bad argument #2 to 'format' (string contains zeros)"],
  ['string.format("%q",{})', "bad argument #2 to 'format' (value has no literal form)"],
])('%s is refused', (expression, message) => {
  expect(fault(expression)).toBe(message);
});

test('__tostring may be suspended', () => {
  const code = `
    local count = 0
    local counter = setmetatable({}, {__tostring = function() count = count + 1 return "#" .. count end})
    print(("<%3s|%d|%s>"):format(counter, 5, counter))`;
  expect(lua(code, { stepwise: true })).toBe('< #1|5|#2>');
});
