// Programs in Lua 5.3 that end, and whose output the language defines. So there is no length of a table with holes,
// no order of `pairs`, no address, and no assignment by a function that is called within an expression.
import type { Random } from './random';

/**
 * Defines `out`, which collects values in `lines`, and what the statements below call. Two known differences of wording
 * are taken out of errors: we give a line where `math.min` cannot compare, and do not name the string in `-"a"`.
 */
const PRELUDE = `lines={}
local function show(v)
 if math.type(v)=="float" then return v~=v and "nan" or string.format("%.17g",v).."f" end
 if type(v)=="string" then return (string.format("%q",v):gsub("[^ -~]",function(c) return "\\\\"..c:byte() end)) end
 return (type(v)=="table" or type(v)=="function") and type(v) or tostring(v)
end
local function out(...)
 local shown={}
 for i=1,select("#",...) do shown[i]=show((select(i,...))) end
 lines[#lines+1]=table.concat(shown," ")
end
local function try(f,...)
 local ok,why=pcall(f,...)
 if not ok then out("failed",type(why)=="string" and why:gsub("^.-:(%d+):","%1:"):gsub("^%d+: (attempt to compare)","%1"):gsub(" %(constant .*","") or why) end
end
local function id(...) return ... end
local function cut(v) return type(v)=="string" and v:sub(1,40):gsub("%-nan","nan") or v end
local Box={}
local function box(v) return setmetatable({v=v},Box) end
for _,event in ipairs{"add","sub","mul","div","mod","idiv","band","bor","bxor","shl","shr","unm","bnot","len","concat","eq","lt","le","call"} do
 Box["__"..event]=function(a,b) return #event+#type(a)*10+#type(b)*100 end
end
Box.__index=function(_,k) return k end
Box.__tostring=function() return "box" end
local n1,n2,s1,v1,t,list=3,0.5,"seed",nil,{x=1},{5,2,9}
n3,s2=-7,"a b,c"
`;

const INTEGERS =
  '0 1 2 3 7 10 63 64 255 (-1) (-2) (-9) 0x7fffffff 0x80000000 4294967296 9007199254740991 9007199254740993 math.maxinteger math.mininteger';
const FLOATS = '0.0 (-0.0) 1.0 2.0 0.5 (-1.5) 3.25 0.1 1e15 1e100 1e-7 2^31 2^53 2^63 (-2^63) 0x1p-1074 math.huge';
const NUMBERS = `${INTEGERS} ${INTEGERS} ${FLOATS}`.split(' ');
const STRINGS = [
  '""',
  '"a"',
  '"10"',
  '" 0x1F "',
  '"1e2"',
  '"-3.5"',
  '"Hi (a(b)) 42,x=7"',
  '"a\\0b\\255\\n"',
  '[[%d.]]',
  '"\\u{20ac}"',
];
const PATTERNS = '. a %a %d %s %w %W %p [a-f] [^,] [%d.] %b() %f[%w] () (%a+) (.-) (%d*) %1 * + - ? ^ $'.split(' ');

interface Scope {
  readonly numbers: readonly string[];
  readonly strings: readonly string[];
  readonly values: readonly string[];
  /** Functions of two numbers that assign nothing outside themselves. */
  readonly functions: readonly string[];
  readonly isInLoop: boolean;
}

class Writer {
  private names = 0;

  constructor(private readonly random: Random) {}

  private word(words: string): string {
    return this.random.pick(words.split(' '));
  }

  private either(...makers: (() => string)[]): string {
    return this.random.pick(makers)();
  }

  private small(): string {
    return `(${this.random.below(14) - 4})`;
  }

  private pattern(): string {
    return `"${this.random.list(this.random.size(5), () => this.random.pick(PATTERNS)).join('')}"`;
  }

