import type { ApiTable } from '../../api';
import { optional, required } from '../../api-parameters';
import { BOX, COLOR, POINT } from './graphics-parameters';

const CENTER = [required('x', 'The centre, from the left.'), required('y', 'The centre, from the top.')];
const CIRCLE = [...CENTER, required('radius', 'In pixels. 0 gives one pixel, and less gives none.'), COLOR];
const ELLIPSE = [...CENTER, required('a', 'The radius across.'), required('b', 'The radius up and down.'), COLOR];

export const SHAPES_API = {
  line: {
    parameters: [
      required('x0', 'Where it starts, from the left.'),
      required('y0', 'Where it starts, from the top.'),
      required('x1', 'Where it ends, from the left.'),
      required('y1', 'Where it ends, from the top.'),
      COLOR,
    ],
    doc: 'Draws a straight line, with both its ends. Fractions in the coordinates count.',
    example:
      'function TIC()\n  cls()\n  local a=time()/1000\n  line(120,68,120+50*math.cos(a),68+50*math.sin(a),12)\nend',
  },
  rect: {
    parameters: [...BOX, COLOR],
    doc: 'Draws a filled rectangle. One with a negative width or height is not drawn.',
    example: 'health=30\nfunction TIC()\n  rect(4,4,health,5,2)\nend',
  },
  rectb: {
    parameters: [...BOX, COLOR],
    doc: 'Draws the outermost pixels of a rectangle.',
    example: 'function TIC()\n  rectb(0,0,240,136,12)\nend',
  },
  circ: {
    parameters: CIRCLE,
    doc: 'Draws a filled circle, `2*radius+1` pixels wide.',
    example: 'function TIC()\n  circ(120,68,20,4)\nend',
  },
  circb: {
    parameters: CIRCLE,
    doc: 'Draws the outline of a circle.',
    example: 'function TIC()\n  cls()\n  -- a ripple\n  circb(120,68,time()/20%60,10)\nend',
  },
  elli: {
    parameters: ELLIPSE,
    doc: 'Draws a filled ellipse.',
    example: 'function TIC()\n  -- a shadow on the ground\n  elli(120,100,16,4,15)\nend',
  },
  ellib: {
    parameters: ELLIPSE,
    doc: 'Draws the outline of an ellipse.',
    example: 'function TIC()\n  ellib(120,68,80,24,13)\nend',
  },
  paint: {
    parameters: [
      ...POINT,
      COLOR,
      optional(
        'border',
        'Fills over all colours, up to this one or `color`. -1 is the same as leaving it out.',
        'color',
      ),
    ],
    doc: 'Fills the patch of one colour that a pixel belongs to. It spreads up, down, left and right, within `clip`. New in TIC-80 1.2.',
    example: 'function TIC()\n  cls()\n  trib(120,20,60,110,180,110,12)\n  paint(120,68,6)\nend',
  },
} as const satisfies ApiTable;
