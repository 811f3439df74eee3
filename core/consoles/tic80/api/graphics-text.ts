import type { ApiTable } from '../../api';
import { optional, required } from '../../api-parameters';
import { PLACE, SCALE } from './graphics-parameters';

const TEXT = required('text', 'Any value. `\\n` starts a new line.');
const FIXED = optional('fixed', 'True gives every character the same width.');
const WIDTH = 'The width of the longest line, in pixels.';

export const TEXT_API = {
  print: {
    parameters: [
      TEXT,
      ...PLACE,
      optional('color', '15 if left out. The palette map does not change it.', 'color'),
      FIXED,
      SCALE,
      optional('small', 'True takes the narrow font.'),
    ],
    returns: WIDTH,
    doc: 'Draws text on the screen in the built-in font, 6 pixels a line. To write to the console, use `trace`.',
    example:
      'function TIC()\n  cls()\n  -- measure it off the screen, then centre it\n  local width=print("GAME OVER",0,-8)\n  print("GAME OVER",(240-width)//2,64,12)\nend',
  },
  font: {
    parameters: [
      TEXT,
      ...PLACE,
      optional('transparent', 'The colour that is not drawn; 0 if left out.', 'color'),
      optional('width', 'Of a space, or with `fixed` of every character; 8 if left out. It counts only with `height`.'),
      optional('height', 'Of a line; 8 if left out.'),
      FIXED,
      SCALE,
      optional('alternate', 'True takes the glyphs from sprite 384 on.'),
    ],
    returns: WIDTH,
    doc: 'Draws text with sprites for letters: a character is sprite 256 plus its code, so `A` is 321.',
    example: 'function TIC()\n  cls()\n  font("LEVEL 1",8,8,0,5,8)\nend',
  },
} as const satisfies ApiTable;
