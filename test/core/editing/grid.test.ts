import { describe, expect, test } from 'vitest';
import {
  Block,
  clip,
  flipHorizontally,
  flipVertically,
  readBlock,
  rotate,
  shift,
  writeBlock,
} from '../../../core/editing/grid';
import {
  cellsOnLine,
  drawEllipse,
  drawLine,
  drawRectangle,
  floodFill,
  replaceAll,
} from '../../../core/editing/strokes';
import { at, blockOf, pictureOf } from './drawings';

describe('blocks', () => {
  test('flip, rotate and shift', () => {
    const block = blockOf('123 456');
    expect(pictureOf(flipHorizontally(block))).toBe('321 654');
    expect(pictureOf(flipVertically(block))).toBe('456 123');
    expect(pictureOf(rotate(block))).toBe('41 52 63');
    expect(pictureOf(shift(block, { x: -4, y: 1 }))).toBe('564 231');
  });

  test('are read and written over the edge without wrapping round', () => {
    const grid = blockOf('123 456');
    expect(pictureOf(readBlock(grid, { x: 2, y: -1, width: 2, height: 2 }))).toBe('.. 3.');
    writeBlock(grid, blockOf('78 99'), at(2, -1));
    expect(pictureOf(grid)).toBe('129 456');
  });

  test('are written within a box, and around a transparent value', () => {
    const grid = blockOf('111 111');
    writeBlock(grid, blockOf('2.2 222'), at(0, 0), { within: { x: 0, y: 0, width: 2, height: 9 }, transparent: 0 });
    expect(pictureOf(grid)).toBe('211 221');
  });

  test('boxes that miss each other have nothing in common', () => {
    expect(clip({ x: 0, y: 0, width: 2, height: 2 }, { x: 5, y: 1, width: 2, height: 2 }).width).toBe(0);
  });
});

describe('strokes', () => {
  const drawn = (draw: typeof drawEllipse, width: number, height: number, isFilled: boolean) => {
    const grid = new Block(width, height);
    draw({ grid, ink: 1 }, at(width - 1, height - 1), at(0, 0), isFilled);
    return pictureOf(grid);
  };

  test('a line has even steps, and may start outside', () => {
    const grid = new Block(4, 3);
    drawLine({ grid, ink: 1 }, at(-2, 0), at(3, 2));
    expect(pictureOf(grid)).toBe('.... 11.. ..11');
    expect(cellsOnLine(at(2, 2), at(2, 2))).toEqual([{ x: 2, y: 2 }]);
  });

  test('rectangles', () => {
    expect(drawn(drawRectangle, 4, 3, false)).toBe('1111 1..1 1111');
    expect(drawn(drawRectangle, 3, 3, true)).toBe('111 111 111');
  });

  test('ellipses', () => {
    expect(drawn(drawEllipse, 1, 1, false)).toBe('1');
    expect(drawn(drawEllipse, 3, 3, false)).toBe('.1. 1.1 .1.');
    expect(drawn(drawEllipse, 4, 4, true)).toBe('.11. 1111 1111 .11.');
    expect(drawn(drawEllipse, 7, 5, false)).toBe('..111.. 11...11 1.....1 11...11 ..111..');
    expect(drawn(drawEllipse, 6, 2, false)).toBe('111111 111111');
  });

  test('a fill does not slip through corners or out of its box', () => {
    const grid = blockOf('..1. .1.. ....');
    floodFill({ grid, ink: 2, within: { x: 0, y: 0, width: 4, height: 2 } }, at(0, 0));
    expect(pictureOf(grid)).toBe('221. 21.. ....');
  });

  test('a fill with a pattern that holds the old value ends, even on the largest map', () => {
    const grid = new Block(240, 136);
    floodFill({ grid, ink: (x) => x % 2 }, at(100, 100));
    expect(grid.equals(new Block(240, 136, (x) => x % 2))).toBe(true);
  });

  test('replacing reaches cells that do not touch, and nothing from outside', () => {
    const grid = blockOf('1.1 .2.');
    replaceAll({ grid, ink: 4 }, at(3, 0));
    replaceAll({ grid, ink: 3 }, at(0, 0));
    expect(pictureOf(grid)).toBe('3.3 .2.');
  });
});
