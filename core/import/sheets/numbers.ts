// Numbers as people and spreadsheets write them: 1.5, 1,5, 1,234.5, 1.234,5, 1 234, 1e3, 0x1f.
import type { ReadingOptions } from '../options';
import { Ambiguity, quoted, type Where } from '../report';
import type { Cell, Sheet } from './sheet';

type Mark = NonNullable<ReadingOptions['decimal']>;
/** What a text is worth with either decimal mark, where it is a number with that mark. */
type Readings = Record<Mark, number | undefined>;

const LONGEST = 64;
/** Digits and signs as a Japanese or Chinese keyboard types them. */
const FULL_WIDTH = /[＋-．０-９]/g;
const SPELLINGS: Record<Mark, RegExp> = {
  point: /^([-+]?)(\d*|[1-9]\d{0,2}(?:[, '’]\d{3})+)(?:\.(\d+))?(e[-+]?\d+)?$/i,
  comma: /^([-+]?)(\d*|[1-9]\d{0,2}(?:[. '’]\d{3})+)(?:,(\d+))?(e[-+]?\d+)?$/i,
};

function readingsOf(written: string): Readings {
  if (written.length > LONGEST) return { point: undefined, comma: undefined };
  const text = written
    .trim()
    .replace('−', '-')
    .replace(/\s/g, ' ')
    .replace(FULL_WIDTH, (digit) => digit.normalize('NFKC'));
  const read = (mark: Mark): number | undefined => {
    if (/^0x[\da-f]+$/i.test(text)) return Number(text);
    const [, sign, whole = '', fraction = '', exponent = ''] = SPELLINGS[mark].exec(text) ?? [];
    // Adding 0 turns -0 into 0.
    return whole || fraction ? Number(`${sign}0${whole.replace(/\D/g, '')}.${fraction}0${exponent}`) + 0 : undefined;
  };
  return { point: read('point'), comma: read('comma') };
}

export function looksNumeric(text: string): boolean {
  const { point, comma } = readingsOf(text);
  return point !== undefined || comma !== undefined;
}

/** Reads the numbers of one sheet. What `1,234` means follows from the sheet's other numbers, or its delimiter. */
export class NumberReader {
  /** The marks of the numbers that can be read in one way only. */
  private readonly seen = new Set<Mark>();
  private readonly hasSemicolons: boolean;
  private readonly mayHoldLists: boolean;

  constructor(
    { rows, delimiter }: Sheet,
    private readonly given?: Mark,
  ) {
    this.hasSemicolons = delimiter === ';';
    this.mayHoldLists = delimiter === undefined || delimiter === ',';
    for (const { cells } of rows) {
      for (const { text, kind } of cells.values()) {
        if (kind || !/[.,．，]/.test(text)) continue;
        const { point, comma } = readingsOf(text);
        if ((point === undefined) !== (comma === undefined)) this.seen.add(point === undefined ? 'comma' : 'point');
      }
    }
  }

  /** Nothing if the cell is not a number. Throws `Ambiguity`. */
  read({ text, kind }: Cell, where: Where): number | undefined {
    if (kind) return kind === 'number' ? Number(text) : undefined;
    const readings = readingsOf(text);
    const { point, comma } = readings;
    if (this.given) return readings[this.given];
    if (point === undefined || comma === undefined || point === comma) return point ?? comma;
    if (this.seen.size === 1) return this.seen.has('point') ? point : comma;
    if (this.seen.size === 0 && text.includes(this.hasSemicolons ? ',' : '.'))
      return this.hasSemicolons ? comma : point;
    throw doubtOf(where, `${quoted(text)} is ${point} with a decimal point and ${comma} with a decimal comma`);
  }

  /** Whether a cell that has no type is taken for a number. A code such as `007` is not. */
  isNumber({ text, kind }: Cell): boolean {
    if (kind) return kind === 'number';
    if (/^\s*0\d/.test(text)) return false;
    return this.given ? readingsOf(text)[this.given] !== undefined : looksNumeric(text);
  }

  /** Where decimal commas are not the rule, a cell that has no type may mean a pair by `1,5`. Throws `Ambiguity`. */
  requireNoPair({ text, kind }: Cell, where: Where): void {
    if (kind || this.given || !this.mayHoldLists || readingsOf(text).point !== undefined) return;
    throw doubtOf(where, `${quoted(text)} is a number with a decimal comma, and text with a decimal point`);
  }
}

function doubtOf(where: Where, doubt: string): Ambiguity {
  return new Ambiguity(where, doubt, 'decimal', 'give --decimal point or --decimal comma');
}
