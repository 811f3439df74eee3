import type { ApiTable } from '../../api';
import { optional, required } from '../../api-parameters';

const SPRITE = required('sprite', '0 to 191, in rows of 16.', 'sprite');
const FLAG = required('flag', '0 to 7.');
const CELL = [required('column', '0 to 127.'), required('row', '0 to 63.')];

export const SPRITES_API = {
  spr: {
    parameters: [
      SPRITE,
      required('x', 'The left edge.'),
      required('y', 'The top edge.'),
      optional('columns', 'The width in sprites of 8 pixels, perhaps with a fraction; 1 if left out.', 'spriteColumns'),
      optional('rows', 'The height in sprites; 1 if left out.', 'spriteRows'),
      optional('flipX', 'Whether to mirror it from left to right.'),
      optional('flipY', 'Whether to turn it upside down.'),
    ],
    doc: 'Draws a sprite, or a block of the sheet that has it at the top left. Transparent colours are left out.',
    example: 'spr(1, 40, 60);\nspr(1, 80, 60, 1, 1, true); // facing the other way',
  },
  map: {
    parameters: [
      required('column', 'Of the first cell.'),
      required('row', 'Of the first cell.'),
      required('x', 'Where its left edge goes.'),
      required('y', 'Where its top edge goes.'),
      required('columns', 'How many cells across.'),
      required('rows', 'How many cells down.'),
    ],
    doc: 'Draws a part of the map. A cell that holds 0 shows sprite 0, so keep that sprite transparent for empty cells.',
    example: 'const room = 2;\nmap(room * 16, 0, 0, 0, 16, 16);',
  },
  mget: {
    parameters: CELL,
    returns: 'The sprite there.',
    doc: "Reads a cell of the map. The edges are not checked: past a row's end comes the next row, and past the map, other memory.",
    example: 'const x = 60, y = 70;\nif (fget(mget(x / 8, y / 8), 0)) debug("in a wall");',
  },
  mset: {
    parameters: [...CELL, SPRITE],
    doc: 'Changes a cell of the map for this run. The edges are not checked, so a cell outside overwrites other memory.',
    example: 'mset(4, 2, 17); // the door opens\ndebug(mget(4, 2)); // 17',
  },
  fget: {
    parameters: [SPRITE, { ...FLAG, optional: true }],
    returns: 'Whether the flag is set. Without `flag`, all eight as the bits of a number.',
    doc: "Reads a sprite's flags, which mean whatever the game likes.",
    example: 'fset(9, 5);\ndebug(fget(9, 2)); // true\ndebug(fget(9)); // 5',
  },
  fset: {
    parameters: [SPRITE, FLAG, required('value', 'Whether it is set.')],
    overloads: [[SPRITE, required('flags', 'All eight, as the bits of a number.')]],
    doc: "Changes one of a sprite's flags, or all of them, for this run.",
    example: 'fset(9, 3, true);\ndebug(fget(9)); // 8',
  },
} as const satisfies ApiTable;
