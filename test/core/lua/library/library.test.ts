import { describe, expect, test } from 'vitest';
import { lua } from './run';

const PROXY =
  'local real={3,1,2} local t=setmetatable({},{__index=real,__newindex=real,__len=function() return #real end}) ';

describe.each([false, true])('stepwise: %s', (stepwise) => {
  test.each([
    ['print(pcall(error,{}))  print(select(2,pcall(error,"x")))', /^false table: 0x\w{8} x$/],
    ['local function f() error("a",2) end\nprint(pcall(function()\nf() end))', 'false main:3: a'],
    [
      'print(xpcall(function() local x x.y=1 end,function(e) return e..debug.getinfo(2).currentline end))',
      "false main:1: attempt to index a nil value (local 'x')1",
    ],
    ['print(coroutine.wrap(function() return pcall(function() error(coroutine.yield(1),0) end) end)())', '1'],
    [
      'local c=coroutine.wrap(function() print(pcall(function() error(coroutine.yield(),0) end)) end) c() c("late")',
      'false late',
    ],
    ['print(pcall(coroutine.wrap(function() error(7) end)))  print(coroutine.isyieldable())', 'false 7 false'],
    ['print(load("return 1+...")(2), load("return x","n","t",{x=5})(), load("x=","=me"))', /^3 5 nil me:1: /],
    ['local parts={"return ","4"} print(load(function() return table.remove(parts,1) end)())', '4'],
    ['print(tonumber("ff",16),tonumber("8",8),tonumber(" 1e1 "),tonumber("1x"),select(-1,1,2))', '255 nil 10.0 nil 2'],
    [
      'for i,v in ipairs(setmetatable({},{__index=function(_,i) return i<3 and i*2 or nil end})) do print(i,v) end',
      '1 2 2 4',
    ],
    [
      'local t={1,2,3} table.insert(t,2,9) table.insert(t,5) print(table.remove(t,1),table.remove(t),table.concat(t,"-"),table.remove({}))',
      '1 5 9-2-3 nil',
    ],
    [
      `${PROXY} table.insert(t,1,7) table.sort(t) print(table.remove(t,1),table.concat(t,""),table.unpack(t))`,
      '1 237 2 3 7',
    ],
    ['print(table.unpack(table.move({1,2,3},1,2,2)))', '1 1 2'],
    ['print(select(2,pcall(table.move,{},1,math.maxinteger,2)):match"wrap around")', 'wrap around'],
    [
      'local t={} for i=1,99 do t[i]=i*37%100 end table.sort(t,function(a,b) return a>b end) print(t[1],t[50],t[99])',
      '99 50 1',
    ],
    [
      'print(math.floor(-0.5),math.ceil(2.5),math.max(1,2.0),math.fmod(-7,3),math.tointeger(2^53),math.frexp(8))',
      '-1 3 2.0 -1 9007199254740992 0.5 4',
    ],
    ['print(math.modf(-3.5)) print(math.modf(0.25)) print(math.modf(1e100))', '-3 -0.5 0 0.25 1e+100 0.0'],
    ['print(math.max("10","9"),math.min("b","a","c"),math.max(1,3,2),math.min(1,1.0))', '9 a 3 1'],
    ['print(pcall(function(n) type(n)\nreturn 1//n end,0))', 'false main:2: attempt to divide by zero'],
    ['print(pcall(function(n) type(n)\nreturn 1.5//n,1.0%n~=0,n%0 end,0))', "false main:2: attempt to perform 'n%0'"],
    ['print(pcall(math.max,1,"2"))', 'false attempt to compare number with string'],
    [
      'local m={__lt=function(a,b) return a.n<b.n end} local function n(n) return setmetatable({n=n},m) end print(math.max(n(1),n(5),n(2)).n)',
      '5',
    ],
    ['math.randomseed(1) local a=math.random() math.randomseed(1) print(a==math.random(),math.random(3,3))', 'true 3'],
    ['local n=1 local function f() return n end print(debug.setupvalue(f,1,2),n,debug.getlocal(1,1))', 'n 2 n 2'],
  ])('%s', (code, expected) => {
    const printed = lua(code, { stepwise }).replace(/\[string ".*?"\]/, 'main');
    if (typeof expected === 'string') expect(printed).toBe(expected);
    else expect(printed).toMatch(expected);
  });
});

test.each([
  ['math.floor()', "bad argument #1 to 'floor' (number expected, got no value)"],
  ['ipairs(nil)', "bad argument #1 to 'ipairs' (table expected, got nil)"],
  [`${PROXY} table.insert(t,9,1)`, "bad argument #2 to 'insert' (position out of bounds)"],
  ['table.sort({1,"a"})', 'attempt to compare string with number'],
  ['coroutine.wrap(function() table.sort({1,2},coroutine.yield) end)()', 'attempt to yield across a C-call boundary'],
  ['x=math.pi|0', "number (field 'pi') has no integer representation"],
  ['x=1.5|0', 'number has no integer representation'],
  ['load("error(\'in\')","=text")()', 'text:1: in'],
  ['error({})', '(error object is a table value)'],
  ['local function f() return 1+f() end f()', 'stack overflow'],
  ['local s="x" while true do s=s..s end', 'out of memory'],
])('%s fails', (code, reason) => expect(() => lua(`\n${code}`)).toThrow(`/game/main.lua:2: ${reason}`));

test('messages name the cart by its first line, as the console does', () => {
  expect(lua('-- title\nprint(pcall(function() error("x") end))')).toBe('false [string "-- title..."]:2: x');
});

describe('require', () => {
  const files = { '/game/lib/a.lua': 'print(...) return {n=1}', '/game/b/init.lua': 'B=2', '/game/bad.lua': '\nx=' };

  test('runs a module beside the cart once', () => {
    expect(lua('print(require"lib.a"==require"lib.a",require"b",B)', { files })).toBe(
      'lib.a /game/lib/a.lua true true 2',
    );
  });

  test('asks package.preload first', () => {
    expect(lua('package.preload.b=function() return 3 end print(require"b")', { files })).toBe('3');
  });

  test('says where it looked, or what is wrong', () => {
    expect(() => lua('require"c"')).toThrow("no file '/game/c/init.lua'");
    expect(() => lua('require"bad"', { files })).toThrow(/error loading module 'bad':\s+bad.lua:2: /);
  });
});
