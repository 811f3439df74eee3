import { describe, expect, test } from 'vitest';
import { pianoKey } from '../../../core/editing/piano';
import { type DigitColumn, DECIMAL, type Part, textOf, withWholeNotes } from '../../../core/editing/tracker';
import * as edits from '../../../core/editing/tracker-edits';
import { noSounds } from './sound-support';

const cells = (top: number, left: number, bottom = top, right = left) => ({
  anchor: { row: bottom, column: right },
  cursor: { row: top, column: left },
});

/** Two sounds side by side, the first with three notes. */
function grid() {
  const { data, sound } = noSounds('p8');
  const parts = [sound(10).part, sound(11).part];
  [24, 26, 28].forEach((note, row) => edits.putNote(data, parts[0], row, note, { instrument: 9, effect: row }));
  const rows = (part: Part, count = 4) =>
    Array.from({ length: count }, (_, row) =>
      part.columns.map((column) => textOf(column, column.read(data, row))).join(''),
    ).join(' ');
  return { data, parts, rows };
}

test('the keyboard is two rows of a piano, and Shift spreads them', () => {
  expect(['KeyZ', 'KeyS', 'KeyM', 'Slash', 'KeyQ', 'Digit2', 'KeyP'].map((code) => pianoKey(code))).toEqual([
    0, 1, 11, 16, 12, 13, 28,
  ]);
  expect([pianoKey('KeyZ', true), pianoKey('KeyQ', true), pianoKey('KeyA')]).toEqual([-12, 24, undefined]);
});

test('a cell of two digits waits for the second only if one can follow', () => {
  const column = { kind: 'digits', digits: DECIMAL, max: 63 } as DigitColumn;
  expect(edits.typeDigit(column, '6')).toEqual({ value: 6, isComplete: false });
  expect(edits.typeDigit(column, '3', 6)).toEqual({ value: 63, isComplete: true });
  expect(edits.typeDigit(column, '7')).toEqual({ value: 7, isComplete: true });
  expect([edits.typeDigit(column, '4', 6), edits.typeDigit(column, 'a'), edits.typeDigit(column, '')]).toEqual([
    undefined,
    undefined,
    undefined,
  ]);
});

test('a note is written with the pen, and cleared with all that belongs to it', () => {
  const { data, parts, rows } = grid();
  expect(rows(parts[0])).toBe('C-2950 D-2951 E-2952 C-0000');
  edits.clearCells(data, parts, cells(0, 0));
  edits.clearCells(data, parts, cells(2, 3));
  expect(rows(parts[0])).toBe('C-0000 D-2951 E-2950 C-0000');
});

test('rows are inserted and removed in the selected part alone', () => {
  const { data, parts, rows } = grid();
  edits.putNote(data, parts[1], 1, 12, {});
  edits.shiftRows(data, parts, cells(1, 2), 'insert');
  expect(rows(parts[0])).toBe('C-2950 C-0000 D-2951 E-2952');
  edits.shiftRows(data, parts, cells(0, 0, 1), 'remove');
  expect([rows(parts[0]), rows(parts[1], 2)]).toEqual(['D-2951 E-2952 C-0000 C-0000', 'C-0000 C-1050']);
});

describe('transposing', () => {
  test('moves a sound once, though two channels show it, and leaves empty rows empty', () => {
    const { data, parts, rows } = grid();
    expect(edits.transpose(data, [parts[0], parts[0]], cells(0, 0, 31, 7), 1)).toBe(true);
    expect(rows(parts[0])).toBe('C#2950 D#2951 F-2952 C-0000');
  });

  test('moves nothing if a note would leave the range', () => {
    const { data, parts, rows } = grid();
    expect(edits.transpose(data, parts, cells(0, 0, 2), 36)).toBe(false);
    expect(rows(parts[0], 3)).toBe('C-2950 D-2951 E-2952');
  });
});

describe('the clipboard', () => {
  test('notes take their whole rows along, and land in the same columns of another part', () => {
    const { data, parts, rows } = grid();
    const text = edits.copyCells(data, parts, withWholeNotes(parts, cells(1, 0, 2)));
    expect(edits.pasteCells(data, parts, { row: 1, column: 6 }, text)).toEqual(cells(1, 4, 2, 7));
    expect(rows(parts[1])).toBe('C-0000 D-2951 E-2952 C-0000');
  });

  test('one column is pasted by itself, whatever the line ends', () => {
    const { data, parts, rows } = grid();
    const text = edits.copyCells(data, parts, withWholeNotes(parts, cells(1, 3, 2)));
    edits.pasteCells(data, parts, { row: 0, column: 0 }, `\uFEFF${text.replaceAll('\n', ' \r\n')}\r\n`);
    expect(rows(parts[0], 3)).toBe('C-2951 D-2952 E-2952');
  });

  test('what lies past the last row, or in a channel that is off, is not written', () => {
    const { data, parts } = grid();
    const text = edits.copyCells(data, parts, cells(0, 0, 2, 3));
    const before = data.slice();
    edits.pasteCells(data, [{ ...parts[1], isOff: true }], { row: 0, column: 0 }, text);
    edits.pasteCells(data, parts, { row: 31, column: 0 }, text);
    const lastNote = 0x3200 + 10 * 68 + 62;
    expect([...data.keys()].filter((at) => data[at] !== before[at])).toEqual([lastNote, lastNote + 1]);
  });

  test.each([
    ['hello', 'holds no notes'],
    ['[tracker] sfx\n1', 'do not fit here: sfx'],
    ['[tracker] note instrument\n1 1\n64 1', 'Row 2 in the clipboard has 64 for note'],
    ['[tracker] note instrument\n1', 'has nothing for instrument'],
  ])('%j is refused, and changes nothing', (text, message) => {
    const { data, parts, rows } = grid();
    expect(() => edits.pasteCells(data, parts, { row: 0, column: 0 }, text)).toThrow(message);
    expect(rows(parts[0], 1)).toBe('C-2950');
  });
});
