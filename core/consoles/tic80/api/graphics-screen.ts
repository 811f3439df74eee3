import type { ApiTable } from '../../api';
import { optional } from '../../api-parameters';
import { BOX, POINT } from './graphics-parameters';

export const SCREEN_API = {
  cls: {
    parameters: [optional('color', '0 if left out.', 'color')],
    doc: 'Fills the screen, or what `clip` leaves of it, with one colour. It also clears the depths that `ttri` has stored there.',
    example: 'function TIC()\n  cls(8)\nend',
  },
  pix: {
    parameters: [...POINT, optional('color', 'Leave it out to read the pixel.', 'color')],
    returns: 'Without `color`, the colour of the pixel: 0 to 15, and 0 off the screen.',
    doc: 'Draws or reads one pixel. The screen is 240 by 136.',
    example: 'function TIC()\n  -- the next colour, each frame\n  pix(120,68,pix(120,68)+1)\nend',
  },
  clip: {
    parameters: BOX,
    overloads: [[]],
    doc: 'Keeps all drawing inside a rectangle, in both video banks and for the frames to come. `clip()` frees the whole screen again.',
    example: 'function TIC()\n  -- half a sun\n  clip(0,0,240,68)\n  circ(120,68,30,4)\n  clip()\nend',
  },
  vbank: {
    parameters: [optional('bank', '0 for the lower picture, 1 for the upper one.')],
    returns: 'The bank that was in use before.',
    doc: 'Chooses the video bank that is drawn on and that lies in the first 16 KiB of RAM. Each has its own picture, palette and offset. Bank 0 shows wherever bank 1 has the colour named at its 0x3FF8, which starts as 0.',
    example: 'function TIC()\n  cls(9)\n  vbank(1)\n  cls()\n  print("on top",4,4,12)\n  vbank(0)\nend',
  },
} as const satisfies ApiTable;
