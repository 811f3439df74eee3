import { shown } from '../bytes';
import { remembering } from '../remember';

/** One `%…` of a template. */
export interface Directive {
  /** The ordinary text in front of it. */
  readonly before: string;
  readonly letter: string;
  /** Whether there is nothing between `%` and the letter. */
  readonly isBare: boolean;
  readonly isLeftAligned: boolean;
  readonly padsWithZeros: boolean;
  /** The `#` flag. */
  readonly isAlternate: boolean;
  /** What a number without a minus sign begins with. */
  readonly plus: string;
  readonly width: number;
  readonly precision: number | undefined;
  /** What is wrong with it. That is reported in its turn, after any fault in earlier arguments. */
  readonly fault: string | undefined;
}

export interface Template {
  readonly directives: readonly Directive[];
  /** The ordinary text at the end. */
  readonly after: string;
}

const DIRECTIVE = /%([-+ #0]*)(\d*)(?:\.(\d*))?(.?)/gs;
const LETTER = /[cdiuoxXaAeEfgGqs]/;
const MOST_FLAGS = 5;
const MOST_DIGITS = 2;

function faultOf(flags: string, width: string, precision: string, letter: string): string | undefined {
  if (flags.length > MOST_FLAGS) return 'invalid format (repeated flags)';
  if (Math.max(width.length, precision.length) > MOST_DIGITS) return 'invalid format (width or precision too long)';
  return LETTER.test(letter) ? undefined : `invalid option '%${shown(letter)}' to 'format'`;
}

function parse(source: string): Template {
  const directives: Directive[] = [];
  let text = '';
  let copied = 0;
  for (const match of source.matchAll(DIRECTIVE)) {
    const [whole, flags, width, , letter] = match;
    const precision = match[3] as string | undefined;
    text += source.slice(copied, match.index);
    copied = match.index + whole.length;
    if (whole === '%%') {
      text += '%';
      continue;
    }
    directives.push({
      before: text,
      letter,
      isBare: whole.length === 2,
      isLeftAligned: flags.includes('-'),
      padsWithZeros: flags.includes('0'),
      isAlternate: flags.includes('#'),
      plus: ['+', ' '].find((flag) => flags.includes(flag)) ?? '',
      width: Number(width),
      precision: precision === undefined ? undefined : Number(precision),
      fault: faultOf(flags, width, precision ?? '', letter),
    });
    text = '';
  }
  return { directives, after: text + source.slice(copied) };
}

export const parseTemplate = remembering(parse);
