import { expect, test } from 'vitest';
import { Block } from '../../../core/editing/grid';
import { exportPng } from '../../../core/editing/sprite-files';
import { Game } from './support';

const png = (game: Game, width: number, height: number, colorAt: (x: number, y: number) => number) =>
  exportPng(new Block(width, height, colorAt), game.open().console.palette);

test.each(['game.p8', 'game.lua'])('%s: a picture goes to its sprite, and a smaller one replaces it', (path) => {
  const game = new Game(path);
  game.import(
    'art.png',
    png(game, 16, 8, (x) => x),
    { at: { x: 2, y: 1 } },
  );
  expect(game.area('sprites', [15, 8, 18, 1])).toEqual([[0, ...Array(16).keys(), 0]]);
  game.import(
    'art.png',
    png(game, 8, 8, () => 3),
  );
  expect(game.area('sprites', [22, 15, 4, 1])).toEqual([[3, 3, 0, 0]]);
});

test("TIC-80's second page, in another bank", () => {
  const game = new Game('game.lua');
  game.import(
    'art.png',
    png(game, 8, 8, () => 5),
    { at: { x: 0, y: 16 }, bank: 1 },
  );
  expect(game.text).toContain(`-- <SPRITES1>\n-- 000:${'5'.repeat(64)}\n`);
});

test('colours that the palette lacks are counted', () => {
  const game = new Game();
  const { warnings } = game.import('art.png', exportPng(new Block(2, 1, (x) => x), [0xfe0050, 0x29adff]));
  expect(warnings).toEqual(['the palette lacks 1 colour; the nearest are used']);
  expect(game.area('sprites', [0, 0, 2, 1])).toEqual([[8, 12]]);
});

test("the lower half of PICO-8's sheet is the map's too", () => {
  const game = new Game();
  game.text += `__gfx__\n${`${'0'.repeat(128)}\n`.repeat(64)}${'1'.repeat(128)}\n`;
  expect(
    game.plan(
      'art.png',
      png(game, 128, 128, (_, y) => Number(y < 64)),
    ).risks,
  ).toEqual([]);
  expect(
    game.plan(
      'art.png',
      png(game, 128, 128, () => 2),
    ).risks[0].message,
  ).toContain('sprites 128–255, whose memory is shared with map rows 32–63');
});

test('a picture that does not fit is refused', () => {
  const game = new Game();
  const picture = png(game, 17, 8, (x) => x % 2);
  expect(() => game.plan('art.png', picture, { at: { x: 14, y: 0 } })).toThrow(
    'art.png: the picture is 17×8 pixels, and there is room for 16×128',
  );
  expect(() => game.plan('art.png', picture, { at: { x: 16, y: 0 } })).toThrow(
    '16,0 is outside the sprite sheet, which ends at 15,15',
  );
  expect(() => game.plan('other.p8.png', picture)).toThrow('this is a cart');
});
