import { describe, expect, test } from 'vitest';
import { SourceFile } from '../../../../core/cart/source';
import { openCartText } from '../../../../core/consoles/registry';
import { CartCode } from '../../../../core/lua/analysis/cart-code';
import { luaReader } from '../../../../core/lua/debug/code-reader';

/** `¦` marks the offset. */
function reading(marked: string) {
  const whole = `pico-8 cartridge\nversion 42\n__lua__\n${marked}\n`;
  const [text, offset] = [whole.replace('¦', ''), whole.indexOf('¦')];
  const { console, program } = openCartText(new SourceFile('g.p8', text), () => undefined);
  return { text, offset, reader: luaReader(CartCode.of(console, program), 'g.p8') };
}

describe('what a stopped function mentions', () => {
  const mentions = (marked: string) => {
    const { text, offset, reader } = reading(marked);
    return reader
      .mentions(offset, text.indexOf('\n', offset))
      .map(({ start, end, access }) => ({ text: text.slice(start, end), access }));
  };

  test.each([
    ['out=1\nfunction f(a)\nlocal b=a\n¦c=b\nd=1\nend', 'a b a c b'],
    ['function f()\nfor i=1,2 do s=i end\n¦local t=s\nend', 's s'],
    ['function f(a)\ng=function(z) return z end\nlocal a=a\n¦a+=1\nend', 'g a a'],
    ['function f()\n¦p=a.b[i].c+g(x).y+t[n+1]\nend', 'p a.b[i].c g x t n'],
    ['function o:f()\nlocal v=self.x\ne¦nd', 'v self.x'],
    ['a=1\n¦function f(p) b=p end', 'a f'],
  ])('in %j is %s', (code, texts) =>
    expect(
      mentions(code)
        .map(({ text }) => text)
        .join(' '),
    ).toBe(texts),
  );

  test('is looked up where the cart has it', () => {
    const i = { variable: 'i', isGlobal: false, keys: [] };
    expect(mentions('local i\nfunction f()\n¦♥[i]["k"][2]=1 end').map(({ access }) => access)).toEqual([
      { variable: '♥', isGlobal: true, keys: [i, 'k', '[2]'] },
    ]);
    expect(mentions('function f(_ENV)\n¦x=1 end').at(-1)!.access).toEqual({
      variable: '_ENV',
      isGlobal: false,
      keys: ['x'],
    });
  });
});

test.each([
  ['x=¦a.b[i].c', 'a'],
  ['x=a.¦b[i].c', 'a.b'],
  ['x=a.b[¦i].c', 'i'],
  ['x=a.b[i¦].c', 'a.b[i]'],
  ['x=a.b[i+1].¦c', 'a.b[i+1].c'],
  ['x=btn(⬅¦️)', '⬅️'],
  ['x=btn(¦🅾️)', '🅾️'],
  ['x=s..¦t', 't'],
  ['x=¦y x+=1', 'y'],
  ['function f(a,¦b) end', 'b'],
  ['for ¦k,v in pairs(t) do end', 'k'],
  ['x=pop().¦y', undefined],
  ['x=t[rnd(2)].¦y', undefined],
  ['x="¦a" ', undefined],
  ['-- ¦a', undefined],
  ['¦?x', undefined],
  ['x=1\n__gfx__\n¦ab', undefined],
])('pointing at %j asks for %s', (code, expression) => {
  const { text, offset, reader } = reading(code);
  const span = reader.expressionAt(offset);
  expect(span && text.slice(span.start, span.end)).toBe(expression);
});
