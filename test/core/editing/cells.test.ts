import { expect, test } from 'vitest';
import { CELL_FLAGS, FLIP_H, FLIP_V, PLACED, sourceOf, toggleFlag, TURN } from '../../../core/editing/cells';
import { Block } from '../../../core/editing/grid';
import { cellsWith, fitCells } from '../../../core/editing/map';
import { cellsFromText, cellsToText } from '../../../core/editing/map-clipboard';

const [A, B] = CELL_FLAGS.map(({ bit }) => bit);
const rowOf = (...cells: number[]) => new Block(cells.length, 1, (x) => cells[x]);

test.each([
  [0, 'abcd'],
  [FLIP_H, 'badc'],
  [FLIP_V, 'cdab'],
  [TURN, 'cadb'],
  [TURN | FLIP_H, 'acbd'],
  [TURN | FLIP_V, 'dbca'],
])('a tile is turned clockwise, and then flipped: %i shows ab/cd as %s', (cell, shown) => {
  const sources = [0, 1, 2, 3].map((at) => sourceOf(cell, { width: 2, height: 2 }, at % 2, at >> 1));
  expect(sources.map(({ x, y }) => 'abcd'[y * 2 + x]).join('')).toBe(shown);
});

test('a flag goes on all tiles and then off, and never on an empty cell', () => {
  const flagged = toggleFlag(rowOf(PLACED | A, 0, PLACED | B), A);
  expect([...flagged.values]).toEqual([PLACED | A, 0, PLACED | A | B]);
  expect([...toggleFlag(flagged, A).values]).toEqual([PLACED, 0, PLACED | B]);
});

test("the clipboard keeps flips and flags, which a console's map drops", () => {
  const cells = [PLACED, 0, PLACED | TURN | B | 7];
  const pasted = cellsFromText(cellsToText(rowOf(...cells)))!;
  expect([...fitCells(pasted, { hasPlacedCells: true }).values]).toEqual(cells);
  expect([...fitCells(pasted, {}).values]).toEqual([0, 0, 7]);
  expect([...fitCells(rowOf(0, 7), { hasPlacedCells: true }).values]).toEqual([0, PLACED | 7]);
});

test('tile 0 is found however it is turned, and is not an empty cell', () => {
  expect(cellsWith(rowOf(0, PLACED | FLIP_H | A, PLACED | 1), [PLACED])).toEqual([{ x: 1, y: 0 }]);
});
