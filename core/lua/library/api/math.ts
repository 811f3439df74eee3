import type { ApiTable } from '../../../consoles/api';

const X = { name: 'x', doc: 'A number.' } as const;
const ANGLE = { name: 'angle', doc: 'In radians: `math.pi` is half a turn.' } as const;
const RATIO = { name: 'x', doc: 'From -1 to 1.' } as const;
const RISE = { name: 'y', doc: 'How far along the y axis.' } as const;
const SEVERAL = [X, { name: '...', doc: 'More numbers.', optional: true }] as const;
const HIGH = { name: 'high', doc: 'The largest integer that may come up.' } as const;

export const MATH_API = {
  abs: {
    parameters: [X],
    returns: '`x` without its sign.',
    doc: 'Tells how far a number is from zero.',
    example: 'trace(math.abs(3-10)) -- 7',
  },
  acos: {
    parameters: [RATIO],
    returns: 'Radians, from 0 to pi.',
    doc: 'Finds the angle that has this cosine.',
    example: 'trace(math.deg(math.acos(0))) -- 90.0',
  },
  asin: {
    parameters: [RATIO],
    returns: 'Radians, from -pi/2 to pi/2.',
    doc: 'Finds the angle that has this sine.',
    example: 'trace(math.deg(math.asin(1))) -- 90.0',
  },
  atan: {
    parameters: [RISE, { name: 'x', doc: 'How far along the x axis; 1 if left out.', optional: true }],
    returns: 'Radians, from -pi to pi.',
    doc: 'Finds the direction of a step, as when aiming at a target. `y` comes first.',
    example: 'trace(math.deg(math.atan(5,-5))) -- 135.0',
  },
  ceil: {
    parameters: [X],
    returns: 'An integer, no less than `x`.',
    doc: 'Rounds up, also below zero.',
    example: 'trace(math.ceil(6.1)) -- 7',
  },
  cos: {
    parameters: [ANGLE],
    returns: 'From -1 to 1.',
    doc: 'The cosine: how far right a step in that direction goes.',
    example: 'trace(math.cos(math.pi)) -- -1.0',
  },
  deg: {
    parameters: [ANGLE],
    returns: 'Degrees.',
    doc: 'Turns radians into degrees.',
    example: 'trace(math.deg(math.pi)) -- 180.0',
  },
  exp: {
    parameters: [X],
    returns: 'A float.',
    doc: 'Raises e, about 2.718, to a power.',
    example: 'trace(math.exp(0)) -- 1.0',
  },
  floor: {
    parameters: [X],
    returns: 'An integer, no more than `x`.',
    doc: 'Rounds down, also below zero.',
    example: 'trace(math.floor(6.9)) -- 6\ntrace(math.floor(-0.5)) -- -1',
  },
  fmod: {
    parameters: [X, { name: 'divisor', doc: 'What to divide by.' }],
    returns: 'The remainder.',
    doc: 'Like `%`, but the result has the sign of `x`.',
    example: 'trace(math.fmod(-7,3)) -- -1',
  },
  log: {
    parameters: [X, { name: 'base', doc: 'e if left out.', optional: true }],
    returns: 'A float.',
    doc: 'The logarithm: the power of `base` that gives `x`.',
    example: 'trace(math.log(256,2)) -- 8.0',
  },
  max: {
    parameters: SEVERAL,
    returns: 'The largest.',
    doc: 'Picks the largest of its arguments.',
    example: 'hp=2\ntrace(math.max(hp-5,0)) -- 0',
  },
  min: {
    parameters: SEVERAL,
    returns: 'The smallest.',
    doc: 'Picks the smallest of its arguments.',
    example: 'hp=8\ntrace(math.min(hp+5,10)) -- 10',
  },
  modf: {
    parameters: [X],
    returns: 'The whole part, and the fraction.',
    doc: 'Splits a number at its point, rounding toward zero.',
    example: 'whole,part=math.modf(-2.25)\ntrace(part) -- -0.25',
  },
  rad: {
    parameters: [{ name: 'degrees', doc: '360 is a whole turn.' }],
    returns: 'Radians.',
    doc: 'Turns degrees into radians.',
    example: 'trace(math.sin(math.rad(90))) -- 1.0',
  },
  random: {
    parameters: [],
    overloads: [[HIGH], [{ name: 'low', doc: 'The smallest; 1 if left out.' }, HIGH]],
    returns: 'A float from 0 up to but not 1; or, with limits, an integer.',
    doc: 'Draws a random number.',
    example: 'trace("you rolled "..math.random(6))',
  },
  randomseed: {
    parameters: [{ name: 'seed', doc: 'A number.' }],
    doc: 'Restarts the random numbers. The same seed gives the same ones again.',
    example: 'math.randomseed(7)\na=math.random(99)\nmath.randomseed(7)\ntrace(a==math.random(99)) -- true',
  },
  sin: {
    parameters: [ANGLE],
    returns: 'From -1 to 1.',
    doc: 'The sine: how far down the screen a step in that direction goes.',
    example: 'trace(math.sin(math.pi/2)) -- 1.0',
  },
  sqrt: {
    parameters: [X],
    returns: 'A float; NaN for a negative `x`.',
    doc: 'The square root.',
    example: 'dx,dy=3,4\ntrace(math.sqrt(dx*dx+dy*dy)) -- 5.0',
  },
  tan: {
    parameters: [ANGLE],
    returns: 'A float.',
    doc: 'The tangent: the slope of that direction.',
    example: 'trace(math.tan(math.pi/4)) -- 1.0',
  },
  tointeger: {
    parameters: [X],
    returns: 'The integer equal to `x`, or `nil`.',
    doc: 'Turns a whole float into an integer, without rounding.',
    example: 'trace(math.tointeger(8/2)) -- 4',
  },
  type: {
    parameters: [{ name: 'value', doc: 'Anything.' }],
    returns: '`"integer"`, `"float"`, or `nil` if it is no number.',
    doc: 'Tells the two kinds of number apart.',
    example: 'trace(math.type(8/2)) -- float\ntrace(math.type(8//2)) -- integer',
  },
  ult: {
    parameters: [
      { name: 'a', doc: 'An integer.' },
      { name: 'b', doc: 'Another.' },
    ],
    returns: 'Whether `a` is below `b`.',
    doc: 'Compares integers as 64 bits without a sign.',
    example: 'trace(math.ult(1,-1)) -- true',
  },
  atan2: {
    parameters: [RISE, { name: 'x', doc: 'How far along the x axis.' }],
    returns: 'Radians, from -pi to pi.',
    doc: 'Finds the direction of a step.',
    example: 'trace(math.deg(math.atan2(1,0))) -- 90.0',
    deprecated: 'Use `math.atan(y,x)`.',
  },
  cosh: {
    parameters: [X],
    returns: 'A float.',
    doc: 'The hyperbolic cosine, the curve of a hanging chain.',
    example: 'trace(math.cosh(0)) -- 1.0',
    deprecated: 'Use `(math.exp(x)+math.exp(-x))/2`.',
  },
  sinh: {
    parameters: [X],
    returns: 'A float.',
    doc: 'The hyperbolic sine.',
    example: 'trace(math.sinh(0)) -- 0.0',
    deprecated: 'Use `(math.exp(x)-math.exp(-x))/2`.',
  },
  tanh: {
    parameters: [X],
    returns: 'From -1 to 1.',
    doc: 'The hyperbolic tangent, which softly limits a value.',
    example: 'trace(math.tanh(50)) -- 1.0',
    deprecated: 'Use `1-2/(math.exp(2*x)+1)`.',
  },
  pow: {
    parameters: [X, { name: 'power', doc: 'The exponent.' }],
    returns: 'A float.',
    doc: 'Raises a number to a power.',
    example: 'trace(math.pow(2,5)) -- 32.0',
    deprecated: 'Use `x^power`.',
  },
  frexp: {
    parameters: [X],
    returns: 'A fraction of size 0.5 up to 1, and an exponent.',
    doc: 'Splits a number into a fraction and a power of two.',
    example: 'm,e=math.frexp(12)\ntrace(m.."*2^"..e) -- 0.75*2^4',
    deprecated: 'Use `math.log(x,2)` for the exponent.',
  },
  ldexp: {
    parameters: [X, { name: 'exponent', doc: 'An integer.' }],
    returns: 'A float.',
    doc: 'Multiplies by a power of two.',
    example: 'trace(math.ldexp(0.75,4)) -- 12.0',
    deprecated: 'Use `x*2^exponent`.',
  },
  log10: {
    parameters: [X],
    returns: 'A float.',
    doc: 'The logarithm to base 10.',
    example: 'trace(math.log10(1000)) -- 3.0',
    deprecated: 'Use `math.log(x,10)`.',
  },
  pi: {
    kind: 'constant',
    parameters: [],
    doc: 'Half a turn, in radians.',
    example: 'trace(math.pi) -- 3.1415926535898',
  },
  huge: {
    kind: 'constant',
    parameters: [],
    doc: 'Infinity: a good start when looking for the smallest of something.',
    example: 'trace(math.min(math.huge,40)) -- 40',
  },
  maxinteger: {
    kind: 'constant',
    parameters: [],
    doc: 'The largest integer, 2^63-1. Adding to it wraps around.',
    example: 'trace(math.maxinteger+1<0) -- true',
  },
  mininteger: {
    kind: 'constant',
    parameters: [],
    doc: 'The smallest integer, -2^63.',
    example: 'trace(math.mininteger) -- -9223372036854775808',
  },
} as const satisfies ApiTable;
