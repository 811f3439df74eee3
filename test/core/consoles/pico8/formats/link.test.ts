import { describe, expect, test } from 'vitest';
import { encodeText } from '../../../../../core/cart/text';
import { PNG_FORMAT } from '../../../../../core/consoles/pico8/formats/png-format';
import { cartText, linkText } from './carts';

const LIBRARY = cartText('t0=0\n-->8\nt1=1\n-->8\nt2=2', '__music__\n00 01424344\n');
const FILES = {
  'a.lua': 'a=1\nb=2',
  'sub/b c.lua': 'b=1\n',
  'lib.p8': LIBRARY,
  'lib.p8.png': PNG_FORMAT.fromProgram(linkText(LIBRARY)),
  'wide.lua': encodeText('w="♥"\n', Uint8Array.of(0xff, 0xfe)),
  'picture.lua': Uint8Array.of(1, 0, 0, 2),
};

describe('#include', () => {
  test.each([
    ['a.lua', 'a=1\nb=2\n'],
    ['./sub/../a.lua -- helpers', 'a=1\nb=2\n'],
    ['A.LUA', 'a=1\nb=2\n'],
    ['sub\\b c.lua', 'b=1\n'],
    ['lib.p8', 't0=0\n-->8\nt1=1\n-->8\nt2=2\n'],
    ['lib.p8:0', 't0=0\n'],
    ['lib.p8:2', 't2=2\n'],
    ['lib.p8.png:1', 't1=1\n'],
    ['wide.lua', 'w="♥"\n'],
  ])('%s brings in its code', (name, code) => {
    const { source, problems } = linkText(cartText(`x=1\n #include ${name}\ny=2`), FILES);
    expect([source.text, problems]).toEqual([`x=1\n${code}y=2\n`, []]);
  });

  test('maps every place back to the file that a person edits', () => {
    const { source } = linkText(cartText('x=1\n#include a.lua\n#include lib.p8:1\ny=2'), FILES);
    const placeOf = (code: string) => Object.values(source.placeAt(source.text.indexOf(code))).join(':');
    expect(['x=1', '=2', 't1', 'y=2'].map(placeOf)).toEqual([
      '/g/cart.p8:4:1',
      '/g/a.lua:2:2',
      '/g/lib.p8:6:1',
      '/g/cart.p8:7:1',
    ]);
    expect(source.offsetOf('/g/a.lua', 4)).toBe(source.text.indexOf('b=2'));
    expect(source.offsetOf('/g/cart.p8', 0)).toBeUndefined();
  });

  test.each(['-- #include no.lua', '--[[\n#include no.lua\n]]', 's=[=[\n#include no.lua\n]=]'])(
    'is only text in %j',
    (code) => expect(linkText(cartText(code))).toMatchObject({ includes: [], source: { text: `${code}\n` } }),
  );

  test('is seen after a string that holds a long bracket', () => {
    expect(linkText(cartText('s="[["\n#include a.lua'), FILES).includes).toMatchObject([{ target: '/g/a.lua' }]);
  });

  test.each([
    ['no.lua', 'missing-include', 'cannot include no.lua: no such file'],
    ['picture.lua', 'missing-include', 'cannot include picture.lua: it is not text'],
    ['lib.p8:3', 'missing-tab', 'cannot include tab 3 of lib.p8: its last tab is 2'],
    ['cart.p8', 'circular-include', 'circular include: cart.p8 includes cart.p8'],
  ])('%s is an error at its name', (name, code, message) => {
    const text = cartText(`#include ${name}`);
    expect(linkText(text, { ...FILES, 'cart.p8': text }).problems).toMatchObject([
      { file: '/g/cart.p8', line: 4, column: 10, severity: 'error', code, message },
    ]);
  });

  test('names the whole of a circle', () => {
    const { problems } = linkText(cartText('#include a.lua'), { 'a.lua': '#include b.lua', 'b.lua': '#include a.lua' });
    expect(problems).toMatchObject([
      { file: '/g/a.lua', code: 'nested-include' },
      { file: '/g/b.lua', message: 'circular include: cart.p8 includes a.lua includes b.lua includes a.lua' },
    ]);
  });

  test('does not multiply when each file includes the next twice', () => {
    const files = Array.from({ length: 40 }, (_, n) => [`${n}.lua`, `x=1\n${`#include ${n + 1}.lua\n`.repeat(2)}`]);
    expect(linkText(cartText('#include 0.lua'), Object.fromEntries(files)).source.text).toBe('x=1\n'.repeat(40));
  });
});

test('a character that the console lacks is mentioned once a line', () => {
  expect(linkText(cartText('s="éé♥"')).problems).toMatchObject([{ line: 4, column: 4, severity: 'info' }]);
});
