import type { ApiTable } from '../../api';

const X = { name: 'x', doc: 'A number.' } as const;
const PAIR = [X, { name: 'y', doc: 'Another; 0 if left out.', optional: true }] as const;
const ANGLE = [{ name: 'angle', doc: 'In turns: 0.25 is a right angle.' }] as const;
const SHIFT = [X, { name: 'bits', doc: 'How many places.' }] as const;

export const MATH_API = {
  max: {
    parameters: PAIR,
    returns: 'The larger one.',
    doc: 'Picks the larger of two numbers.',
    example: 'hp=2\nprint(max(hp-5)) -- 0',
  },
  min: {
    parameters: PAIR,
    returns: 'The smaller one.',
    doc: 'Picks the smaller of two numbers.',
    example: 'hp=8\nprint(min(hp+5,10)) -- 10',
  },
  mid: {
    parameters: [X, { name: 'y', doc: 'Another.' }, { name: 'z', doc: 'A third; 0 if left out.', optional: true }],
    returns: 'The one that lies between the others.',
    doc: 'Picks the middle of three numbers, which keeps a value within two limits.',
    example: 'x=140\nprint(mid(0,x,127)) -- 127',
  },
  flr: {
    parameters: [X],
    returns: 'A whole number, no more than `x`.',
    doc: 'Rounds down, also below zero.',
    example: 'print(flr(6.9)) -- 6\nprint(flr(-0.5)) -- -1',
  },
  ceil: {
    parameters: [X],
    returns: 'A whole number, no less than `x`.',
    doc: 'Rounds up, also below zero.',
    example: 'print(ceil(6.1)) -- 7\nprint(ceil(-1.5)) -- -1',
  },
  cos: {
    parameters: ANGLE,
    returns: 'From -1 to 1.',
    doc: 'The cosine: how far right a step in that direction goes.',
    example: 'print(cos(0.5)) -- -1',
  },
  sin: {
    parameters: ANGLE,
    returns: 'From -1 to 1.',
    doc: "The sine with its sign flipped, since the screen's y grows downward: how far down a step in that direction goes.",
    example: 'for a=0,1,1/12 do\n  pset(64+cos(a)*20,64+sin(a)*20,7)\nend',
  },
  atan2: {
    parameters: [
      { name: 'dx', doc: 'Distance to the right. Note that x comes first.' },
      { name: 'dy', doc: 'Distance down.' },
    ],
    returns: 'Turns, from 0 up to 1: 0 is right and 0.25 is up.',
    doc: 'The direction of a step, as the angle that `cos` and `sin` take.',
    example: 'a=atan2(30,-10)\nline(64,64,64+cos(a)*9,64+sin(a)*9,8)',
  },
  sqrt: {
    parameters: [X],
    returns: 'The root, or 0 if `x` is negative.',
    doc: 'The square root. Take care with distances: squaring anything over 181 overflows.',
    example: 'print(sqrt(3*3+4*4)) -- 5',
    cost: '48 cycles; 32 for zero.',
  },
  abs: {
    parameters: [X],
    returns: '`x` without its sign.',
    doc: "A number's distance from zero.",
    example: 'print(abs(3-10)) -- 7',
  },
  sgn: {
    parameters: [X],
    returns: '-1 or 1.',
    doc: "A number's sign. Zero counts as positive.",
    example: 'print(sgn(-4)) -- -1\nprint(sgn(0)) -- 1',
  },
  rnd: {
    parameters: [{ name: 'limit', doc: 'The result stays below this; 1 if left out.', optional: true }],
    overloads: [[{ name: 'list', doc: 'A table to pick from.' }]],
    returns: "A number from 0 up to the limit, with a fraction; or one of the list's items.",
    doc: 'Draws a random number, or a random item of a list.',
    example: 'die=flr(rnd(6))+1\nloot=rnd({"key","gem","pie"})',
    cost: '8 cycles.',
  },
  srand: {
    parameters: [{ name: 'seed', doc: 'Any number.' }],
    doc: 'Restarts `rnd`. The same seed always leads to the same numbers.',
    example: 'srand(12)\na=rnd()\nsrand(12)\nprint(rnd()==a) -- true',
  },
  band: {
    parameters: PAIR,
    returns: 'The bits that both have.',
    doc: 'Bitwise and, over all 32 bits. `x&y` is quicker.',
    example: 'print(band(12,6)) -- 4',
  },
  bor: {
    parameters: PAIR,
    returns: 'The bits that either has.',
    doc: 'Bitwise or, over all 32 bits. `x|y` is quicker.',
    example: 'print(bor(12,6)) -- 14',
  },
  bxor: {
    parameters: PAIR,
    returns: 'The bits in which they differ.',
    doc: 'Bitwise exclusive or, over all 32 bits. `x^^y` is quicker.',
    example: 'print(bxor(12,6)) -- 10',
  },
  bnot: {
    parameters: [X],
    returns: '`x` with every bit flipped.',
    doc: 'Bitwise not, which flips the 16 bits of the fraction too. `~x` is quicker.',
    example: 'print(band(15,bnot(4))) -- 11',
  },
  shl: {
    parameters: SHIFT,
    returns: '`x` doubled that many times.',
    doc: 'Shifts the bits left. `x<<bits` is quicker.',
    example: 'print(shl(3,4)) -- 48',
  },
  shr: {
    parameters: SHIFT,
    returns: '`x` halved that many times.',
    doc: 'Shifts the bits right, into the fraction, and keeps the sign. `x>>bits` is quicker.',
    example: 'print(shr(-5,1)) -- -2.5',
  },
  lshr: {
    parameters: SHIFT,
    returns: 'The shifted bits.',
    doc: 'Shifts the bits right and fills the top with zeros. `x>>>bits` is quicker.',
    example: 'print(lshr(0x8000,8)) -- 128',
  },
  rotl: {
    parameters: SHIFT,
    returns: 'The rotated bits.',
    doc: 'Rotates all 32 bits left: those that leave the top come in at the bottom. `x<<>bits` is quicker.',
    example: 'print(rotl(0x8000,17)) -- 1',
  },
  rotr: {
    parameters: SHIFT,
    returns: 'The rotated bits.',
    doc: 'Rotates all 32 bits right: those that leave the bottom come in at the top. `x>><bits` is quicker.',
    example: 'print(rotr(1,24)) -- 256',
  },
} as const satisfies ApiTable;
