import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { BUILT_IN_FONT } from '../../../../../core/consoles/pico8/text/font';
import { drawLabel } from '../../../../../core/consoles/pico8/text/label';
import { rig } from '../graphics/rig';

/** Spells control codes as carts do. */
function p8(text: string) {
  return text.replace(/\\([*#\-|+^])/g, (_, code) => String.fromCharCode('*#-|+^'.indexOf(code) + 1));
}

function printed(text: string, x = 0, y = 0) {
  const g = rig();
  return { ...g, result: g.print(p8(text), x, y, 7) };
}

describe('print', () => {
  test('draws glyphs, charges, and leaves the cursor on the next line', () => {
    const g = printed('a1', 1, 0);
    expect(g.picture(8, 5)).toBe('.777.77. .7.7..7. .777..7. .7.7..7. .7.7.777');
    expect([g.result, g.cursor(), g.log.cycles]).toEqual([[9, 6], [1, 6, 7], 36]);
  });

  test('every printable character but the space has a glyph', () => {
    const blank = (code: number) => !BUILT_IN_FONT.subarray(code * 8, code * 8 + 8).some(Boolean);
    expect(Array.from({ length: 240 }, (_, n) => n + 16).filter(blank)).toEqual([32]);
  });

  test.each([
    ['\x87', [8, 6]],
    ['abc\nd', [12, 12]],
    ['a\tb', [20, 6]],
    ['\\^s2a\tb', [12, 6]],
    ['\\*5a', [20, 6]],
    ['a\\*0bc', [8, 6]],
    ['\\*3\na', [4, 24]],
    ['\\^wa\\^-w\\^tb', [12, 12]],
    ['\\^x6\\^y9a\x87', [16, 9]],
    ['\\+jia', [7, 8]],
    ['\\^j23a', [12, 18]],
    ['\\^r2abcde', [8, 18]],
    ['ab\0cd', [8, 6]],
    ['ab\b\bc\rd', [8, 6]],
    ['\\^:0000000000000000', [8, 8]],
  ])('%j reaches %j', (text, reach) => {
    expect(printed(text).result).toEqual(reach);
  });

  test.each([
    ['\\#1\f8-', '11111. 11111. 11111. 18881. 11111.'],
    ['\\^-b\\#1-', '...... .1111. .1111. .7771. .1111.'],
    ['\\^i-', '77777. 77777. 77777. 7...7. 77777.'],
    ['\\^w-', '...... ...... ...... .77777 ......'],
    ['\\^w\\^=-', '...... ...... ...... .7.7.7 ......'],
    ['\\^o85a-', '...... ...... .888.. 87778. .888..'],
    ['\\^o!ff-', '...... ...... 77777. 7...7. 77777.'],
    ['\\^y3\\^u-', '...... ...... ...... .777.. 77777.'],
    ['\\^.\x01\x06\0\0\0\0\0\0', '...... .7.... ..77.. ...... ......'],
    ['-\vq-', '...... .777.. ...... .777.. ......'],
  ])('%j looks right', (text, picture) => {
    expect(printed(text, 1, 1).picture(6, 5)).toBe(picture);
  });

  test('ignores the fill pattern, but not the palette, the camera or clipping', () => {
    const g = rig();
    g.fillp(-0.5);
    g.pal(7, 8);
    g.camera(10, 2);
    g.clip(0, 0, 2, 2);
    g.print('-', 10, 0, 7);
    expect(g.picture(3, 1)).toBe('88.');
  });

  test('writes to memory', () => {
    const g = printed('\\^@43000002xyz\\^!4302\0!');
    expect([...g.ram.subarray(0x4300, 0x4305)]).toEqual([120, 121, 0, 33, 0]);
    expect(g.cursor()).toEqual([4, 0, 7]);
  });

  test('hands notes over, up to a space', () => {
    const g = printed('\x07ceg a\x07');
    expect([g.log.notes, g.result]).toEqual([
      ['ceg', ''],
      [4, 6],
    ]);
  });

  test('waits, and goes on from a copy of its state', () => {
    const g = printed('\\^3\\^d2--');
    expect(g.picture(8, 1, 0, 2)).toBe('........');
    g.resume();
    expect(g.picture(8, 1, 0, 2)).toBe('777.....');
    g.resume();
    expect(g.resume()).toEqual([8, 6]);
    expect(g.log.waits).toEqual([4, 2, 2]);
  });

  test('scrolls only when it follows the cursor', () => {
    const g = printed('-', 0, 116);
    expect(g.pixel(0, 118)).toBe(7);
    g.print('-', 8);
    expect([g.pixel(0, 112), g.pixel(0, 118), g.ram[0x5f27]]).toEqual([7, 8, 122]);
    g.ram[0x5f36] = 0x40;
    g.print('-');
    expect([g.pixel(0, 112), g.ram[0x5f27]]).toEqual([7, 128]);
  });

  test('the cursor follows the camera past 255', () => {
    const g = rig();
    g.camera(1000, 500);
    g.cursor(999, 500);
    g.print('-\n-');
    expect([g.picture(3, 1, 0, 2), g.picture(3, 1, 0, 8)]).toEqual(['66.', '66.']);
  });

  test('a custom font with its own widths', () => {
    const g = rig();
    g.ram.set([3, 8, 2, 0, 0, 1], 0x5600);
    g.ram.set([0b01, 0b11], 0x5600 + 97 * 8);
    g.ram.set([0b11, 0b01], 0x5600 + 98 * 8);
    g.ram[0x5600 + 48] = 0x70;
    g.ram[0x5600 + 49] = 0x09;
    expect(g.print('\x0eaba', 0, 1, 7)).toEqual([8, 3]);
    expect(g.picture(8, 3)).toBe('..77.... 7.7...7. 77....77');
  });

  test('default attributes', () => {
    const g = rig();
    g.ram.set([0x4, 0x75], 0x5f58);
    expect(g.print('a', 0, 0)).toEqual([5, 7]);
    g.ram[0x5f58] = 0x5;
    expect(g.print('a', 0, 0)).toEqual([10, 7]);
  });

  test('any bytes end, and unless they poke, touch only the screen and the draw state', () => {
    const byte = fc.constantFrom(...'\0\x01\x02\x03\x04\x05\x06\x06\x07\b\t\n\v\f\r\x0e\x0f0fz-.:ocjrswtixy\xff');
    const check = fc.property(fc.string({ unit: byte, maxLength: 40, size: 'max' }), (text) => {
      const g = rig();
      expect(g.print(text)).toHaveLength(2);
      expect(g.ram.subarray(0, 0x5f00).some(Boolean) || g.ram.subarray(0x8000).some(Boolean)).toBe(false);
    });
    fc.assert(check, { seed: 8, numRuns: 200 });
  });
});

test('a label looks like print, and stops at the edges', () => {
  const screen = new Uint8Array(0x2000);
  drawLabel(screen, 'ok \x97 go', 108, -1, 7);
  expect(screen).toEqual(printed('ok \x97 go', 108, -1).ram.slice(0x6000, 0x8000));
  expect(screen.some(Boolean)).toBe(true);
});
