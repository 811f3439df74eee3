// Reads the digits of data rows. The console loads a damaged row without a word, so damage is a warning.
import type { Section } from '../../../cart/cart';
import type { Problem } from '../../../cart/problem';
import type { SourceFile, Span } from '../../../cart/source';
import type { RowShape } from './data-sections';
import { rowsOf } from './sections';

/** The code of a problem with a row that holds something which no binary format can store. */
export const DAMAGED_ROW = 'damaged-row';

const SPACE = -1;
const NO_DIGIT = 99;
const DIGIT_VALUES = Int8Array.from({ length: 128 }, (_, code) => {
  const value = parseInt(String.fromCharCode(code), 32);
  return code === 0x20 || code === 0x09 ? SPACE : Number.isNaN(value) ? NO_DIGIT : value;
});

/** The values of each row's digits, with 0 for those that are missing or damaged. */
export function readRows(file: SourceFile, section: Section, shape: RowShape, problems: Problem[]): Uint8Array[] {
  const rows = rowsOf(file.text, section);
  if (rows.length > shape.rows) {
    const message = `__${shape.name}__ has ${rows.length} rows; those after the first ${shape.rows} are ignored`;
    problems.push(file.problem(rows[shape.rows], 'warning', DAMAGED_ROW, message));
  }
  return rows.slice(0, shape.rows).map((row) => readRow(file, row, shape, problems));
}

function readRow(file: SourceFile, row: Span, shape: RowShape, problems: Problem[]): Uint8Array {
  const digits = new Uint8Array(shape.digits);
  let count = 0;
  let firstBad: number | undefined;
  for (let at = row.start; at < row.end; at++) {
    const code = file.text.charCodeAt(at);
    const value = code < DIGIT_VALUES.length ? DIGIT_VALUES[code] : NO_DIGIT;
    if (value === SPACE) continue;
    if (value >= shape.radix) firstBad ??= at;
    else if (count < shape.digits) digits[count] = value;
    count++;
  }

  const subject = `this __${shape.name}__ row`;
  if (firstBad !== undefined) {
    const [character] = file.text.slice(firstBad, firstBad + 2);
    const range = shape.radix === 16 ? '0-9, a-f' : '0-9, a-v';
    const message = `${subject} has ${JSON.stringify(character)} where a digit (${range}) should be`;
    problems.push(file.problem({ start: firstBad, end: firstBad + character.length }, 'warning', DAMAGED_ROW, message));
  } else if (count > shape.digits) {
    const message = `${subject} has ${count} digits; those after the first ${shape.digits} are ignored`;
    problems.push(file.problem(row, 'warning', DAMAGED_ROW, message));
  } else if (count < shape.digits) {
    const cause = row.end === file.text.length ? 'the file seems to be truncated' : 'the rest read as 0';
    problems.push(
      file.problem(row, 'warning', 'short-row', `${subject} has ${count} of ${shape.digits} digits; ${cause}`),
    );
  }
  return digits;
}
