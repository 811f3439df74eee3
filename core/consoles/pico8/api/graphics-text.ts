import type { ApiTable } from '../../api';
import { optional, required } from '../../api-parameters';
import { PEN, POINT } from './graphics-parameters';

const TEXT = required('text', 'Any value; what is not a string is shown as `tostr` gives it.');

const PRINT_DOC = [
  'Draws text. Without a position it follows the cursor, and scrolls the screen at the bottom. `?"hi"` is short for `print("hi")`.',
  '',
  'Control codes take parameters (`N`) that count `0` to `9`, then `a` to `z`:',
  '',
  '| Code | Effect |',
  '|---|---|',
  '| `\\fN` `\\#N` | Text colour, background colour |',
  '| `\\-N` `\\+NN` | Move by N-16 pixels: across, or across and down |',
  '| `\\*N` | Repeat the next character N times |',
  '| `\\^w` `\\^t` `\\^i` `\\^u` | Wide, tall, inverted, underlined; `\\^-w` and so on undo them |',
  '| `\\^oNff` | An outline in colour N |',
  '| `\\^dN` | Wait N frames after each character |',
  '| `\\014` `\\015` | The custom font at 0x5600, the built-in font |',
  '| `\\0` | Stop, with no newline |',
].join('\n');

export const TEXT_API = {
  print: {
    parameters: [TEXT, ...POINT.map((parameter) => ({ ...parameter, optional: true })), PEN],
    overloads: [[TEXT, PEN]],
    returns: 'The furthest x and y that the text reached. Print off the screen to measure it.',
    doc: PRINT_DOC,
    example: 'local width=print("game over",0,-20)\nprint("game over",64-width/2,60,8)',
    cost: '4 cycles, and 16 for each character; twice that with an outline.',
  },
  cursor: {
    parameters: [
      optional('x', 'Also the margin to which new lines return; 0 if left out.'),
      optional('y', '0 if left out.'),
      PEN,
    ],
    returns: 'The x, y and pen colour until now.',
    doc: 'Sets where `print` goes on when it is given no position.',
    example: 'cursor(8,8,10)\nprint("first")\nprint("second")',
  },
} as const satisfies ApiTable;
