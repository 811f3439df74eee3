import type { ApiTable } from '../../api';
import { optional, required } from '../../api-parameters';

const PARAMETERS = [
  required(
    'button',
    '0 left, 1 right, 2 up, 3 down, or 4 to 7: X, C, V and B on the keyboard, and A, B, X and Y on a gamepad.',
    'button',
  ),
  optional('player', '0 to 3; 0 if left out.', 'player'),
];

export const INPUT_API = {
  btn: {
    parameters: PARAMETERS,
    returns: 'A boolean.',
    doc: 'Tells whether a button is held down. Its shortcut is `b`.',
    example: 'x = 60;\nfunction update() {\n  x += btn(1) - btn(0);\n}',
  },
  btnp: {
    parameters: PARAMETERS,
    returns: 'A boolean.',
    doc: 'Tells whether a button went down on this frame. Holding it does not repeat.',
    example: 'jumps = 0;\nfunction update() {\n  if (btnp(4)) jumps++;\n}',
  },
  btns: {
    parameters: PARAMETERS,
    returns: 'A string of one character.',
    doc: "Gives a button's symbol, for `print`: a key for the first player, and a gamepad's button for the others.",
    example: 'function draw() {\n  print(40, 100, btns(4) + " to start", 1);\n}',
  },
} as const satisfies ApiTable;
