import { readdirSync, readFileSync } from 'node:fs';
import { SourceFile } from '../../../core/cart/source';
import { decodeText, encodeText } from '../../../core/cart/text';
import type { LuaConsole } from '../../../core/consoles/console';
import { LUA_CONSOLES } from '../../../core/consoles/registry';
import { mutateText, mutateTextFile } from '../mutate';
import { randomProgram } from '../lua-programs';
import type { Random } from '../random';
import { once, type Target } from '../target';
import { useCode } from '../use-code';

const WORDS = [
  ...'and break do else elseif end false for function goto if in local nil not or repeat return then true until while'
    .split(' ')
    .map((word) => ` ${word} `),
  ...'+ - * / // \\ % ^ ^^ # & | ~ << >> >>> <<> >>< .. ... == ~= != < <= = += ..= ? @ $ : :: ::a:: . [[ ]] [=[ -- --[['.split(
    ' ',
  ),
  ...'0x 0x.8p1 0b1.1 1e 1..2 "\\u{7fffffff}" "\\z" "\\256" "\\^c1" _ENV self a.b a:b() f() {a=1} (function()'.split(
    ' ',
  ),
];
const SHORTHAND = `a,t=1,{1,2,x=3}
a+=2 a\\=1 t.x..="s" t[1]^^=0b101.1
if (a!=2) a=@0x5f00+%2+$4 else a=~a>>>1<<>2
while (a>9) a-=1
?"\\^w\\f7hi"..a,1,2
for k,v in pairs(t) do local _ENV={print=print} print(k) end // note
function _draw() cls() for v in all(t) do circ(v,⬅️,░) end goto out ::out:: end
`;
const VALUES =
  '0 1 -1 0.5 7 128 300 32767 -32768 0x7fff.ffff 1/0 0/0 2^53 nil true "" "a" "%s%d" "(.-)%1" {} {1,2,3} t f co'.split(
    ' ',
  );

const seeds = once(() =>
  readdirSync('library')
    .filter((name) => name.endsWith('.lua'))
    .map((name) => readFileSync(`library/${name}`, 'utf8')),
);

/** Built-ins with arguments of any kind, each call protected so that the next is reached. */
function calls(random: Random, console: LuaConsole): string {
  const names = console.api.flatMap(({ entries }) => Object.keys(entries));
  const call = () =>
    `try(function() return ${random.pick(names)}(${random.list(random.below(7), () => random.pick(VALUES))}) end)`;
  return `t=setmetatable({1,"a",{}},{__index=function(_,k) return k==1 end})
function f(...) return ... end
co=(cocreate or coroutine.create)(f)
try=pcall or function(job) coresume(cocreate(job)) end
${random.list(random.size(20), call).join('\n')}
function TIC() end`;
}

export const lua: Target = {
  quick: 60,

  make(random) {
    const console = random.pick(LUA_CONSOLES);
    const bytes = random.pick([
      () => encodeText(calls(random, console)),
      () => encodeText(mutateText(random, randomProgram(random), WORDS)),
      () => mutateTextFile(random, encodeText(random.pick(seeds())), WORDS),
      () => mutateTextFile(random, encodeText(console.dialect.shorthand ? SHORTHAND : calls(random, console)), WORDS),
    ])();
    return { name: `${console.id}.lua`, bytes };
  },

  run({ name, bytes }) {
    const [path, head] = name.startsWith('pico8')
      ? ['cart.p8', 'pico-8 cartridge\nversion 42\n__lua__\n']
      : ['cart.lua', '-- script: lua\n'];
    useCode(new SourceFile(path, head + decodeText(bytes)));
  },
};
