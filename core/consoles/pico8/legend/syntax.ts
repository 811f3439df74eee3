import type { SyntaxNote } from '../../legend';

const note = (form: string, doc: string, example: string): SyntaxNote => ({ form, doc, example });
const ALL_BITS = 'It works on all 32 bits, the fraction included.';

// prettier-ignore
export const SYNTAX: ReadonlyMap<string, SyntaxNote> = new Map(Object.entries({
  '!=': note('a != b', 'Not equal: another spelling of `~=`.', 'print(1!=2) -- true'),
  '\\': note('a \\ b', 'Divides and rounds down, like `flr(a/b)`.', 'print(20\\8) -- 2'),
  '&': note('a & b', `Bitwise and, like \`band\`. ${ALL_BITS}`, 'print(6&3) -- 2'),
  '|': note('a | b', `Bitwise or, like \`bor\`. ${ALL_BITS}`, 'print(6|3) -- 7'),
  '^^': note('a ^^ b', `Bitwise exclusive or, like \`bxor\`. ${ALL_BITS}`, 'print(6^^3) -- 5'),
  '~': note('a ~ b', `Bitwise exclusive or: another spelling of \`^^\`. ${ALL_BITS}`, 'print(6~3) -- 5'),
  '<<': note('a << n', 'Shifts left, like `shl`: each place doubles it.', 'print(3<<2) -- 12'),
  '>>': note('a >> n', 'Shifts right and keeps the sign, like `shr`. Bits move on into the fraction.', 'print(-3>>1) -- -1.5'),
  '>>>': note('a >>> n', 'Shifts right and fills with zeros, like `lshr`.', 'print(-1>>>8) -- 255.9961'),
  '<<>': note('a <<> n', 'Rotates all 32 bits left, like `rotl`.', 'print(0x4000<<>17) -- 0.5'),
  '>><': note('a >>< n', 'Rotates all 32 bits right, like `rotr`.', 'print(0.5>><17) -- 16384'),
  'unary ~': note('~a', `Flips every bit, like \`bnot\`. ${ALL_BITS}`, 'print(~0xff&0xfff) -- 3840'),
  'unary @': note('@address', 'Reads a byte of RAM, like `peek`, but more cheaply.', 'color(9)\nprint(@0x5f25) -- 9'),
  'unary %': note('%address', 'Reads a signed 16-bit number from RAM, like `peek2`, but more cheaply.', 'poke2(0x4300,-20)\nprint(%0x4300) -- -20'),
  'unary $': note('$address', 'Reads a whole 16.16 number from RAM, like `peek4`, but more cheaply.', 'poke4(0x4300,2.5)\nprint($0x4300) -- 2.5'),
  'op=': note('a op= b', 'Short for `a = a op (b)`, in fewer tokens.', 'a=10\na*=1+2\nprint(a) -- 30'),
  '?': note('?text, ...', 'Short for `print(text, ...)`. Its arguments end with the line.', '?"hello",8,8,7'),
  'short if': note('if (condition) statements', 'An `if` without `then` and `end`. The condition needs its parentheses, and the rest of the line is the body, which may have an `else`.', 'x=5\nif (x>3) x=3 else x+=1\nprint(x) -- 3'),
  'short while': note('while (condition) statements', 'A `while` without `do` and `end`. The condition needs its parentheses, and the rest of the line is the body.', 'x=1\nwhile (x<50) x*=2\nprint(x) -- 64'),
  'if do': note('if condition do statements end', 'Here `do` stands for `then`.', 'if 2>1 do x=1 end\nprint(x) -- 1'),
}));
