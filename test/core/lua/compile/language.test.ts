import { describe, expect, test } from 'vitest';
import { output, start } from '../../consoles/pico8/machine/play';
import { stopEverywhere } from '../../machine/debugger/rig';

const list = (count: number, item: (index: number) => string) => Array.from({ length: count }, (_, i) => item(i + 1));

// `p` prints all of its arguments. Each program runs three ways, below.
const PRELUDE = 'local function p(...) for i=1,select("#",...) do printh(tostr((select(i,...)))) end end ';
const PROGRAMS: Record<string, [code: string, expected: string]> = {
  'swaps and surplus values': ['local a,b,c=1,2 a,b=b,a,9 p(a,b,c)', '2 1 [nil]'],
  'an index is taken before its variable changes': ['local t,i={},1 i,t[i]=2,"x" p(t[1],t[2])', 'x [nil]'],
  'calls are cut to one value except at the end': [
    'function f() return 1,2 end p(f(),f()) p((f())) p(#{f(),f()})',
    '1 1 2 1 3',
  ],
  'a call that gives nothing': [
    'function f() end p(select("#",f())) p(select("#",(f()))) local a,b=f() p(a,b)',
    '0 1 [nil] [nil]',
  ],
  varargs: ['function f(a,...) local b,c=... return a,c,... end p(f(1,2,3))', '1 3 2 3'],
  'and, or and not': ['p(nil and 1,false or 2,1 and 2 or 3,not 0,nil or false)', '[nil] 2 2 false false'],
  'conditions cut short': [
    'function t(n,v) p(n) return v end if t(1,nil) and t(2) or not t(3,false) and (t(4,1) or t(5)) then p"y" end',
    '1 3 4 y',
  ],
  'each turn of a loop has its own variable': [
    'local f={} for i=1,3 do f[i]=function() i+=1 return i end end p(f[1](),f[1](),f[3]())',
    '2 3 4',
  ],
  'closures share a variable': [
    'local n=0 local function a() n+=1 end local function b() return n end a() a() p(b())',
    '2',
  ],
  'an argument is copied before a later one changes it': [
    'local n=1 local function f() n=5 return 0 end p(n,f(),n)',
    '1 0 5',
  ],
  'loops with fractions, down, and not at all': [
    'for i=0,1,.5 do p(i) end local s=-2 for i=3,0,s do p(i) end for i=1,0 do p"no" end for i="1","1" do p(i) end',
    '0 0.5 1 3 1 1',
  ],
  'a loop to the largest number ends': ['for i=32766,32767 do p(i) end', '32766 32767'],
  'changing the variable does not change the loop': ['for i=1,2 do p(i) i=9 end', '1 2'],
  'break leaves the inner loop': ['for i=1,2 do while true do break end p(i) end', '1 2'],
  'until sees the locals of the body': ['local n=0 repeat local m=n n+=1 until m==2 p(n)', '3'],
  'goto forward and back': [
    'for i=1,3 do if (i==2) goto skip\n p(i) ::skip:: end local n=0 ::a:: n+=1 if (n==2) goto b\n if (n<4) goto a\n ::b:: p(n) if (n<4) goto a',
    '1 3 2 4',
  ],
  'goto out of nested loops': ['for i=1,9 do for j=1,9 do if (i*j==6) p(i,j) goto done\n end end ::done::', '1 6'],
  'an iterator of our own': ['for a,b in function(s,c) if (c<s) return c+1,c*2\n end,2,0 do p(a,b) end', '1 0 2 2'],
  'pairs gives the list, then keys as first stored': [
    'for k,v in pairs{z=1,"a",y=2,"b"} do p(k,v) end',
    '1 a 2 b z 1 y 2',
  ],
  'clearing while traversing': ['local t={1,2,x=3,[.5]=4} for k in pairs(t) do t[k]=nil end p(next(t))', '[nil]'],
  'items win over keys in a constructor': ['local t={[1]="a","b",[3]="c",[2]="d"} p(t[1],#t)', 'b 3'],
  methods: [
    'local c={} c.__index=c function c:get(n) return self.v+n end local d=setmetatable({},c) d.__index=d p(setmetatable({v=1},d):get(2))',
    '3',
  ],
  metamethods: [
    `local m={} for e in all(split"add,mul,concat,unm,len,call,index") do m["__"..e]=function() return e,"extra" end end
     local t=setmetatable({},m) p(t+1,2*t,"a"..t,-t,#t,t.x,t[1],(t()))`,
    'add mul concat unm len index index call',
  ],
  'comparing through metamethods': [
    `local m={__lt=function(a,b) return a.n<b.n and 1 end,__eq=function(a,b) return a.n==b.n end}
     local a,b=setmetatable({n=1},m),setmetatable({n=1},m) p(a<b,a<=b,a==b,a!=b) b.n=2 p(a<b,a>=b)`,
    'false true true false true false',
  ],
  '__newindex only for new keys': [
    'local t=setmetatable({a=1,7},{__newindex=function(t,k) p(k) end}) t.a=2 t[1]=3 t.b=4 t[2]=5 p(t.a,t[1],t.b)',
    'b 2 2 3 [nil]',
  ],
  '_ENV of our own': ['x=1 local function f(_ENV) x+=y return max(x,0) end p(f{x=2,y=3},x)', '5 1'],
  'a metatable on the globals': [
    'setmetatable(_ENV,{__index=function(_,k) return k=="hello" and k end}) p(hello)',
    'hello',
  ],
  'compound assignment evaluates its target once': [
    'local t={1} function k() p"k" return 1 end t[k()]+=2 p(t[1])',
    'k 3',
  ],
  coroutines: [
    `local c=cocreate(function(a) local b=yield(a+1) foreach({b,b+1},yield) return "end" end)
     p(coresume(c,1)) p(coresume(c,5)) p(coresume(c)) p(coresume(c)) p(costatus(c),coresume(c))`,
    'true 2 true 5 true 6 true end dead false cannot resume dead coroutine',
  ],
  'yielding from a metamethod': [
    'local t=setmetatable({},{__add=function() return yield(1) end}) local c=cocreate(function() p(10*(t+1)) end) coresume(c) coresume(c,4)',
    '40',
  ],
  'an error ends only its coroutine': [
    'p(coresume(cocreate(function() local t t.x=1 end)))',
    "false cart.p8:4: attempt to index local 't' (a nil value)",
  ],
  'names that mean something to JavaScript': [
    'local t={} p(t.constructor,t.__proto__,("").length,toString) t.__proto__=1 __proto__=2 p(t.__proto__,__proto__,"`${1}\\"\\\\")',
    '[nil] [nil] [nil] [nil] 1 2 `${1}"\\',
  ],
  'a print shorthand ends with its line': ['local a,b=?"x"\n,7\np(b)', '7'],
};