  private number(scope: Scope, depth: number): string {
    const { random } = this;
    if (depth <= 0) return random.oneIn(4) ? this.small() : random.pick(random.oneIn(2) ? scope.numbers : NUMBERS);
    const number = () => (random.oneIn(40) ? this.value(scope, 0) : this.number(scope, random.below(depth)));
    const string = () => this.string(scope, depth - 1);
    const arithmetic = () => `(${number()} ${this.word('+ - * + - * / // %')} ${number()})`;
    const whole = () => (random.oneIn(4) ? number() : `(math.tointeger(${number()}) or 5)`);
    return this.either(
      ...Array(4).fill(arithmetic),
      () => `${number()} ${this.word('+ - * //')} ${number()} ${this.word('+ - * %')} ${number()}`,
      () => `(${whole()} ${this.word('& | ~ << >>')} ${whole()})`,
      () => (random.oneIn(2) ? `(- ${number()})` : `(~${whole()})`),
      // Other powers differ in their last digit from one C library to the next.
      () => `(${this.small()}^${random.below(5)})`,
      () => `math.${this.word('floor ceil abs sqrt')}(${number()})`,
      () => `math.${this.word('min max')}(${number()},${number()})`,
      // Which of two bad arguments is named depends on the C compiler.
      () => `math.fmod(${number()},tonumber(${number()} or 1) or 1)`,
      () => `(select(${this.word('1 2')},math.modf(${number()})))`,
      () => `(${this.condition(scope, depth - 1)} and ${number()} or ${number()})`,
      () => `(tonumber(${string()}${random.oneIn(4) ? `,${2 + random.below(35)}` : ''}) or #${string()})`,
      () => `(${random.pick(scope.functions)}(${number()},${number()}))`,
      () => `(list[${this.small()}] or #list)`,
      () => `(box(1) ${this.word('+ - * / % // & | ~ << >> ..')} ${number()})`,
    );
  }

  private string(scope: Scope, depth: number): string {
    const { random } = this;
    if (depth <= 0) return `(${random.pick(random.oneIn(2) ? scope.strings : STRINGS)})`;
    const string = () => this.string(scope, random.below(depth));
    const number = () => this.number(scope, depth - 1);
    const format = (kinds: string) => `"%${this.word('- + 0 # 5 -8 08 .0 .3 12.5 +.1')}${this.word(kinds)}"`;
    const withoutSignedNan = (text: string) => `(cut(${text}))`;
    return this.either(
      () => withoutSignedNan(`${string()}..(${number()})`),
      () => withoutSignedNan(`${string()}..${string()}..${string()}`),
      () => withoutSignedNan(`tostring(${number()})`),
      () => `string.format(${format('d x X o i')},${number()})`,
      () => `string.format(${format('f e g G')},(function(n) return n==n and n or 0 end)(${number()}))`,
      () => `${string()}:sub(${this.small()},${this.small()})`,
      () => `${string()}:${this.word('upper lower reverse')}()`,
      () => `${string()}:rep(${random.below(3)},${string()})`,
      () => `(${string()}:gsub(${this.pattern()},${this.word('"" "<%0>" "%1%1" id {a=1}')}))`,
      () => `(math.type(${number()}) or "")`,
    );
  }

  private condition(scope: Scope, depth: number): string {
    const order = this.word('< <= > >= == ~=');
    const value = () => this.value(scope, depth - 1);
    return this.either(
      () => `(${this.number(scope, depth)} ${order} ${this.number(scope, depth)})`,
      () => `(${this.string(scope, depth)} ${order} ${this.string(scope, depth)})`,
      () => `(${value()} ${this.word('== ~= and or')} ${value()})`,
      () => `(not ${value()})`,
    );
  }

  private value(scope: Scope, depth: number): string {
    return this.either(
      () => this.number(scope, depth),
      () => this.string(scope, depth),
      () => (depth > 0 ? this.condition(scope, depth - 1) : this.word('nil true false')),
      () => (depth > 0 ? `t[${this.value(scope, 0)}]` : this.random.pick(scope.values)),
    );
  }

  /** Any number of values. */
  private values(scope: Scope): string {
    const some = () => this.random.list(this.random.below(3), () => `${this.value(scope, 3)},`).join('');
    const [string, number] = [() => this.string(scope, 1), () => this.number(scope, 1)];
    const last = this.either(
      () => this.number(scope, 4),
      () => this.value(scope, 3),
      () => `id(${some()}nil)`,
      () => `select(${this.word('1 2 -1 "#"')},${some()}1)`,
      () => `table.unpack(list,${this.small()},${this.small()})`,
      () => `${string()}:${this.word('find match')}(${this.pattern()},${this.small()})`,
      () => `${string()}:byte(${this.small()},${this.small()})`,
      () => `(function(f) return f:unpack(f:pack(${number()})) end)("${this.word('<i2 >I4 j i7 B d <i16')}")`,
    );
    return some() + last;
  }

