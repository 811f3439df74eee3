import { describe, expect, test } from 'vitest';
import { SourceFile } from '../../../core/cart/source';
import { encodeText } from '../../../core/cart/text';
import { checkProgram } from '../../../core/check/check-program';
import { openCartText } from '../../../core/consoles/registry';
import { cartText } from '../consoles/pico8/formats/carts';

function check(file: SourceFile, files: Record<string, string>) {
  const { console, program } = openCartText(file, (name) => (name in files ? encodeText(files[name]) : undefined));
  return checkProgram(console, program).map(({ severity, code, message }) => `${severity} ${code}: ${message}`);
}
const pico8 = (code: string, files = {}) => check(new SourceFile('a.p8', cartText(code)), files);
const tic80 = (code: string, files = {}) => check(new SourceFile('a.lua', `${code}\nfunction TIC() end`), files);
const one = (part: string) => [expect.stringContaining(part)];

describe('PICO-8', () => {
  test.each([
    ['pritn(1)', "warning undefined-global: 'pritn' is never given a value; did you mean 'print'?"],
    ['player={} ?Player', "did you mean 'player'?"],
    ['function f(speed) return sped end', "did you mean 'speed'?"],
    ['score+=1', "'score' is never"],
    ['if (cheats) cls()', 'hint undefined-global'],
    ['alive=true if (alvie) cls()', 'warning undefined-global'],
    ['function f(_ENV) return health end', "'health' is never"],
    ['?constructor', "'constructor' is never"],
    ['?math.floor(1)', 'standard-lua: PICO-8 has no math.floor; use flr'],
    ['table.sort({})', 'PICO-8 has no table.sort'],
    ['?tonumber"1"', 'use tonum'],
    ['local a=1', "info unused-local: 'a' is never used"],
    ['local a a=1', 'set but never read'],
    ['local function f() end', "'f' is never used"],
    ['?max(1,2,3)', 'warning argument-count: max takes at most 2 arguments, but is given 3'],
    ['circ(1)', 'circ takes at least 2 arguments, but is given 1'],
    ['?flr()', 'flr takes 1 argument, but is given 0'],
    ['a=40000', 'wraps round to -25536'],
    ['a=0x10000', 'wraps round to 0'],
    ['a=0.00001', 'becomes 0'],
    ['poke(65536,1)', 'number-range'],
  ])('%j', (code, problem) => expect(pico8(code)).toEqual(one(problem)));

  test.each([
    'function f() return later end function g() later=1 end',
    '?btn(⬅️) fillp(▒)',
    'hero={health=1} function f(_ENV) return health end',
    'for k in all(split"speed,jump") do _ENV[k]=1 end ?speed',
    'for i=1,2 do _ENV["level"..i]=i end ?level2',
    'math={floor=flr} ?math.floor(1)',
    'function f(unused) for i=1,2 do local _spare end end',
    'local a,b=unpack{1,2} ?b',
    'rect(unpack{1,2,3,4}) line() clip() srand() poke(0,1,2,3)',
    'function max(a,b,c) end max(1,2,3)',
    'o={flip=function(a) end} do local _ENV=o flip(1) end',
    'a=32767.99 b=-32768 c=0xffff.ffff d=a&65280 poke(32768+a,1) fillp(42405)',
  ])('%j is clean', (code) => expect(pico8(code)).toEqual([]));

  test('a variable is not taken for a misspelt function', () => {
    expect(pico8('?tile')).toEqual(["warning undefined-global: 'tile' is never given a value"]);
  });

  test('globals come from includes, and none is doubted while one is missing', () => {
    expect(pico8('#include b.lua\n?hero', { 'b.lua': 'hero=1' })).toEqual([]);
    expect(pico8('#include b.lua\n?hero')).toEqual(one('missing-include'));
  });

  test.each([
    'function f()\n local a=1\n if a then\n end end\n ?a\nend',
    'hero 1\nfunction f()\n ?hero\nend',
    'function f()\n local a=1\n print("a is ..a)\nend',
    'function f() return hero end\n--[[\nhero=1',
  ])('the syntax error in %j brings no warnings', (code) => expect(pico8(code)).toEqual(one('syntax')));

  test('a syntax error does not hide the warnings elsewhere', () => {
    expect(pico8('a=)\ncls()\npritn(1)')).toEqual([...one('syntax'), ...one('pritn')]);
  });
});

describe('TIC-80', () => {
  test.each([
    ['x=math.flor(1)', "did you mean 'math.floor'?"],
    ['x=os.time()', 'TIC-80 has no os.time; use tstamp'],
    ['x=unpack{}', 'use table.unpack'],
    ['x=math.abs(1,2)', 'math.abs takes 1 argument'],
    ['rect(1,2,3,4)', 'rect takes 5 arguments, but is given 4'],
  ])('%j', (code, problem) => expect(tic80(code)).toEqual(one(problem)));

  test.each([
    'x=100000',
    '_G.score=1 trace(score)',
    'rawset(_G,"score",1) trace(score)',
    'function math.round(x) return x end trace(math.round(1))',
    'local unpack=unpack or table.unpack trace(unpack{1})',
    'require("level"..1) trace(map_data)',
  ])('%j is clean', (code) => expect(tic80(code)).toEqual([]));

  test('modules share their globals, and are checked too', () => {
    expect(tic80('require"b" trace(hero)', { 'b.lua': 'hero=villain' })).toEqual(one("'villain'"));
  });
});

test.each([
  ['a=40000 -- cartwright: ignore number-range\nb=50000', 1],
  ['-- cartwright: ignore\na=40000\nb=50000', 1],
  ['a=40000 -- cartwright: ignore unused-local', 1],
  ['a=40000 s="cartwright: ignore"', 1],
  ['a=40000\nlocal b="é"\n--cartwright:disable number-range, unused-local foreign-character', 0],
  ['-- cartwright: globals hero, foe\n?hero..foe..other', 1],
  ['a=) -- cartwright: disable syntax', 1],
])('the comment in %j leaves %d', (code, count) => expect(pico8(code)).toHaveLength(count));
