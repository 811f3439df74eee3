import { expect, test } from 'vitest';
import { lua } from '../run';
import { fault } from './fault';

// The expected values are those of Lua 5.3.6.
test.each([
  ['("room 42"):find("(%d)(%d)")', '6 7 4 2'],
  ['("a.b"):find(".",1,true), ("a)"):find(")"), ("a"):find("",3), ("a"):find("",2)', '2 2 nil 2 1'],
  ['("  hi there "):match("^%s*(.-)%s*$")', 'hi there'],
  ['("f(a(b)c)d"):match("%b()()")', '9'],
  ['("say \'it\' now"):match("([\'\\"])(.-)%1")', "' it"],
  ['("a-z]^"):gsub("[]^-]","_")', 'a_z__ 3'],
  ['("the cat, the hat"):gsub("%f[%w]%l",string.upper)', 'The Cat, The Hat 4'],
  ['("hi you"):gsub("%w*","<%0>")', '<hi> <you> 2'],
  ['("aaa"):gsub("^a","b")', 'baa 1'],
  ['("aaa"):gsub("a",7,2)', '77a 2'],
  ['("abc"):gsub(".",{a=1.0,b=false})', '1.0bc 3'],
  ['("ab"):gsub("()","%1%%")', '1%a2%b3% 3'],
  ['("^a^b"):gmatch("^(.)")()', 'a'],
  ['("\\xe9"):find("%a"), ("\\xa0"):find("%s"), ("\\n"):find(".")', 'nil nil 1 1'],
  ['("b"):find("a["), ("a"):gsub("(a","x")', 'nil x 1'],
  ['("ab"):rep(5000):gsub("a","xy")==("xyb"):rep(5000)', 'true'],
])('%s', (expression, printed) => {
  expect(lua(`print(${expression})`)).toBe(printed);
});

test.each([
  ['("a"):find("a[")', "malformed pattern (missing ']')"],
  ['("a"):find("%")', "malformed pattern (ends with '%')"],
  ['("a"):match("(a")', 'unfinished capture'],
  ['("a"):match("a)")', 'invalid pattern capture'],
  ['("a"):match("(a)%2")', 'invalid capture index %2'],
  ['("a"):match(("()"):rep(33))', 'too many captures'],
  ['("a"):rep(300):match(("a?"):rep(300))', 'pattern too complex'],
  ['("a"):gsub("a","%2")', 'invalid capture index %2'],
  ['("a"):gsub("a","%y")', "invalid use of '%' in replacement string"],
  ['("a"):gsub("a",function() return {} end)', 'invalid replacement value (a table)'],
  ['("a"):gsub("a",true)', "bad argument #2 to 'gsub' (string/function/table expected)"],
])('%s is refused', (expression, message) => {
  expect(fault(expression)).toBe(message);
});

test('a replacement may be suspended', () => {
  const code = `
    local function twice(letter) local text = letter .. letter return text end
    print(("a-b"):gsub("%a", twice))
    print(("a-b"):gsub("%a", setmetatable({}, {__index = function(_, letter) return twice(letter) end})))`;
  expect(lua(code, { stepwise: true })).toBe('aa-bb 2 aa-bb 2');
});

test('iterators over one pattern keep their own places', () => {
  const code = 'for a in ("1 2"):gmatch("%d") do for b in ("3 4"):gmatch("%d") do print(a..b) end end';
  expect(lua(code)).toBe('13 14 23 24');
});
