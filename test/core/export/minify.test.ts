import { runInNewContext } from 'node:vm';
import { describe, expect, test, vi } from 'vitest';
import { pico8 } from '../../../core/consoles/pico8/console';
import { raccoon } from '../../../core/consoles/raccoon/console';
import { tic80 } from '../../../core/consoles/tic80/console';
import { meaningOfJavaScript } from '../../../core/export/minify/javascript';
import { meaningOfLua } from '../../../core/export/minify/lua';
import { minify } from '../../../core/export/minify/minify';

describe('PICO-8', () => {
  test.each([
    ['the title stays', '-- moon\n-- by us\n-- notes\nx = 1 // one', '-- moon\n-- by us\nx=1'],
    ['a long comment is no title', '--[[ a\nb ]] x = 1', 'x=1'],
    ['only a title', '-- moon\n', '-- moon\n'],
    [
      'each function begins at a',
      'function f(one, two) return two, one end\nfunction g(six) end',
      'function f(a,b)return b,a end function g(a)end',
    ],
    ['a global is not hidden', 'local hero = 1\nb = a + hero', 'local c=1b=a+c'],
    ['nor an outer local', 'local one\ndo local two = 2 x = one + two end', 'local a do local b=2x=a+b end'],
    ['until sees the body', 'local one repeat local two until one + two', 'local a repeat local b until a+b'],
    ['fields are no locals', 'local size t = {size = size} t.size = size', 'local a t={size=a}t.size=a'],
    ['shorthand keeps its lines', 'x = 1\nif (x) y = 1 z = 2\nw = 3\nv = 4', 'x=1\nif(x)y=1z=2\nw=3v=4'],
    ['shorthand within a line', 'for i=1,2 do while (x) f() end\ng()', 'for a=1,2do while(x)f()end\ng()'],
    ['shorthand over two lines', 'if (x) f(1,\n2)\ng()\nh()', 'if(x)f(1,\n2)\ng()h()'],
    ['? means the local print', 'local print = f\n?"hi", 1\nx = 1', 'local print=f\n?"hi",1\nx=1'],
    ['self and _ENV', 'function t:f(_ENV) return self, x end', 'function t:f(_ENV)return self,x end'],
    ['_ENV in the puny font', 'local _𝘦𝘯𝘷 = t x = 1', 'local _𝘦𝘯𝘷=t x=1'],
    ['a local callback', 'local function _draw() end', 'local function _draw()end'],
    [
      'neighbours that would fuse',
      'x = a - -b y = 1 .. t[ [[s]] ] z = 0 x = 0 b = ⬅️ or 1',
      'x=a- -b y=1 ..t[ [[s]]]z=0 x=0 b=⬅️ or 1',
    ],
    ['strings', 'x = "a  -- b" .. [[\n  c  ]]', 'x="a  -- b"..[[\n  c  ]]'],
    ['Windows line ends', '-- t\r\nif (x) y = 1\r\nz = 2\r\n', '-- t\r\nif(x)y=1\r\nz=2'],
  ])('%s', (_, code, minified) => expect(minify(code, 'Lua', pico8)).toBe(minified));

  test('more locals than letters get names that are no keywords', () => {
    const names = Array.from({ length: 190 }, (_, index) => `local_${index}`);
    const minified = minify(`local ${names} return ${names}`, 'Lua', pico8);
    const declared = /^local (\S+) /.exec(minified)![1].split(',');
    expect(new Set(declared).size).toBe(190);
    expect(declared).toContain('dp');
    expect(declared).not.toContain('do');
  });
});