describe.each(Object.entries(PROGRAMS))('%s', (_, [code, expected]) => {
  test('run straight', () => expect(output(PRELUDE + code)).toBe(expected));

  test('suspended before every statement', () => {
    const { machine, host, next } = start(PRELUDE + code, { debug: true });
    stopEverywhere(machine.debuggee);
    while (next().kind === 'stopped');
    expect(host.lines.join(' ')).toBe(expected);
  });

  test('with a frame presented in every call of p', () => {
    expect(output(PRELUDE.replace('for i', 'flip() for i') + code)).toBe(expected);
  });
});

describe('size', () => {
  test('recursion goes deeper than the JS stack', () => {
    expect(output('function f(n) if (n==0) return 0\n return 1+f(n-1) end printh(f(20000))')).toBe('20000');
  });

  test('tail calls take no room', () => {
    expect(
      output(
        'function f(a,b) if (a==0 and b==0) return "done"\n return f(b==0 and a-1 or a,(b-1)%1000) end printh(f(200,0))',
        300,
      ),
    ).toBe('done');
  });

  test('long sums, chains of elseif and lists compile', () => {
    expect(output(`local a=1 printh(${list(3000, () => 'a').join('+')})`)).toBe('3000');
    expect(output(`x=1500 if ${list(1500, (i) => `x==${i} then printh(${i}) `).join('elseif ')}end`)).toBe('1500');
    expect(output(`t={${list(9000, (i) => (i % 3 ? `${i}` : `{${i}}`)).join()}} printh(#t..t[8999]..t[9000][1])`)).toBe(
      '900089999000',
    );
  });
});

describe('errors', () => {
  test.each([
    ['f()', "attempt to call global 'f' (a nil value)"],
    ['local t={} t:go()', "attempt to call method 'go' (a nil value)"],
    ['t={} t.a.b=1', "attempt to index field 'a' (a nil value)"],
    ['local n=1 function f() return n.x end f()', "attempt to index upvalue 'n' (a number value)"],
    ['local t={} t()', "attempt to call local 't' (a table value)"],
    ['x=1+y', "attempt to perform arithmetic on global 'y' (a nil value)"],
    ['x="a"*2', 'attempt to perform arithmetic on a string value'],
    ['x="a"..y', "attempt to concatenate global 'y' (a nil value)"],
    ['x=#5', 'attempt to get length of a number value'],
    ['x=1<"2"', 'attempt to compare number with string'],
    ['t={} t[nil]=1', 'table index is nil'],
    ['for i=1,n do end', "'for' limit must be a number"],
    ['setmetatable(1)', "bad argument #1 to 'setmetatable' (table expected, got number)"],
    ['assert(false,"♥ broke")', '♥ broke'],
    ['function f() f() end f()', 'stack overflow'],
    ['t=setmetatable({},{__index=function(t,k) return t[k] end}) x=t.x', 'stack overflow'],
    ['t={} while true do t={t} end', 'out of memory'],
    ['s="x" while true do s..=s end', 'out of memory'],
    ['coresume(cocreate(function() local t while true do t={t} end end))', 'out of memory'],
  ])('%s', (code, reason) => {
    expect(() => output(`\n${code}`)).toThrow(`/game/cart.p8:5: ${reason}`);
  });

  test('a syntax error names its line', () => {
    expect(() => start('x=1\ny=)')).toThrow(/^\/game\/cart.p8:5: /);
  });

  test('trace lists the calls of a failed coroutine', () => {
    const code =
      'function inner() x.y=1 end\nfunction outer() inner() end\nc=cocreate(outer) coresume(c) printh(trace(c,"oh"))';
    expect(output(code).split(/\s+/).join(' ')).toMatch(
      /^oh.stack traceback:.*cart.p8:4: in function 'inner'.*cart.p8:5: in function 'outer'$/,
    );
  });
});
