import type { ApiTable } from '../../api';
import { optional, required } from '../../api-parameters';

const COLOR = required('color', '0 to 15. It is drawn as `palm` says.', 'color');
const POINT = [required('x', 'Pixels from the left.'), required('y', 'Pixels from the top.')];
const BOX = [
  required('x', 'The left edge.'),
  required('y', 'The top edge.'),
  required('width', 'In pixels.'),
  required('height', 'In pixels.'),
  COLOR,
];
const CIRCLE = [
  required('x', 'Of the centre.'),
  required('y', 'Of the centre.'),
  required('radius', 'The pixels on each side of the centre, so 0 is a dot.'),
  COLOR,
];

export const DRAWING_API = {
  cls: {
    parameters: [optional('color', '0 to 15; 0 if left out. `palm` has no effect on it.', 'color')],
    doc: 'Fills the whole screen. Without it, a frame is drawn over the last. Its shortcut is `c`.',
    example: 'function draw() {\n  cls(14);\n}',
  },
  cam: {
    parameters: [required('x', '-32768 to 32767.'), required('y', '-32768 to 32767.')],
    doc: 'Sets the point that is drawn at the top left of the screen, in whole pixels. It holds until the next call, for all drawing but `cls`.',
    example: 'cam(200, 0);\ncircfill(264, 64, 6, 4); // in the middle\ncam(0, 0);\nprint(2, 2, "score", 1);',
  },
  pset: {
    parameters: [...POINT, COLOR],
    doc: 'Colours one pixel. Its shortcut is `p`.',
    example: 'for (let star = 0; star < 40; star++) pset(rnd(128), rnd(128), 1);',
  },
  pget: {
    parameters: POINT,
    returns: 'Its colour, or 0 outside the screen.',
    doc: 'Reads a pixel of the screen. Unlike `pset`, it ignores the camera.',
    example: 'pset(3, 4, 9);\ndebug(pget(3, 4)); // 9',
  },
  line: {
    parameters: [
      required('x0', 'Of one end.'),
      required('y0', 'Of one end.'),
      required('x1', 'Of the other end.'),
      required('y1', 'Of the other end.'),
      COLOR,
    ],
    doc: 'Draws a straight line, with both of its ends. Its shortcut is `l`.',
    example: 'line(64, 64, 64 + cos(1) * 30, 64 + sin(1) * 30, 2);',
  },
  rect: {
    parameters: BOX,
    doc: 'Draws the outline of a rectangle.',
    example: 'rect(0, 0, 128, 128, 9); // around the screen',
  },
  rectfill: {
    parameters: BOX,
    doc: 'Fills a rectangle. Nothing is drawn unless its width and height are at least 1.',
    example: 'const health = 7;\nrectfill(2, 2, health * 4, 3, 5);',
  },
  circ: { parameters: CIRCLE, doc: 'Draws the outline of a circle.', example: 'circ(64, 64, 20, 6);' },
  circfill: { parameters: CIRCLE, doc: 'Fills a circle.', example: 'circfill(104, 20, 9, 4); // the sun' },
  print: {
    parameters: [
      required('x', 'The left edge.'),
      required('y', 'The top of the capitals, which are 5 pixels high.'),
      required('text', 'Any value. A `\\n` begins a new line, 8 pixels lower.'),
      COLOR,
    ],
    returns: 'The width of the longest line in pixels, with a pixel of space after it.',
    doc: 'Writes text. The font has ASCII and the symbols that `btns` gives, in differing widths; any other character is a space.',
    example:
      'const width = print(0, -9, "Win!", 1); // measured above the screen\nprint(64 - width / 2, 60, "Win!", 1);\ndebug(width); // 12',
  },
} as const satisfies ApiTable;

const ENTRY = required('color', '0 to 15.', 'color');

export const PALETTE_API = {
  palset: {
    parameters: [ENTRY, required('red', '0 to 255.'), required('green', '0 to 255.'), required('blue', '0 to 255.')],
    doc: 'Changes what a colour looks like, also where it has been drawn already.',
    example: 'palset(14, 20, 12, 40); // night falls\ncls(14);',
  },
  palm: {
    parameters: [ENTRY, required('drawnAs', '0 to 15.', 'color')],
    doc: 'Makes all later drawing with one colour use another, in sprites too. To undo it, map the colour to itself.',
    example: 'palm(3, 1); // a white flash\nspr(1, 60, 60);\npalm(3, 3);',
  },
  palt: {
    parameters: [ENTRY, required('transparent', 'Whether to leave it out.')],
    doc: "Sets whether `spr` and `map` leave out a colour, going by the sprite's own colour rather than what `palm` makes of it. The bin's palette says how each starts; in a new bin, only 0 is transparent.",
    example: 'palt(0, false);\nspr(1, 60, 60); // on a black square\npalt(0, true);',
  },
} as const satisfies ApiTable;
