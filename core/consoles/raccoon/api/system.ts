import type { ApiTable } from '../../api';
import { optional, required } from '../../api-parameters';

export const SYSTEM_API = {
  init: {
    kind: 'callback',
    parameters: [],
    doc: 'Called once, after the top-level code. Hot reload does not call it again.',
    example: 'function init() {\n  lives = 3;\n}',
  },
  update: {
    kind: 'callback',
    parameters: [],
    doc: 'Called 30 times a second, before `draw`, unless the game is paused. The place for input and movement.',
    example: 'age = 0;\nfunction update() {\n  age++;\n}',
  },
  draw: {
    kind: 'callback',
    parameters: [],
    doc: 'Called 30 times a second, even while the game is paused, so that edits to it and to the art show at once.',
    example: 'function draw() {\n  cls();\n  print(2, 2, "hello", 1);\n}',
  },
  debug: {
    parameters: [required('message', 'Any value, shown as its text.')],
    doc: 'Writes a line to the Debug Console, or on the command line to standard output.',
    example: 'debug([3, 4]); // 3,4',
  },
} as const satisfies ApiTable;

export const NETWORK_API = {
  nconn: {
    parameters: [
      optional('players', 'How many make a game.'),
      optional('match', 'Only players who give the same value meet.'),
    ],
    doc: "Asks Raccoon's lobby for other players. Cartwright has no network: it reports `not connected`, and the game goes on waiting.",
    example: 'function init() {\n  nconn(2);\n}',
  },
  nready: {
    parameters: [],
    returns: 'In Cartwright, always false.',
    doc: 'Tells whether all the players of a network game have come.',
    example: 'debug(nready()); // false',
  },
  nindex: {
    parameters: [],
    returns: 'In Cartwright, always 0.',
    doc: 'Tells which player of a network game this one is.',
    example: 'debug(nindex()); // 0',
  },
  nupdate: {
    kind: 'callback',
    parameters: [],
    doc: "Moves a network game on by a frame, with every player's buttons, keeping its state in the 1,024 bytes from 0x5000. Cartwright is never connected, so it never calls it.",
    example: 'function nupdate() {\n  if (btn(1, 1)) write(0x5000, read(0x5000) + 1);\n}',
  },
} as const satisfies ApiTable;
