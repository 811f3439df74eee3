// Reads rows of data. The console loads a damaged row without a word, so damage is a warning.
import type { Problem } from '../../../cart/problem';
import type { SourceFile, Span } from '../../../cart/source';
import type { Block, Line } from './blocks';
import { ANY_COMMENT } from './languages';

/** The code of a problem with text that no binary format can store. */
export const DAMAGED_DATA = 'damaged-data';

interface RowShape {
  readonly rows: number;
  readonly rowSize: number;
  readonly isFlipped: boolean;
  /** Whether the last row may be shorter than the rest. */
  readonly endsAnywhere?: boolean;
}

interface Row extends Line {
  readonly index: number;
  readonly bytes: Uint8Array;
}

const ROW_START = new RegExp(`^\\s*(?:${ANY_COMMENT}) (\\d{3}):`);

/** The rows that have a place in the block. A digit that is damaged reads as 0. */
export function readRows(file: SourceFile, block: Block, shape: RowShape, problems: Problem[] = []): Row[] {
  const warn = (span: Span, message: string): void =>
    void problems.push(file.problem(span, 'warning', DAMAGED_DATA, message));
  const subject = `this <${block.name}> row`;
  const seen = new Set<number>();

  return block.rows.flatMap((line) => {
    const text = file.text.slice(line.start, line.end).trimEnd();
    const start = ROW_START.exec(text);
    const index = Number(start?.[1]);
    if (!start || index >= shape.rows) {
      const cause = start ? `has the number ${index}; the last is ${shape.rows - 1}` : 'lacks a number, such as "000:"';
      warn(line, `${subject} ${cause}`);
      return [];
    }

    const digits = text.slice(start[0].length);
    const bad = /[^0-9a-f]/iu.exec(digits);
    const full = 2 * shape.rowSize;
    const mayBeShort = shape.endsAnywhere && line === block.rows.at(-1);
    if (bad) {
      const at = line.start + start[0].length + bad.index;
      const message = `${subject} has ${JSON.stringify(bad[0])} where a digit (0-9, a-f) should be`;
      warn({ start: at, end: at + bad[0].length }, message);
    } else if (digits.length > full || digits.length % 2 === 1 || (digits.length < full && !mayBeShort)) {
      warn(line, `${subject} has ${digits.length} digits, not ${full}`);
    } else if (seen.has(index)) warn(line, `${subject} has the same number as an earlier one, and replaces it`);
    seen.add(index);
    return [{ ...line, index, bytes: bytesOfDigits(digits.slice(0, full), shape.isFlipped) }];
  });
}

function bytesOfDigits(digits: string, isFlipped: boolean): Uint8Array {
  const bytes = new Uint8Array(Math.ceil(digits.length / 2));
  for (let at = 0; at < digits.length; at++) {
    const isLow = (at % 2 === 0) === isFlipped;
    bytes[at >> 1] |= (parseInt(digits[at], 16) || 0) << (isLow ? 0 : 4);
  }
  return bytes;
}
