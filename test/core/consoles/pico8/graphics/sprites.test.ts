import { describe, expect, test } from 'vitest';
import { rig } from './rig';

/** Sprite 1 starts with 123 over 4.6, and sprite 2 with a 9. */
function withSprites() {
  const g = rig();
  g.sheet('123.....9 4.6', 8, 0);
  return g;
}

describe('sprites', () => {
  test('palettes, transparency and flips', () => {
    const g = withSprites();
    g.cls(15);
    g.pal(2, 10);
    g.spr(1, 0, 0);
    g.spr(1, 4, 0, 3 / 8, 2 / 8, true, true);
    expect(g.picture(8, 2)).toBe('1a3f6f4f 4f6f3a1f');
  });

  test('a clipped sprite costs only what is left', () => {
    const g = withSprites();
    expect(g.costOf(() => g.spr(1, -1, -1))).toBe(98);
    expect(g.picture(3, 1)).toBe('.6.');
    expect(g.costOf(() => g.spr(256, 0, 0))).toBe(0);
  });

  test('sspr samples pixel centres, and a negative size flips', () => {
    const g = withSprites();
    g.sspr(8, 0, 3, 1, 0, 0, 5, 1);
    g.sspr(8, 0, 3, 1, 3, 1, -3, 1);
    g.sspr(8, 0, 2, 1, 0, 2, 1, 1);
    g.sspr(8, 0, 2, 1, 1, 2, 1, 1, true);
    expect(g.picture(6, 3)).toBe('11233. 321... 21....');
  });

  test('the sheet does not wrap', () => {
    const g = rig();
    g.sheet('12', 126, 0);
    g.sheet('33', 0, 1);
    g.sspr(126, 0, 4, 1, 0, 0);
    expect(g.picture(4, 1)).toBe('12..');
  });

  test('fill patterns apply only on request', () => {
    const g = rig();
    g.sheet('cccc');
    g.pal(12, 0x87, 2);
    g.fillp(0x5555);
    g.spr(0, 0, 0);
    g.fillp(0x5555 + 0.25);
    g.spr(0, 0, 1);
    expect(g.picture(4, 2)).toBe('cccc 7878');
  });

  test('flags', () => {
    const g = rig();
    g.fset(2, 0b1011);
    g.fset(2, 4, true);
    g.fset(2, 0, false);
    expect([g.fget(2), g.fget(2, 1), g.fget(2, 2), g.fget(2, 33)].flat()).toEqual([26, true, false, false]);
  });
});

describe('the map', () => {
  test('rows 32 to 63 lie in the sprite sheet', () => {
    const g = rig();
    g.mset(1, 31, 5);
    g.mset(1, 32, 6);
    expect([g.ram[0x2f81], g.ram[0x1001]]).toEqual([5, 6]);
  });

  test('a big map is as tall as fits', () => {
    const g = rig();
    g.ram.set([0x80, 0], 0x5f56);
    g.mset(255, 127, 5);
    g.mset(0, 128, 6);
    expect([g.ram[0xffff], g.ram[0], ...g.mget(0, 128)]).toEqual([5, 0, 0]);
  });

  test('layers and sprite 0', () => {
    const g = withSprites();
    g.sheet('7');
    g.mset(0, 0, 1);
    g.mset(1, 0, 2);
    g.fset(2, 4);
    const firstPixels = (...args: number[]) => {
      g.cls();
      g.map(...args);
      return [0, 8, 16].map((x) => g.pixel(x, 0));
    };
    expect(firstPixels()).toEqual([1, 9, 0]);
    expect(firstPixels(1, 0, 16, 0)).toEqual([0, 0, 9]);
    expect(firstPixels(0, 0, 0, 0, 3, 1, 5)).toEqual([0, 9, 0]);
    expect(g.costOf(() => g.map())).toBe(256);
    g.ram[0x5f36] = 8;
    expect(firstPixels()).toEqual([1, 9, 7]);
  });

  test('tline reads from its first end, clipped or not', () => {
    const g = withSprites();
    g.mset(0, 0, 1);
    g.tline(-1, 0, 3, 0, 0, 0);
    g.tline(3, 1, 0, 1, 0, 0);
    g.tline(0, 2, 3, 2, 0, 0, 0, 1 / 16);
    expect(g.picture(4, 3)).toBe('23.. .321 1144');
  });

  test('tline wraps, shifts and changes its precision', () => {
    const g = withSprites();
    g.mset(4, 0, 1);
    g.ram.set([1, 1, 4, 0], 0x5f38);
    g.tline(0, 0, 10, 0, 0, 0);
    g.tline(16);
    g.tline(0, 1, 3, 1, 1, 0, 0.5, 0);
    expect(g.picture(11, 2)).toBe('123.....123 2233.......');
  });
});
