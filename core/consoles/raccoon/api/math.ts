import type { ApiTable } from '../../api';
import { optional, required } from '../../api-parameters';

const X = [required('x', 'A number.')];
const ANGLE = [required('angle', 'In radians.')];
const NUMBERS = [required('a', 'A number.'), optional('...', 'More numbers.')];

export const MATH_API = {
  flr: { parameters: X, returns: 'A whole number.', doc: 'Rounds down.', example: 'debug(flr(-2.5)); // -3' },
  ceil: { parameters: X, returns: 'A whole number.', doc: 'Rounds up.', example: 'debug(ceil(2.1)); // 3' },
  abs: { parameters: X, returns: '0 or more.', doc: "Drops a number's sign.", example: 'debug(abs(-7)); // 7' },
  sign: {
    parameters: X,
    returns: '-1, 0 or 1.',
    doc: 'Tells which side of zero a number is on.',
    example: 'debug(sign(-0.2)); // -1',
  },
  min: { parameters: NUMBERS, returns: 'One of them.', doc: 'Picks the lowest.', example: 'debug(min(4, 2, 8)); // 2' },
  max: {
    parameters: NUMBERS,
    returns: 'One of them.',
    doc: 'Picks the highest.',
    example: 'debug(max(4, 2, 8)); // 8',
  },
  mid: {
    parameters: [required('a', 'A number.'), required('b', 'A number.'), required('c', 'A number.')],
    returns: 'One of them.',
    doc: 'Picks the one that lies between the other two, which keeps a value within limits.',
    example: 'debug(mid(0, 131, 120)); // 120',
  },
  sqrt: {
    parameters: X,
    returns: 'The root, or `NaN` for a negative number.',
    doc: 'Takes a square root.',
    example: 'debug(sqrt(3 * 3 + 4 * 4)); // 5',
  },
  rnd: {
    parameters: [optional('count', 'How many whole numbers to choose from.')],
    returns: 'A whole number from 0 to `count` - 1. With 0 or nothing, a fraction from 0 up to, but never, 1.',
    doc: 'Draws a random number. Its shortcut is `r`.',
    example: 'const die = rnd(6) + 1;\nconst isLucky = rnd() < 0.1;',
  },
  sin: {
    parameters: ANGLE,
    returns: '-1 to 1.',
    doc: 'Takes a sine.',
    example: 'for (let x = 0; x < 128; x++) pset(x, 64 + sin(x / 10) * 20, 5);',
  },
  cos: { parameters: ANGLE, returns: '-1 to 1.', doc: 'Takes a cosine.', example: 'debug(cos(0)); // 1' },
  atan2: {
    parameters: [required('y', 'How far down.'), required('x', 'How far to the right.')],
    returns: 'Radians, from -π to π.',
    doc: 'Gives the angle of a direction, for `cos` and `sin`. On the screen it grows clockwise from the right.',
    example: 'const aim = atan2(100 - 64, 20 - 64);\nline(64, 64, 64 + cos(aim) * 9, 64 + sin(aim) * 9, 1);',
  },
} as const satisfies ApiTable;
