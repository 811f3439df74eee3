import { expect, test } from 'vitest';
import { Source, SourceFile } from '../../../core/cart/source';

test('places count every kind of line end', () => {
  const file = new SourceFile('a', 'a\r\nb\rc\nde');
  expect([0, 3, 5, 8].map((offset) => file.placeAt(offset))).toMatchObject([
    { line: 1, column: 1 },
    { line: 2, column: 1 },
    { line: 3, column: 1 },
    { line: 4, column: 2 },
  ]);
  expect([file.offsetAt(4, 2), file.offsetAt(3, 99), file.offsetAt(99)]).toEqual([8, 6, 9]);
});

test('a problem that spans two files is cut at the end of the first', () => {
  const [a, b] = [new SourceFile('a', 'xx\nyy'), new SourceFile('b', 'zz')];
  const source = new Source([
    { file: a, start: 3, end: 5, suffix: '\n' },
    { file: b, start: 0, end: 2 },
  ]);
  expect(source.text).toBe('yy\nzz');
  expect(source.problem({ start: 1, end: 5 }, 'error', '', '')).toMatchObject({
    file: 'a',
    line: 2,
    column: 2,
    endColumn: 3,
  });
});
