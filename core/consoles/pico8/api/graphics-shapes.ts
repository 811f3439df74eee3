import type { ApiTable } from '../../api';
import { optional, required } from '../../api-parameters';
import { ENDS, PEN, POINT } from './graphics-parameters';

const CORNERS = [
  required('x0', 'One corner, from the left.'),
  required('y0', 'One corner, from the top.'),
  required('x1', 'The opposite corner, from the left.'),
  required('y1', 'The opposite corner, from the top.'),
  PEN,
];
const CIRCLE = [
  required('x', 'The centre, from the left.'),
  required('y', 'The centre, from the top.'),
  optional('radius', '4 if left out. 0 is one pixel, and less is nothing.'),
  PEN,
];
const ROUNDED_RECT = [
  required('x', 'The left edge.'),
  required('y', 'The top edge.'),
  required('width', 'In pixels; nothing is drawn for 0 or less.'),
  required('height', 'In pixels; nothing is drawn for 0 or less.'),
  optional('radius', 'Of the corners: 0 if left out, and at most half the shorter side.'),
  PEN,
];
const END_POINT = ENDS.slice(2);

const OUTSIDE = 'After `poke(0x5f34,2)`, a colour with `0x1800` added fills all but the shape.';
const RECT_COST = '1 cycle for 8 visible pixels, and at least 2.';
const OUTLINE_COST = 'About 1 cycle for each visible pixel and row.';
const FILL_COST = 'About 1 cycle for 8 visible pixels, and 1 for each row.';

export const SHAPES_API = {
  cls: {
    parameters: [optional('color', '0 (black) if left out. The draw palette does not apply.', 'color')],
    doc: 'Fills the whole screen, removes any clipping and puts the text cursor at the top left.',
    example: 'function _draw()\n  cls(1)\nend',
    cost: '2048 cycles.',
  },
  pset: {
    parameters: [...POINT, PEN],
    doc: 'Draws one pixel.',
    example: 'for i=1,50 do\n  pset(rnd(128),rnd(128),7)\nend',
  },
  pget: {
    parameters: POINT,
    returns: 'The colour, 0 to 15. Off the screen: 0, or the byte at 0x5f5b after `poke(0x5f36,0x10)`.',
    doc: 'Reads a pixel of the screen. The camera applies.',
    example: 'pset(10,10,8)\nprint(pget(10,10)) -- 8',
  },
  line: {
    parameters: [...ENDS, PEN],
    overloads: [[...END_POINT, PEN], [PEN]],
    doc: 'Draws a straight line. Given one point, it goes on from the end of the last line. Given none, it lifts the pen, so that the next point starts a new path.',
    example: 'line(0,0,127,40,12)\n-- a triangle\nline()\nline(64,60) line(90,100) line(38,100) line(64,60)',
    cost: '1 cycle for each visible pixel; level and upright lines cost what `rectfill` does.',
  },
  rect: {
    parameters: CORNERS,
    doc: 'Draws the outline of a rectangle. Both corners are part of it.',
    example: 'rect(0,0,127,127,7)',
    cost: RECT_COST,
  },
  rectfill: {
    parameters: CORNERS,
    doc: `Fills a rectangle. Both corners are part of it. ${OUTSIDE}`,
    example: 'health=30\nrectfill(2,2,2+health,5,8)',
    cost: RECT_COST,
  },
  rrect: {
    parameters: ROUNDED_RECT,
    doc: 'Draws the outline of a rectangle with rounded corners. Unlike `rect`, it takes a size.',
    example: 'rrect(24,50,80,28,4,7)',
    cost: OUTLINE_COST,
  },
  rrectfill: {
    parameters: ROUNDED_RECT,
    doc: `Fills a rectangle with rounded corners. Unlike \`rectfill\`, it takes a size. ${OUTSIDE}`,
    example: 'rrectfill(44,56,40,13,3,2)\nprint("start",54,60,7)',
    cost: FILL_COST,
  },
  circ: {
    parameters: CIRCLE,
    doc: 'Draws the outline of a circle. After `poke(0x5f36,2)`, a radius that ends in .5 or more makes it one pixel wider and taller.',
    example: 'for r=8,56,8 do\n  circ(64,64,r,12)\nend',
    cost: OUTLINE_COST,
  },
  circfill: {
    parameters: CIRCLE,
    doc: `Fills a circle. ${OUTSIDE}`,
    example: 'circfill(100,24,12,10)',
    cost: FILL_COST,
  },
  oval: {
    parameters: CORNERS,
    doc: 'Draws the outline of the ellipse that fits a rectangle.',
    example: 'oval(24,54,103,73,13)',
    cost: OUTLINE_COST,
  },
  ovalfill: {
    parameters: CORNERS,
    doc: `Fills the ellipse that fits a rectangle. ${OUTSIDE}`,
    example: '-- a shadow\novalfill(56,98,71,102,1)',
    cost: FILL_COST,
  },
} as const satisfies ApiTable;