describe('TIC-80', () => {
  test.each([
    [
      'tags, wherever they stand',
      '-- hello\n-- title: Moon\nx = 1\n--saveid: m1\n-- title: no',
      '-- title: Moon\n--saveid: m1\nx=1',
    ],
    ['tags in a long comment', '--[[\nscript: lua\nmenu: no\n-- menu: A B\n]]', '-- script: lua\n-- menu: A B\n'],
    ['a number is kept from a letter', 'x = 1 y = 7 // 2 z = a ~ ~b', 'x=1 y=7//2 z=a~~b'],
    ['names that the cart asks for', 'local hero = debug.getlocal(1, 1)', 'local hero=debug.getlocal(1,1)'],
  ])('%s', (_, code, minified) => expect(minify(code, 'Lua', tic80)).toBe(minified));

  test('JavaScript keeps its tags', () => {
    expect(minify('/* script: js\n*/\n// title: Moon\nlet x = 1', 'JavaScript', tic80)).toBe(
      '// script: js\n// title: Moon\nlet x=1',
    );
  });
});

describe('JavaScript', () => {
  test('only locals are renamed, and a function keeps its line end', () => {
    const code = 'let speed = 1; // fast\nfunction move(hero, step) {\n  hero.x += step * speed;\n}\nmove(a, 2);';
    expect(minify(code, 'JavaScript', raccoon)).toBe('let speed=1;function move(a,b){a.x+=b*speed;}\nmove(a,2);');
  });

  test.each([
    ['const one = 1, two = {one}, {one: six, ten = 10} = two; return [two, six, ten]', [{ one: 1 }, 1, 10]],
    [
      'let one = 1, two = 2\none\n++two\nreturn [one + +two, one - -two, one-- > 0, 1 .toFixed(1), one < !--two]',
      [4, 4, true, '1.0', false],
    ],
    ['const text = "x"; return `a  ${ text /* c */ }  b${ `${text}` }`', 'a  x  bx'],
    ['const pattern = /a b/ instanceof RegExp; return [pattern, 4 / /2/.source]', [true, 2]],
    ['return (() => { return /*\n*/ 1 })()', undefined],
    [
      'function inner(unused) { let other = 2; return other } try { throw 1 } catch (error) { let value = 3; return inner() + value }',
      5,
    ],
    ['let outer = 1; { let inner = 2; var hoisted = inner + outer } return hoisted', 3],
    ['const one = 1; return ((two = one) => { const six = 6; return two + six })()', 7],
    ['const secret = 4; return eval("secret")', 4],
    ['const size = 1; with ({size: 2}) return size', 2],
    [
      'class Hero { #hp = 1\n static count\n get hp() { return this.#hp } } return [Hero.name, new Hero().hp]',
      ['Hero', 1],
    ],
    ['const key = "k"; outer: for (const each of [1]) { break outer } return {[key]: 1, key: 2}', { k: 1, key: 2 }],
  ])('%s', (body, result) => {
    const code = `function main() { ${body} }`;
    const minified = minify(code, 'JavaScript', tic80);
    expect(minified.length).toBeLessThan(code.length);
    expect(runInNewContext(`${minified};main()`)).toEqual(result);
  });
});

describe('the check of the result', () => {
  test.each([
    ['local one x=a', 'local a x=a'],
    ['if(x)f()\ng()', 'if(x)f()g()'],
    ['local _ENV=t x=1', 'local a=t x=1'],
    ['x=a- -b', 'x=a--b'],
  ])('tells %j from %j', (code, spoiled) => {
    expect(meaningOfLua(spoiled, pico8.dialect)).not.toBe(meaningOfLua(code, pico8.dialect));
  });

  test.each([
    ['(one)=>({one})', '(a)=>({a})'],
    ['(one)=>a', '(a)=>a'],
    ['()=>{return\n1}', '()=>{return 1}'],
    ['let one', 'let a'],
  ])('tells %j from %j', (code, spoiled) => expect(meaningOfJavaScript(spoiled)).not.toBe(meaningOfJavaScript(code)));

  test('stops a result that means something else', () => {
    const spoiling = { ...pico8, publishing: { ...pico8.publishing, headingOf: vi.fn(() => ['x=2']) } };
    expect(() => minify('x=1', 'Lua', spoiling)).toThrow('minifying would change what this code does');
  });
});
