import { describe, expect, test } from 'vitest';
import { BLIT_SEGMENT, SPRITES, TILES } from '../../../../../core/consoles/tic80/memory-map';
import { screen } from './screen';

const MOST = 2 ** 31 - 1;

describe('spr', () => {
  test.each([
    [0, 0, 0, 0, '12 3.'],
    [1, 0, 14, 0, '21 .3'],
    [2, 0, 0, 6, '3. 12'],
    [0, 1, 6, 0, '31 .2'],
    [0, 2, 14, 6, '.3 21'],
    [0, 3, 0, 14, '2. 13'],
    [1, 1, 0, 0, '13 2.'],
  ])('a block of 2 by 1 with flip %i and rotate %i', (flip, rotate, x, y, expected) => {
    const { spr, setTile, picture } = screen();
    setTile(1, '12 3');
    spr(1, 0, 0, -1, 1, flip, rotate, 2, 1);
    expect(picture(2, 2, x, y)).toBe(expected);
  });

  test('a missing colour key hides nothing, and nil hides 0', () => {
    const { cls, spr, setTile, picture } = screen();
    setTile(1, '1');
    cls(9);
    spr(1, 0, 0);
    spr(1, 8, 0, undefined, 2);
    expect(picture(11, 2)).toBe('1.......119 ........119');
  });

  test.each([
    [3, 0, SPRITES, '4e..'],
    [4, 1, TILES + 2, '.123'],
    [5, 0, TILES + 8 * 32, '.123'],
    [8, 7, TILES + 32 + 3, '..1.'],
    [8, 1024, SPRITES, '..1.'],
  ])('blit segment %i finds sprite %i', (segment, sprite, address, expected) => {
    const { ram, spr, picture } = screen();
    ram[BLIT_SEGMENT] = segment;
    ram[address] = 0b11100100;
    spr(sprite, 0, 0);
    expect(picture(4, 1)).toBe(expected);
  });

  test('huge blocks and scales draw what is visible', () => {
    const { spr, pix, setTile } = screen();
    setTile(1, '12');
    spr(1, 0, 0, -1, 1, 0, 0, MOST, MOST);
    expect(pix(1, 0)).toBe(2);
    spr(1, 0, 0, -1, MOST);
    expect(pix(239, 135)).toBe(1);
  });
});

describe('the map', () => {
  test('repeats when drawn, but not for mget and mset', () => {
    const { map, mget, mset, setTile, picture } = screen();
    setTile(1, '12');
    mset(239, 135, 257);
    mset(240, 0, 1);
    map(-2, -1, MOST, MOST, -7, 0);
    expect([picture(4, 1), mget(239, 135), mget(-1, 135), mget(0, 1)]).toEqual(['.12.', 1, 0, 0]);
  });

  test('flags out of range are never set', () => {
    const { fget, fset } = screen();
    const places = [
      [511, 7],
      [512, 0],
      [-1, 0],
      [0, 8],
    ];
    for (const place of places) fset(...place, true);
    expect(places.map((place) => fget(...place))).toEqual([true, false, false, false]);
    fset(511, 7, undefined);
    expect(fget(511, 7)).toBe(false);
  });
});