  block(outer: Scope, depth: number, length = this.random.size(5)): string {
    const { random } = this;
    let scope = outer;
    const declare = (kind: 'numbers' | 'strings' | 'values' | 'functions') => {
      const name = `${kind[0]}_${this.names++}`;
      scope = { ...scope, [kind]: [...scope[kind], name] };
      return name;
    };
    const number = () => this.number(scope, 3);
    const local = (kind: 'numbers' | 'strings' | 'values', value: string) => `local ${declare(kind)}=${value}`;
    const simple = () =>
      this.either(
        ...Array(3).fill(() => `out(${this.values(scope)})`),
        () => local('numbers', number()),
        () => local('strings', this.string(scope, 2)),
        () => local('values', this.values(scope)),
        () => `${random.pick(scope.numbers)}=${number()}`,
        () => `${random.pick(scope.strings)}=cut(${this.string(scope, 2)})`,
        () => `v1,t.x,t[${this.small()}]=${this.values(scope)}`,
        () => `n1,n2=n2,${random.pick(scope.numbers)}`,
        () => `t[${this.value(scope, 1)}]=${this.value(scope, 1)}`,
        () => `table.insert(list,${random.oneIn(2) ? '' : `${this.word('1 #list #list+1')},`}${this.small()})`,
        () => `out(table.remove(list${random.oneIn(2) ? '' : ',1'}))`,
        () => `table.sort(list${this.word(',nil ,function(a,b)return(a>b)end')}) out(table.concat(list,"/"))`,
        () => {
          const body = this.number({ ...scope, numbers: [...scope.numbers, 'a', 'b'] }, 2);
          return `local function ${declare('functions')}(a,b) return ${body} end`;
        },
        () => (scope.isInLoop ? `if ${this.condition(scope, 1)} then break end` : `out(${number()})`),
      );
    return random
      .list(length, () => (depth > 0 && random.oneIn(3) ? this.compound(scope, depth - 1) : simple()))
      .join('\n');
  }

  private compound(scope: Scope, depth: number): string {
    const name = `x${this.names++}`;
    const condition = () => this.condition(scope, 2);
    const block = (changes: Partial<Scope> = {}) => `\n${this.block({ ...scope, ...changes }, depth)}\n`;
    const counting = { numbers: [...scope.numbers, name], isInLoop: true };
    const body = (changes: Partial<Scope> = {}) => block({ ...changes, isInLoop: false });
    return this.either(
      () => `if ${condition()} then${block()}elseif ${condition()} then${block()}else${block()}end`,
      () =>
        `for ${name}=${this.word('1,3 3,1,-1 1,2,0.5 0.5,2 1,2.5 1,0 9007199254740991,9007199254740993')} do${block(counting)}end`,
      () => `for _,${name} in ipairs{${this.number(scope, 1)},2.5} do${block(counting)}end`,
      () => `for ${name} in ("a,12"):gmatch(${this.pattern()}) do out(${name})${block({ isInLoop: true })}end`,
      () => `do local ${name}=0 while ${name}<2 do ${name}=${name}+1${block({ isInLoop: true })}end end`,
      () =>
        `do local ${name}=0 repeat ${name}=${name}+1 local done=${name}>1${block({ isInLoop: true })}until done end`,
      () => `do local ${name}=0 ::${name}:: ${name}=${name}+1 do${block()}end if ${name}<2 then goto ${name} end end`,
      () => `for _=1,2 do if ${condition()} then goto ${name} end do${block({ isInLoop: true })}end ::${name}:: end`,
      () =>
        `try(function(...) local ${name}=...${body({ values: [...scope.values, name] })}out(...) end,${this.values(scope)})`,
      () => `try(function()${body()}error(${this.value(scope, 1)},0) end)`,
      () =>
        `do local fs={} for ${name}=1,2 do fs[${name}]=function()${body(counting)}out(${name}) end end ` +
        'try(fs[2]) try(fs[1]) try(fs[2]) end',
      () =>
        `do local co=coroutine.wrap(function(${name}) try(function()${body(counting)}out(coroutine.yield(${this.values(scope)}))` +
        `${body(counting)}end) coroutine.yield() end) out(co(1)) out(co(${this.values(scope)})) end`,
    );
  }
}

export function randomProgram(random: Random): string {
  const writer = new Writer(random);
  const scope = {
    numbers: ['n1', 'n2', 'n3'],
    strings: ['s1', 's2'],
    values: ['v1', 't.x', 'box(2)'],
    functions: ['id'],
    isInLoop: false,
  };
  const parts = random.list(2 + random.below(6), () => `try(function()\n${writer.block(scope, 3, 6)}\nend)`);
  return `${PRELUDE}${parts.join('\n')}
out(n1,n2,n3,s1,s2,v1,t.x,#list)
local count=0 for _ in pairs(t) do count=count+1 end out(count)
;(print or trace)(table.concat(lines,"\\n"))
`;
}
