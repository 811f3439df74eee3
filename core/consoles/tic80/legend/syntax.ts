import type { SyntaxNote } from '../../legend';

const note = (form: string, doc: string, example: string): SyntaxNote => ({ form, doc, example });
const WHOLE = 'It works on 64-bit integers: a number with a fraction is an error.';

/** What Lua 5.3 has, and older Luas and other consoles lack or spell otherwise. */
// prettier-ignore
export const SYNTAX: ReadonlyMap<string, SyntaxNote> = new Map(Object.entries({
  '//': note('a // b', 'Divides and rounds down. Two integers give an integer, where `/` always gives a float.', 'trace(20//8) -- 2'),
  '&': note('a & b', `Bitwise and. ${WHOLE}`, 'trace(6&3) -- 2'),
  '|': note('a | b', `Bitwise or. ${WHOLE}`, 'trace(6|3) -- 7'),
  '~': note('a ~ b', `Bitwise exclusive or. ${WHOLE}`, 'trace(6~3) -- 5'),
  '<<': note('a << n', `Shifts left. ${WHOLE}`, 'trace(3<<2) -- 12'),
  '>>': note('a >> n', `Shifts right and fills with zeros, so the sign is lost. ${WHOLE}`, 'trace(13>>2) -- 3'),
  'unary ~': note('~a', `Flips every bit. ${WHOLE}`, 'trace(~5) -- -6'),
}));
