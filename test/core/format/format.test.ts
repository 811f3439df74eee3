import { describe, expect, it } from 'vitest';
import { Source, SourceFile } from '../../../core/cart/source';
import { pico8 } from '../../../core/consoles/pico8/console';
import { tic80 } from '../../../core/consoles/tic80/console';
import { objectionTo } from '../../../core/format/objection';
import { CartCode } from '../../../core/lua/analysis/cart-code';
import { formatted } from './formatted';

describe('spacing', () => {
  it.each([
    ['local  a , b = f ( 1 , { x = 2 ; [ 3 ] = 4 } ) , t [ 1 ] . y : z "s"', 'local a,b=f(1,{x=2;[3]=4}),t[1].y:z"s"'],
    ['if(a)and not(b)then x=1y=2 end', 'if (a) and not (b) then x=1 y=2 end'],
    ['if(btn(⬅️))x -= 1 else? "no" , 1', 'if (btn(⬅️)) x-=1 else ?"no",1'],
    ['f( function ( a , ... )return-a,{...}end , nil )', 'f(function(a,...) return -a,{...} end,nil)'],
    [':: top ::a = 1 ;goto top', '::top:: a=1; goto top'],
    ['a = b - -c .. 1 .. .5 .. t[ [[s]] ]', 'a=b- -c..1 .. .5 ..t[ [[s]]]'],
    ['a = - 1 , -1 , b - 1 , ... - 1 , ~ 2', 'a=- 1,-1,b-1,...- 1,~ 2'],
    ['a = "x  =  y"-- so  =  it  \nb = f(--[[n]]   1)   // too', 'a="x  =  y" -- so  =  it  \nb=f(--[[n]] 1) // too'],
    ['a = [[ \n   kept  \n]]  \n \t\nb = 1 ', 'a=[[ \n   kept  \n]]\n\nb=1'],
  ])('%s', (before, after) => expect(formatted(before)).toBe(after));

  it('follows the dialect', () => {
    expect(formatted('a = 7 // 2 - - 1e3 .. x', tic80)).toBe('a=7//2- -1e3 ..x');
  });
});

describe('indentation', () => {
  it.each([
    'function f()\n\tif (a) b()\n\tfor i=1,2 do\n\t\trepeat\n\t\t\tc()\n\t\tuntil d\n\tend\n\t-- last\nend',
    'add(list,{\n\tx=1+\n\t\t2,\n\tdraw=function()\n\t\tcls()\n\tend,\n},{\n\t1\n})',
    'if a\nand b==\n\t\tc then\n\td()\nelse\n\tdo\n\t\te()\n\tend\nend',
    'function f(a,\n\t\tb)\n\treturn a\n\t\tor b\nend',
    'for x=0,7 do for y=0,7 do\n\tpset(x,\n\t\ty)\nend end',
    't=\n{\n\t1\n}',
  ])('%j', (tidy) => {
    expect(formatted(tidy.replace(/^\t+/gm, ''))).toBe(tidy);
  });

  it('leaves a comment with the branch that it was lined up with', () => {
    expect(formatted('if a then\n   -- none\n -- otherwise\n else\nend', pico8, '\t')).toBe(
      'if a then\n\t-- none\n-- otherwise\nelse\nend',
    );
  });

  it("keeps the file's own indent unless it is given one", () => {
    const code = 'do\n a()\n b()\n\tdo\nc()\n end\nend';
    expect(formatted(code)).toBe('do\n a()\n b()\n do\n  c()\n end\nend');
    expect(formatted(code, pico8, '\t')).toBe('do\n\ta()\n\tb()\n\tdo\n\t\tc()\n\tend\nend');
  });

  it.each([
    [pico8, ' -- title\n  -- by\ndo\n-->8\n\ta()\n--[[\n  b()\n]]\nend\n  -->8\nx=\n  __gfx__\n'],
    [pico8, 'n=\n# include and 1\n'],
    [tic80, '-- title:   Moon\n-- script:  lua\nx=1\n  -- <MAP>\n'],
  ])('leaves alone the lines whose place means something', (console, code) => {
    expect(formatted(code, console)).toBe(code);
  });
});

describe('the check of the result', () => {
  it.each([
    ['if (a) b() c()', ' c', '\nc', 'the code would no longer read the same'],
    ['a=1 -- one', 'one', 'two', 'the code would no longer read the same'],
    ['a=b- -c', '- -', '--', 'the code would no longer read the same'],
    ['a=- 1', '- ', '-', 'the token count would change'],
    ['a =1', ' ', '', undefined],
  ])('of %j with %j made %j', (text, old, replacement, objection) => {
    const file = new SourceFile('a.lua', text);
    const code = new CartCode(pico8, [Source.of(file)]);
    const start = text.indexOf(old);
    const edits = [{ start, end: start + old.length, text: replacement }];
    expect(objectionTo(code, code.units[0], [{ file, edits }])).toBe(objection);
  });
});
