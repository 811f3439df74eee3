import { expect, test } from 'vitest';
import { explainRow, patternPart } from '../../../../../core/consoles/tic80/editing/music-columns';
import { readRow, type Row, soundInBank, writeRow } from '../../../../../core/consoles/tic80/sound/layout';
import { textOf } from '../../../../../core/editing/tracker';
import { copyCells, pasteCells, putNote } from '../../../../../core/editing/tracker-edits';
import { blank } from '../../../editing/music-support';

const EMPTY: Row = { note: 'none', sfx: 0, command: 'none', x: 0, y: 0 };

test('typing writes the row of its own bank, and a new command starts neutral', () => {
  const { data } = blank('lua');
  const [before, part] = [data.slice(), patternPart(5, 59)];
  const shown = () => part.columns.map((column) => textOf(column, column.read(data, 63))).join(' ');
  putNote(data, part, 63, 95, { sound: 63 });
  part.columns[2].write(data, 63, 1);
  expect(shown()).toBe('B-8 63 M F F');
  expect(readRow(soundInBank(data, 5), 59, 63)).toEqual({ note: 95, sfx: 63, command: 'volume', x: 15, y: 15 });
  part.columns[2].write(data, 63, 0);
  part.columns[2].write(data, 63, 5);
  putNote(data, part, 63, -2, {});
  expect(shown()).toBe('─── 63 P 8 0');
  expect(data.filter((byte, at) => byte !== before[at]).length).toBe(3);
});

test('rows survive the clipboard', () => {
  const { data } = blank('lua');
  const bank = soundInBank(data, 0);
  const rows: Row[] = [
    { ...EMPTY, command: 'volume' },
    { ...EMPTY, note: 'stop', command: 'pitch', x: 1, y: 2 },
    { ...EMPTY, note: 'touch', x: 3 },
    { ...EMPTY, note: 0, sfx: 40 },
  ];
  rows.forEach((row, index) => writeRow(bank, 0, index, row));
  const parts = [patternPart(0, 0), patternPart(0, 1)];
  const text = copyCells(data, parts, { anchor: { row: 0, column: 0 }, cursor: { row: 3, column: 4 } });
  pasteCells(data, parts, { row: 0, column: 5 }, text);
  expect(rows.map((_, index) => readRow(bank, 1, index))).toEqual(rows);
});

test.each<[Partial<Row>, string]>([
  [
    { note: 49, sfx: 3, command: 'volume', x: 8, y: 2 },
    'C#5 with sound 3 · M82: volume 8 on the left and 2 on the right, of 15',
  ],
  [{ command: 'chord', x: 3, y: 7 }, 'C37: chord of the note and +3 and +7 semitones, in turn'],
  [{ command: 'chord' }, 'C00: ends the chord'],
  [{ command: 'jump', x: 10, y: 2 }, 'JA2: jump to frame 10, row 8'],
  [{ command: 'slide', x: 1, y: 0 }, 'S10: slide to each note over 16 ticks'],
  [{ command: 'pitch', x: 7, y: 14 }, 'P7E: pitch 2 Hz down'],
  [{ command: 'vibrato', x: 4, y: 6 }, 'V46: vibrato of 6 Hz, once in 8 ticks'],
  [{ note: 'stop', command: 'delay', y: 1 }, 'Stops the note · D01: delay this row by 1 tick'],
])('%o is explained', (row, words) => {
  expect(explainRow({ ...EMPTY, ...row }, 'note')).toBe(words);
});

test('an empty command cell lists the commands', () => {
  expect(explainRow(EMPTY, 'command')).toBe(
    'Commands: M volume, C chord, J jump, S slide, P pitch, V vibrato, D delay',
  );
});

test('the sound at a row is that of the note that is ringing there', () => {
  const { data, music } = blank('lua');
  expect(music.soundAt(data, 0, 0, 0)).toBeUndefined();
  writeRow(soundInBank(data, 0), 0, 4, { ...EMPTY, note: 1, sfx: 7 });
  writeRow(soundInBank(data, 0), 0, 8, { ...EMPTY, note: 1, sfx: 9 });
  expect([0, 7, 8, 63].map((row) => music.soundAt(data, 0, 0, row))).toEqual([7, 7, 9, 9]);
});
