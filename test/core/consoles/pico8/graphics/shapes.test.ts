import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { rig } from './rig';

describe('shapes', () => {
  test('rectangles include both corners, in either order', () => {
    const g = rig();
    g.rect(4, 3, 0, 0, 1);
    g.rectfill(6, 1, 10, 2, 2);
    expect(g.picture(12, 4)).toBe('11111....... 1...1.22222. 1...1.22222. 11111.......');
  });

  test('circles', () => {
    const g = rig();
    g.circ(3, 3, 3, 1);
    g.circfill(3, 3, 1.9, 2);
    expect(g.picture(7, 7)).toBe('..111.. .1...1. 1..2..1 1.222.1 1..2..1 .1...1. ..111..');
  });

  test('a circle has radius 4 by default, one pixel at 0 and none below', () => {
    const g = rig();
    g.circfill(4, 0);
    g.circ(10, 0, 0);
    g.circfill(12, 0, -0.5);
    expect(g.picture(14, 1)).toBe('666666666.6...');
  });

  test('even diameters need their flag', () => {
    const g = rig();
    g.ram[0x5f36] = 2;
    g.circfill(1, 1, 1.5, 1);
    expect(g.picture(5, 5)).toBe('.11.. 1111. 1111. .11.. .....');
  });

  test('ovals', () => {
    const g = rig();
    g.oval(0, 0, 8, 4, 1);
    expect(g.picture(9, 5)).toBe('..11111.. .1.....1. 1.......1 .1.....1. ..11111..');
    g.cls();
    g.ovalfill(5, 2, 0, 0, 1);
    expect(g.picture(6, 3)).toBe('.1111. 111111 .1111.');
  });

  test('rounded rectangles', () => {
    const g = rig();
    g.rrect(0, 0, 6, 4, 1, 1);
    g.rrectfill(7, 0, 2, 3, 0, 2);
    g.rrectfill(6, 0, 0, 4, 1, 3);
    expect(g.picture(9, 4)).toBe('.1111..22 1....1.22 1....1.22 .1111....');
    g.cls();
    g.rrectfill(0, 0, 16, 16, 6, 1);
    expect(g.picture(6, 6)).toBe('.....1 ...111 ..1111 .11111 .11111 111111');
  });

  test('a line is the same from either end', () => {
    const g = rig();
    g.line(0, 0, 6, 1, 1);
    g.line(6, 3, 0, 2, 2);
    expect(g.picture(7, 4)).toBe('1111... ....111 2222... ....222');
  });

  test('lines go on from the last end until the pen is lifted', () => {
    const g = rig();
    g.line(0, 0, 2, 0, 1);
    g.line(2, 2);
    g.line(3);
    g.line(4, 0);
    g.line(4, 1);
    expect(g.picture(5, 3)).toBe('111.3 ..1.3 ..1..');
  });

  test('a nil colour is 0, and a missing one the pen', () => {
    const g = rig();
    g.cls(1);
    g.pset(0, 0);
    g.pset(1, 0, undefined);
    expect(g.picture(3, 1)).toBe('6.1');
  });

  test('the outside of a shape', () => {
    const g = rig();
    g.circfill(2, 2, 1, 0x1801);
    expect(g.picture(5, 3)).toBe('..... ..1.. .111.');
    g.cls();
    g.ram[0x5f34] = 2;
    g.circfill(2, 2, 1, 0x1801);
    expect(g.picture(5, 5)).toBe('11111 11.11 1...1 11.11 11111');
    g.rectfill(1, 1, 2, 1, 0x1802);
    expect(g.picture(4, 3)).toBe('2222 21.2 2222');
  });

  test('huge shapes draw, and cost, only what is visible', () => {
    const g = rig();
    expect(g.costOf(() => g.circfill(64, 64, 32767, 1))).toBe(2048);
    expect(g.costOf(() => g.circ(64, 64, 32767, 2))).toBe(2);
    expect(g.costOf(() => g.line(-32000, -32000, 32000, 32000, 3))).toBe(128);
    expect(g.picture(3, 2)).toBe('311 131');
  });

  test('clipping and the camera never change which pixels a shape has', () => {
    const coordinate = fc.integer({ min: -150, max: 250 });
    const shape = fc.constantFrom('line', 'rect', 'rectfill', 'oval', 'ovalfill' as const);
    const box = fc.tuple(coordinate, coordinate, coordinate, coordinate);
    const check = fc.property(shape, box, (name, [x0, y0, x1, y1]) => {
      const [whole, clipped] = [rig(), rig()];
      whole[name](x0, y0, x1, y1, 7);
      clipped.clip(21, 30, 61, 50);
      clipped.camera(-7, 300);
      clipped[name](x0 - 7, y0 + 300, x1 - 7, y1 + 300, 7);
      expect(clipped.picture(61, 50, 21, 30)).toBe(whole.picture(61, 50, 21, 30));
      clipped.rectfill(14, 330, 74, 379, 0);
      expect(clipped.ram.subarray(0x6000).some(Boolean)).toBe(false);
    });
    fc.assert(check, { seed: 8, numRuns: 100 });
  });
});

describe('fill patterns and bitplanes', () => {
  test('two colours, fixed to the screen', () => {
    const g = rig();
    g.fillp(0b1000_0100_0000_0000);
    g.rectfill(1, 0, 9, 1, 0x21);
    g.pset(0, 0, 0x43);
    expect(g.picture(11, 2)).toBe('4111211121. .211121112.');
  });

  test('transparency, and the old pattern as the result', () => {
    const g = rig();
    g.cls(5);
    g.fillp(0x5000 + 0.5);
    g.line(0, 0, 3, 0, 0x21);
    expect(g.picture(4, 1)).toBe('1515');
    expect(g.fillp(0.375)).toEqual([0x5000 + 0.5]);
    expect(g.ram[0x5f33]).toBe(6);
  });

  test('the secondary palette follows the draw palette', () => {
    const g = rig();
    g.fillp(0x5000 + 0.125);
    g.pal(3, 12);
    g.pal(12, 0x87, 2);
    g.rectfill(0, 0, 3, 0, 3);
    expect(g.picture(4, 1)).toBe('7878');
  });

  test('a colour can carry the pattern', () => {
    const g = rig();
    g.ram[0x5f34] = 1;
    g.rectfill(0, 0, 3, 0, 0x1021 + 0xc000 / 65536);
    expect(g.picture(4, 1)).toBe('2211');
  });

  test('bitplane masks', () => {
    const g = rig();
    g.cls(0b1100);
    g.ram[0x5f5e] = 0b0011_0101;
    g.rectfill(0, 0, 1, 0, 0b0111);
    g.pset(2, 0, 0b0110);
    expect(g.picture(4, 1)).toBe('998c');
  });
});
