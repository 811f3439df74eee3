import { expect, test } from 'vitest';
import { output, values } from '../machine/play';

test.each([
  ['flr(-1.5),ceil(-1.5),abs(-2),sgn(0),sgn(-3),mid(9,1,4),max(-1),min("2",3)', '-2 -1 2 1 -1 4 0 2'],
  ['sin(.25),cos(.5),sin(.125),cos(0),sin(0)', '-1 -1 -0.7071 1 0'],
  ['atan2(1,0),atan2(0,-1),atan2(-1,0),atan2(1,1),atan2(0,0)', '0 0.25 0.5 0.875 0.25'],
  ['sqrt(2),sqrt(-1),2^10,9^.5,-7%3,-7\\2', '1.4142 0 1024 3 2 -4'],
  ['tostr(),tostr(nil),tostr({}),tostr(1.5,1),tostr(1,2),tostr(1,3)', ' [nil] [table] 0x0001.8000 65536 0x00010000'],
  ['tonum"1.5",tonum("ff",1),tonum("65536",2),tonum("x",4),tonum(true),tonum"x"', '1.5 255 1 0 1'],
  ['chr(104,105),ord"a",ord("abc",9),ord("abc",2,5)', 'hi 97 [nil] 98 99'],
  ['sub("hello",2,3),sub("hello",-2),sub("hello",2,true),sub(1234,0,2),("abc")[-1],("abc")[4]', 'el lo e 12 c [nil]'],
  [
    'type(split"1,a"[1]),type(split("1",",",false)[1]),#split"a,,",split("abcde",2)[3],#split("abc","")',
    'number string 3 e 3',
  ],
  ['select(-1,"a","b"),select("#",nil,nil),pack(nil,nil).n,unpack({1,2,3},2)', 'b 2 2 2 3'],
  ['count{1,2},count({1,2,1},1),add({},5),del({1},2),deli{7,8}', '2 2 5 [nil] 8'],
  ['⬅️,❎,▒', '0 5 23130.5'],
  ['tostr(setmetatable({},{__tostring=function() return "me" end}))', 'me'],
])('%s', (expressions, expected) => expect(values(expressions)).toBe(expected));

test('lists stay in order as they are changed', () => {
  expect(output('t={1,2,3} add(t,9,2) del(t,1) deli(t,2) add(t,4) foreach(t,printh)')).toBe('9 3 4');
});

test('all and foreach go on after the current item is deleted', () => {
  expect(
    output(
      't={1,2,3,4} for v in all(t) do printh(v) if (v<3) del(t,v)\nend foreach(t,function(v) printh(del(t,v)) end)',
    ),
  ).toBe('1 2 3 4 3 4');
});

test('del asks __eq', () => {
  expect(
    output(
      'm={__eq=function(a,b) return a.n==b.n end} function v(n) return setmetatable({n=n},m) end t={v(1),v(2)} printh(del(t,v(2)).n..#t)',
    ),
  ).toBe('21');
});

test('peek and poke in all widths, at any address', () => {
  const code =
    'poke(0x8000,1,2,3,4) poke2(0xffff,0x0605) poke4(0x4300,1.5) printh(%0x8000 .." "..@0 .." "..$0x4300 .." "..select("#",peek(0,3)))';
  expect(output(code)).toBe('513 6 1.5 3');
});

test('memcpy copes with overlap, and follows a moved sprite sheet', () => {
  expect(
    output(
      'poke(0x4300,1,2,3) memcpy(0x4301,0x4300,3) printh(@0x4303) poke(0x5f54,0x80) memset(0,7,2) printh(@0x8001)',
    ),
  ).toBe('3 7');
});

test('rnd repeats after srand or after its state is put back, and stays in range', () => {
  const code = `srand(5) a=rnd() s,u=peek4(0x5f44,2) b=rnd(100) poke4(0x5f44,s,u) printh(b==rnd(100)) srand(5) printh(a==rnd())
    lo,hi=9,0 for i=1,500 do r=rnd(3)\\1 lo=min(lo,r) hi=max(hi,r) end printh(lo..hi) printh(rnd{"only"})`;
  expect(output(code)).toBe('true true 02 only');
});

test('the seed chooses the numbers', () => {
  const numbers = [0, 0, 1].map((seed) => output('printh(rnd(1000))', 1, { seed }));
  expect([numbers[0] === numbers[1], numbers[0] === numbers[2]]).toEqual([true, false]);
});
