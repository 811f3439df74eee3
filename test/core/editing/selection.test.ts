import { expect, test } from 'vitest';
import { selectGesture } from '../../../core/editing/gesture';
import { rotate } from '../../../core/editing/grid';
import { lift, moveSelection, paste, type Selection, transformSelection } from '../../../core/editing/selection';
import { at, blockOf, pictureOf, strokesOn } from './drawings';

const FIRST_TWO = { box: { x: 0, y: 0, width: 2, height: 1 } };

test('a selection gives back what it passes over', () => {
  const grid = blockOf('12345.');
  const moved = moveSelection(grid, FIRST_TWO, at(2, 0));
  expect(pictureOf(grid)).toBe('..125.');
  moveSelection(grid, moved, at(2, 0));
  expect(pictureOf(grid)).toBe('..3412');
});

test('what hangs over the edge comes back, and one cell always stays', () => {
  const grid = blockOf('12..');
  const out = moveSelection(grid, FIRST_TWO, at(-9, 0));
  expect(pictureOf(grid)).toBe('2...');
  moveSelection(grid, out, at(2, 0));
  expect(pictureOf(grid)).toBe('.12.');
});

test('after an undo it moves what the grid holds, not what it remembers', () => {
  const grid = blockOf('1234.');
  const moved = moveSelection(grid, FIRST_TWO, at(2, 0));
  grid.values.set([1, 2, 3, 4, 0]);
  moveSelection(grid, moved, at(1, 0));
  expect(pictureOf(grid)).toBe('12.34');
});

test('a see-through paste does not carry off what showed through it, and deleting it uncovers all', () => {
  const grid = blockOf('3456');
  const options = { transparent: 0 };
  const moved = moveSelection(grid, paste(grid, blockOf('1.'), at(0, 0), options), at(2, 0), options);
  expect(pictureOf(grid)).toBe('3416');
  lift(grid, moved);
  expect(pictureOf(grid)).toBe('3456');
});

test('an oblong selection turns without harm to its neighbours', () => {
  const grid = blockOf('12 34');
  const turned = transformSelection(grid, FIRST_TWO, rotate);
  expect(pictureOf(grid)).toBe('1. 24');
  transformSelection(grid, turned, rotate);
  expect(pictureOf(grid)).toBe('21 34');
});

test('the tool selects, moves in one step, copies with Ctrl, and deselects', () => {
  const grid = blockOf('12....');
  const strokes = strokesOn(grid);
  let selection: Selection | undefined;
  const press = (x: number) =>
    selectGesture({ grid, strokes, selection, onSelect: (next) => (selection = next) }, at(x, 0));

  press(1).move!(at(-5, 7));
  expect(selection).toEqual(FIRST_TWO);
  const move = press(0);
  [1, 3, 2].forEach((x) => move.move!(at(x, 0)));
  move.end!(at(2, 0));
  const copy = press(2);
  copy.move!(at(4, 0, { ctrl: true }));
  copy.end!(at(4, 0));
  const regretted = press(4);
  regretted.move!(at(0, 0));
  regretted.cancel!();
  expect([pictureOf(grid), selection?.box.x]).toEqual(['..1212', 4]);
  expect(strokes.steps).toEqual(['..12..', '..1212']);
  press(0);
  expect(selection).toBeUndefined();
});
